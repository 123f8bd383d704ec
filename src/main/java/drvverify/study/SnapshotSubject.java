package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.cache.Once;
import drvverify.drv.groups.WaveGroups;
import drvverify.gas.BadInputException;
import drvverify.gas.IdealGas;
import drvverify.gas.Profile;
import drvverify.io.ProblemDraft;
import drvverify.io.SolverOutput;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * A solver's snapshots as the subject of claims: their check, and the finest one's profile and reconstruction. Wave
 * groups need only gamma and the time, so the check, which needs the whole problem, is made when a claim asks for it.
 */
@API(status = INTERNAL)
public final class SnapshotSubject implements Subject {
    private final Method method;
    private final Optional<GroupedSnapshot> grouped;
    private final Once<SolverCheck> check;
    private final Once<Sharpened> sharpened;
    private final Once<List<SnapshotSubject>> fromCoarseToFine;
    private final Once<List<Subject>> againstCoarser = new Once<>(() -> check().againstCoarserReferences().stream()
            .<Subject>map(coarser -> new SnapshotSubject(this, coarser))
            .toList());

    public SnapshotSubject(List<SolverOutput> outputs, ProblemDraft draft, Method method) {
        this.method = method;
        grouped = method.hasGroups() ? Optional.of(new GroupedSnapshot(outputs, draft, method)) : Optional.empty();
        check = new Once<>(() -> SolverCheck.of(outputs, draft));
        sharpened = new Once<>(() -> grouped.map(GroupedSnapshot::sharpened)
                .orElseGet(() -> check().finest().sharpened(method.drv(), method.conservative())));
        fromCoarseToFine = new Once<>(() -> outputs.size() == 1
                ? List.of(this)
                : outputs.stream()
                        .sorted(Comparator.comparingInt(output -> output.mesh().cells()))
                        .map(output -> new SnapshotSubject(List.of(output), draft, method))
                        .toList());
    }

    /** The same snapshots with their check against another reference. */
    private SnapshotSubject(SnapshotSubject original, SolverCheck other) {
        method = original.method;
        grouped = original.grouped;
        check = new Once<>(() -> other);
        sharpened = original.sharpened;
        fromCoarseToFine = original.fromCoarseToFine;
    }

    public SolverCheck check() {
        return check.get();
    }

    /** Present if the method has wave groups. */
    public Optional<GroupedSnapshot> grouped() {
        return grouped;
    }

    /** Throws {@link BadInputException} unless the method has wave groups. */
    public WaveGroups groups() {
        method.requireGroups("snapshot");
        return grouped.orElseThrow().groups();
    }

    /** The reconstruction of the finest snapshot. */
    public Sharpened sharpened() {
        return sharpened.get();
    }

    /** The gas that the reconstruction was made for. */
    public IdealGas gas() {
        return grouped.map(GroupedSnapshot::gas)
                .orElseGet(() -> check().finest().problem().gas());
    }

    /** Throws {@link UndefinedQuantityException} after a fallback. */
    public Profile reconstructed() {
        if (sharpened().fellBack()) {
            throw new UndefinedQuantityException("the snapshot has no reconstruction: "
                    + String.join("; ", sharpened().reasons()));
        }
        return sharpened().profile();
    }

    /** The snapshots as a series from coarse to fine; empty for a single snapshot. */
    Optional<Series> series() {
        if (fromCoarseToFine.get().size() == 1) {
            return Optional.empty();
        }
        if (Double.isNaN(check().observedOrder())) {
            throw new BadInputException("a series needs snapshots of one time at clearly different resolutions");
        }
        return Optional.of(new Series(
                Series.CELLS,
                fromCoarseToFine.get().stream()
                        .map(one -> new Series.Member(String.valueOf(one.cells()), one))
                        .toList()));
    }

    SnapshotSubject on(int cells) {
        List<SnapshotSubject> found = fromCoarseToFine.get().stream()
                .filter(one -> one.cells() == cells)
                .toList();
        if (found.size() != 1) {
            throw new BadInputException(
                    (found.isEmpty() ? "no" : "more than one") + " snapshot has " + cells + " cells; they have "
                            + fromCoarseToFine.get().stream()
                                    .map(one -> String.valueOf(one.cells()))
                                    .collect(Collectors.joining(", ")));
        }
        return found.get(0);
    }

    private int cells() {
        return check().finest().profile().cells();
    }

    @Override
    public Value measure(String quantity) {
        return Quantities.measure(this, quantity);
    }

    @Override
    public List<Subject> againstCoarser() {
        return againstCoarser.get();
    }

    @Override
    public String heldAgainst() {
        return check().heldAgainst();
    }
}
