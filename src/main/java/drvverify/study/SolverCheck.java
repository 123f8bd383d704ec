package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.diagnosis.Refinement;
import drvverify.diagnosis.Untested;
import drvverify.gas.BadInputException;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.io.ProblemDraft;
import drvverify.io.SolverOutput;
import drvverify.measure.ConvergenceIndex;
import drvverify.measure.Variable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The checks of one or more snapshots of a problem and, with several resolutions, whether they converge. */
public final class SolverCheck implements Subject {
    /** Convergence is judged only if the check of the finest grid would catch a final time that is off by this share. */
    private static final double RESOLVED = 0.1;

    private final List<SnapshotCheck> snapshots;
    private final List<String> reasons;

    public static SolverCheck of(List<SolverOutput> outputs, ProblemSpec spec) {
        return of(outputs, spec.draft);
    }

    @API(status = INTERNAL)
    public static SolverCheck of(List<SolverOutput> outputs, ProblemDraft draft) {
        if (outputs.isEmpty()) {
            throw new BadInputException("there is no snapshot to check");
        }
        List<SnapshotCheck> snapshots = outputs.stream()
                .map(output -> SnapshotCheck.of(output, draft))
                .sorted(Comparator.comparingDouble(snapshot -> -Refinement.width(snapshot.examination())))
                .toList();
        return new SolverCheck(snapshots, reasons(snapshots));
    }

    /** The check of a profile that was computed for a fully known problem. */
    @API(status = INTERNAL)
    public static SolverCheck of(String name, Profile profile, Problem problem) {
        return of(List.of(SolverOutput.of(name, profile)), ProblemDraft.stating(problem));
    }

    private SolverCheck(List<SnapshotCheck> snapshots, List<String> reasons) {
        this.snapshots = snapshots;
        this.reasons = reasons;
    }

    private static List<String> reasons(List<SnapshotCheck> snapshots) {
        Stream<String> own = snapshots.stream()
                .flatMap(snapshot -> snapshot.reasons().stream()
                        .map(reason -> snapshots.size() > 1 ? snapshot.name() + ": " + reason : reason));
        // No solver converges to a problem that it was not given, and on grids too coarse to judge, a trend means
        // little.
        SnapshotCheck finest = snapshots.get(snapshots.size() - 1);
        Optional<Refinement> judged = refinement(snapshots)
                .filter(any -> finest.consistent() ? finest.timeErrorCaught() <= RESOLVED : !finest.isMisstated());
        return Stream.concat(own, judged.stream().flatMap(study -> study.objections().stream()))
                .toList();
    }

    private static Optional<Refinement> refinement(List<SnapshotCheck> snapshots) {
        return snapshots.stream().allMatch(snapshot -> snapshot.held().density())
                ? Refinement.of(
                        snapshots.stream().map(SnapshotCheck::examination).toList())
                : Optional.empty();
    }

    /** The checks of the snapshots, from coarse to fine. */
    public List<SnapshotCheck> snapshots() {
        return snapshots;
    }

    public SnapshotCheck finest() {
        return snapshots.get(snapshots.size() - 1);
    }

    /** Whether no fault was found, which counts for little unless the check is {@link #conclusive}. */
    public boolean consistent() {
        return reasons.isEmpty();
    }

    /** Several resolutions of one time need one conclusive check; other snapshots each need their own. */
    public boolean conclusive() {
        return !consistent() || representative().conclusive();
    }

    /** The snapshot whose {@link SnapshotCheck#sharpness} stands for all of them. */
    @API(status = INTERNAL)
    public SnapshotCheck representative() {
        boolean wanted = refinement(snapshots).isPresent();
        return IntStream.range(0, snapshots.size())
                .mapToObj(i -> snapshots.get(snapshots.size() - 1 - i))
                .filter(snapshot -> snapshot.conclusive() == wanted)
                .findFirst()
                .orElse(finest());
    }

    /** The stated values that could have been wrong unseen in the finest snapshot, and in the convergence of several. */
    @API(status = INTERNAL)
    public Untested untested() {
        Untested own = consistent() ? finest().untested() : Untested.NONE;
        return refinement(snapshots).isPresent() && finest().timeErrorCaught() <= RESOLVED
                ? own.givenConvergence()
                : own;
    }

    /** The variables that some snapshot lacks, which makes the check a partial one. */
    @API(status = INTERNAL)
    public List<Variable> lacking() {
        return snapshots.stream()
                .flatMap(snapshot -> snapshot.held().lacking().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Whether the verdict leaves nothing open. */
    @API(status = INTERNAL)
    public boolean isComplete() {
        return conclusive() && lacking().isEmpty() && untested().missed().isEmpty();
    }

    public List<String> reasons() {
        return reasons;
    }

    /** Of the density L1 error; NaN unless the snapshots are of one time at clearly different resolutions. */
    public double observedOrder() {
        return refinement(snapshots).map(Refinement::order).orElse(Double.NaN);
    }

    /** Empty unless three or more snapshots are of one time at clearly different resolutions. */
    @API(status = INTERNAL)
    public Optional<ConvergenceIndex> convergence(Refinement.Gauge gauge) {
        return refinement(snapshots)
                .filter(any -> gauge == Refinement.Gauge.RMS_DENSITY
                        || snapshots.stream()
                                .allMatch(snapshot -> snapshot.held().velocity()))
                .flatMap(study -> study.index(gauge, finest().rounding()));
    }

    @Override
    public Value measure(String quantity) {
        return Quantities.measure(this, quantity);
    }

    @Override
    @API(status = INTERNAL)
    public List<Subject> againstCoarser() {
        return List.copyOf(againstCoarserReferences());
    }

    List<SolverCheck> againstCoarserReferences() {
        return IntStream.range(0, finest().reference().coarser().size())
                .mapToObj(level -> new SolverCheck(
                        snapshots.stream()
                                .map(snapshot -> snapshot.reference().isExact()
                                        ? snapshot
                                        : snapshot.against(
                                                snapshot.reference().coarser().get(level)))
                                .toList(),
                        reasons))
                .toList();
    }

    @Override
    @API(status = INTERNAL)
    public String heldAgainst() {
        return finest().reference().description();
    }
}
