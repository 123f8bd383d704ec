package drvverify.io;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.Snapshots;
import drvverify.formats.data.Hints;
import drvverify.riemann.Side;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;

/** Reads the output of other solvers; docs/snapshot-formats.md lists the formats. */
public final class SnapshotReader {
    public static final int MAX_ROWS = Snapshots.MAX_ROWS;

    private SnapshotReader() {}

    /** Reads one file whose header names its columns. */
    public static SolverOutput read(Path file) {
        return read(List.of(file), List.of()).get(0);
    }

    /**
     * Reads the files as snapshots. Files that cover different parts of the domain are blocks of one snapshot, and so
     * are files whose names differ only in Athena++'s ".blockN".
     *
     * @param columns the names of the columns in order, or nothing to go by each file's header
     */
    public static List<SolverOutput> read(List<Path> files, List<String> columns) {
        return read(files, Hints.columns(columns));
    }

    /** Reads the files with all that the user has stated about them. */
    @API(status = INTERNAL)
    public static List<SolverOutput> read(List<Path> files, Hints stated) {
        return Snapshots.read(files, stated).stream().map(SolverOutput::new).toList();
    }

    /** Reads the files with what the user has said about their problem. */
    @API(status = INTERNAL)
    public static List<SolverOutput> read(List<Path> files, List<String> columns, ProblemDraft draft) {
        return read(files, hints(columns, draft, false));
    }

    /** As {@link #read(List, List, ProblemDraft)}, but a file may hold only some of the variables. */
    @API(status = INTERNAL)
    public static List<SolverOutput> readEvenIfPartial(List<Path> files, List<String> columns, ProblemDraft draft) {
        return read(files, hints(columns, draft, true));
    }

    private static Hints hints(List<String> columns, ProblemDraft draft, boolean someVariables) {
        // Only the outer states of a shock tube say what lies between them.
        return new Hints(
                columns,
                draft.statedDomain(),
                draft.statedGasConstant(),
                draft.statedTime(),
                draft.knownState(Side.LEFT).filter(state -> draft.isTwoStates()),
                draft.knownState(Side.RIGHT).filter(state -> draft.isTwoStates()),
                draft.knownGas(),
                new Hints.Welcome(someVariables, draft.hasCentre(), draft.knownGeometry()));
    }

    /** The files, and those beside them that reading them would open too. */
    public static List<Path> withCompanions(List<Path> files) {
        return Snapshots.withCompanions(files);
    }
}
