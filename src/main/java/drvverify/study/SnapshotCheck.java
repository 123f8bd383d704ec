package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.cache.Once;
import drvverify.diagnosis.CheckNotes;
import drvverify.diagnosis.Finding;
import drvverify.diagnosis.Sharpness;
import drvverify.diagnosis.Untested;
import drvverify.diagnosis.criteria.Examination;
import drvverify.diagnosis.criteria.WaveOffsets;
import drvverify.diagnosis.given.ConvergingInflow;
import drvverify.diagnosis.given.Observed;
import drvverify.diagnosis.given.Premise;
import drvverify.diagnosis.given.PremiseFromFile;
import drvverify.drv.Closure;
import drvverify.drv.Constant;
import drvverify.drv.DrvSettings;
import drvverify.drv.Reconstruction;
import drvverify.drv.Reconstructor;
import drvverify.drv.Snapshot;
import drvverify.formats.line.RoundFlow;
import drvverify.gas.BadInputException;
import drvverify.gas.Conserved;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.RiemannProblem;
import drvverify.io.ProblemDraft;
import drvverify.io.SolverOutput;
import drvverify.measure.Held;
import drvverify.measure.Norms;
import drvverify.measure.Totals;
import drvverify.measure.Variable;
import drvverify.measure.WaveWindows;
import drvverify.reference.Front;
import drvverify.reference.Reference;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Waves;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Whether one snapshot is a sound numerical solution of a stated problem and, if not, why. The verdict rests on what is
 * measured in the snapshot; no reconstruction takes part. Methods that speak of one Riemann fan throw {@link
 * UndefinedQuantityException} for any other problem.
 */
public final class SnapshotCheck {
    private final SolverOutput output;
    private final Observed data;
    private final Finding finding;
    private final List<String> notes;
    private final Once<Sharpness> sharpness;
    private final Once<Untested> untested;
    private final Once<Examination> examination;
    private final Once<Profile> rows =
            new Once<>(() -> output().profile(generalProblem().left().gas()));
    private final Once<Profile> exactRows = new Once<>(this::sampleOnRows);
    private final Once<WaveOffsets> waves = new Once<>(() -> new WaveOffsets(examination()));

    /** Whatever the specification leaves out is taken from the data. Its cells and CFL number are not used. */
    public static SnapshotCheck of(SolverOutput output, ProblemSpec spec) {
        return of(output, spec.draft);
    }

    @API(status = INTERNAL)
    public static SnapshotCheck of(SolverOutput output, ProblemDraft stated) {
        ProblemDraft draft = output.round()
                .map(round -> stated.aboutCentre(round.geometry(), output.mesh().end()))
                .orElse(stated);
        PremiseFromFile file = new PremiseFromFile(output, Observed.of(output), draft);
        Premise premise = file.premise();
        Observed data =
                ConvergingInflow.leaveOut(file.data().within(premise.problem().domain()), premise.problem());
        Finding finding = Finding.of(data, premise);
        return new SnapshotCheck(
                output,
                data,
                finding,
                new CheckNotes(file, premise, finding).all(),
                new Once<>(() -> Sharpness.of(data, premise, finding.examination())),
                new Once<>(() -> Untested.of(data, premise, finding.examination())),
                new Once<>(finding::examination));
    }

    private SnapshotCheck(
            SolverOutput output,
            Observed data,
            Finding finding,
            List<String> notes,
            Once<Sharpness> sharpness,
            Once<Untested> untested,
            Once<Examination> examination) {
        this.output = output;
        this.data = data;
        this.finding = finding;
        this.notes = notes;
        this.sharpness = sharpness;
        this.untested = untested;
        this.examination = examination;
    }

    /** The same verdict, which has allowed for the reference's uncertainty, with every measure taken against another. */
    SnapshotCheck against(Reference other) {
        return new SnapshotCheck(
                output,
                data,
                finding,
                notes,
                sharpness,
                untested,
                new Once<>(() -> Examination.of(data, generalProblem(), other)));
    }

    double rounding() {
        return data.rounding();
    }

    private SolverOutput output() {
        return output;
    }

    /** The measures behind the verdict, on the cells that the solver had. */
    @API(status = INTERNAL)
    public Examination examination() {
        return examination.get();
    }

    @API(status = INTERNAL)
    public Held held() {
        return output.held();
    }

    /** The file's own cells, if the profile is their average about a centre. */
    @API(status = INTERNAL)
    public Optional<RoundFlow> round() {
        return output.round();
    }

    public String name() {
        return output.name();
    }

    /** Whether no fault was found, which counts for little unless the check is {@link #conclusive}. */
    public boolean consistent() {
        return reasons().isEmpty();
    }

    /** False if no fault was found, but everything was fitted or a time 20% off would have passed too. */
    public boolean conclusive() {
        return !consistent() || sharpness.get().doubt().isEmpty();
    }

    /** What would have been caught, or why the check is inconclusive. Empty for an inconsistent snapshot. */
    public Optional<String> sharpness() {
        return consistent() ? Optional.of(sharpness.get().toString()) : Optional.empty();
    }

    /** The smallest error in the time, of 1, 2, 3, 5, 10 and 20%, that would have been caught; NaN if none, or inconsistent. */
    public double timeErrorCaught() {
        return consistent() ? sharpness.get().timeShare() : Double.NaN;
    }

    /** The stated values that could have been wrong unseen; none for an inconsistent snapshot. */
    @API(status = INTERNAL)
    public Untested untested() {
        return consistent() ? untested.get() : Untested.NONE;
    }

    /** Whether it is inconsistent only because the problem was stated wrongly. */
    @API(status = INTERNAL)
    public boolean isMisstated() {
        return finding.isMisstated();
    }

    /** Why the snapshot is inconsistent; the last one is the likely cause. */
    public List<String> reasons() {
        return finding.reasons();
    }

    /** How the file was read, and what was taken from the data. */
    public List<String> notes() {
        return notes;
    }

    /** What the data imply for each value that was missing or does not fit. */
    public Map<Parameter, Double> implied() {
        Map<Parameter, Double> implied = new EnumMap<>(Parameter.class);
        for (Parameter parameter : Parameter.values()) {
            Optional.ofNullable(finding.implied().get(parameter.unknown()))
                    .ifPresent(value -> implied.put(parameter, value));
        }
        return Collections.unmodifiableMap(implied);
    }

    /** The Riemann problem that the snapshot was held against. */
    public RiemannProblem problem() {
        return generalProblem().riemann().orElseThrow(this::notOneFan);
    }

    /** The problem that the snapshot was held against, of whatever kind. */
    @API(status = INTERNAL)
    public Problem generalProblem() {
        return finding.examination().problem();
    }

    @API(status = INTERNAL)
    public Reference reference() {
        return examination().reference();
    }

    /** The file's rows. */
    public Profile profile() {
        return rows.get();
    }

    public SelfSimilarSolution exact() {
        return reference().singleFan().orElseThrow(this::notOneFan);
    }

    private UndefinedQuantityException notOneFan() {
        return new UndefinedQuantityException("that belongs to the waves of one interface in one ideal gas, and "
                + name() + " is held against " + reference().description());
    }

    /** The reference's point values at the file's rows. */
    public Profile exactProfile() {
        return exactRows.get();
    }

    private Profile sampleOnRows() {
        return data.mesh().cells() == output.mesh().cells()
                ? examination().sampled()
                : reference().sample(output.mesh());
    }

    public Norms errors(Variable variable) {
        return held().has(variable) ? Norms.of(variable, reference(), profile(), exactProfile()) : Norms.UNKNOWN;
    }

    /** How far the snapshot's totals are from the reference's, relative to them. */
    public Conserved defects() {
        return held().only(Totals.relativeDefects(reference(), examination().profile()), Double.NaN);
    }

    /** The L1 distance from the reference, in cells. */
    public double misfit() {
        return examination().agreement().misfit();
    }

    /** Where the snapshot has each wave that the reference names. */
    @API(status = INTERNAL)
    public WaveOffsets waves() {
        return waves.get();
    }

    /** NaN for a wave that is too weak to see or is not in the domain. */
    public Waves measured() {
        return reference().outline().map(fan -> waves().fronts().asOneFan()).orElseThrow(this::notOneFan);
    }

    /** Measured minus exact position, in the cells at the exact position. */
    public Waves offsetsInCells() {
        Waves measured = measured();
        Waves exact = reference().outline().orElseThrow().waves();
        return Waves.of(
                wave -> (measured.at(wave) - exact.at(wave)) / examination().cellAt(exact.at(wave)));
    }

    public double contactWidthInCells() {
        return waves().widthInCells(Front.Kind.CONTACT);
    }

    public double shockWidthInCells() {
        return waves().widthInCells(Front.Kind.SHOCK);
    }

    /** Of the specific internal energy near the contact; zero if there is none. */
    public double overshoot() {
        return held().has(Variable.INTERNAL_ENERGY)
                ? Math.max(0, new WaveWindows(profile(), exact()).overshoot())
                : Double.NaN;
    }

    /**
     * The sharp profile; or the snapshot untouched, with the reasons, if it is inconsistent or the closure falls back.
     *
     * @param conservative whether to give cell averages with the snapshot's totals, which needs the checked closure
     * @throws BadInputException for a problem that the closures are not meant for
     */
    public Reconstruction sharpen(DrvSettings settings, boolean conservative) {
        return sharpened(settings, conservative).reconstruction();
    }

    Sharpened sharpened(DrvSettings settings, boolean conservative) {
        if (reference().singleFan().isEmpty()) {
            throw new BadInputException(
                    "the " + settings.closure() + " closure is meant for the waves of one interface in one ideal gas, "
                            + "before they meet a wall, and " + name() + " is held against "
                            + reference().description());
        }
        if (!consistent()) {
            return Sharpened.untouched(profile(), measured(), reasons());
        }
        if (settings.closure() != Closure.CHECKED) {
            profile().first().requireAbove(settings.get(Constant.FLOOR));
            profile().last().requireAbove(settings.get(Constant.FLOOR));
        }
        Snapshot snapshot = new Snapshot(
                profile(), problem().gas(), problem().interfaceAt(), problem().time());
        return Sharpened.byClosure(snapshot, settings, conservative, Reconstructor::new);
    }
}
