package drvverify.audit.external;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Problem;
import drvverify.gas.Simulation;
import drvverify.io.SolverOutput;
import drvverify.io.TextFile;
import drvverify.scheme.BreakdownException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A user's solver, run as a process with no shell, in a fresh folder each time. */
@API(status = INTERNAL)
public final class Program implements Solver, AutoCloseable {
    // A shortened timeout is this many times what the first run's pace suggests, and these seconds more.
    private static final double SLOWER = 20;
    private static final double GRACE = 2;

    private record Pace(double seconds, double work) {}

    private final SolverCommand command;
    private final Invocation invocation;
    private final Outputs outputs;
    private final RunFolders folders;
    private final Map<Simulation, String> kept = new ConcurrentHashMap<>();
    private volatile @Nullable Pace first;
    private volatile boolean shortened;

    /** Throws {@link BadInputException} for a mistyped placeholder, or a template that cannot be read. */
    public Program(SolverCommand command) {
        this.command = command;
        invocation = new Invocation(command);
        outputs = new Outputs(command);
        folders = new RunFolders();
    }

    @Override
    public boolean takes(Placeholder placeholder) {
        return invocation.placeholders().contains(placeholder);
    }

    /** Throws {@link BadInputException} if the command cannot start. */
    @Override
    public SolverOutput solve(Simulation simulation) {
        try {
            Path folder = folders.newFolder();
            List<String> words = invocation.prepare(simulation, folder);
            List<Path> given = Outputs.filesIn(folder);
            long begun = System.nanoTime();
            Child child = start(words, folder);

            Optional<Child.Failure> fault = child.await(timeout(simulation));
            folders.finished(child);
            double seconds = (System.nanoTime() - begun) * 1e-9;
            if (fault.isPresent()) {
                // A solver that hangs once is likely to hang again.
                if (fault.get().kind() == BreakdownException.Kind.TIME_OUT) {
                    shortenTimeout();
                }
                throw breakdown(fault.get(), child, keep(simulation, words, folder));
            }
            first = Objects.requireNonNullElse(first, new Pace(seconds, work(simulation)));
            try {
                boolean knowsDomain =
                        takes(Placeholder.INPUT) || (takes(Placeholder.DOMAIN_LEFT) && takes(Placeholder.DOMAIN_RIGHT));
                SolverOutput output = outputs.read(folder, given, simulation, knowsDomain);
                RunFolders.delete(folder);
                return output;
            } catch (BadInputException e) {
                String why = String.valueOf(e.getMessage()).replace(folder + File.separator, "");
                BreakdownException.Kind kind = Outputs.hasNarrowColumns(folder)
                        ? BreakdownException.Kind.NARROW_COLUMNS
                        : BreakdownException.Kind.UNUSABLE_OUTPUT;
                throw breakdown(
                        new Child.Failure(kind, "left no usable result: " + why),
                        child,
                        keep(simulation, words, folder));
            }
        } catch (IOException e) {
            throw TextFile.cannot("write", Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    private Child start(List<String> words, Path folder) {
        try {
            return folders.start(
                    words,
                    folder,
                    Optional.of(folder.resolve(Invocation.OUTPUT)).filter(any -> command.printsResult()));
        } catch (IOException e) {
            String name = command.words().get(0);
            File file = new File(name);
            String why = !file.exists()
                    ? "there is no such program"
                            + (name.contains(" ") ? "; give each argument as a word of its own" : "")
                    : file.isDirectory()
                            ? "it is a folder"
                            : !file.canExecute()
                                    ? "it is not executable; use chmod +x, or put its interpreter before it"
                                    : file.getParent() == null
                                            ? "it is not on the PATH; write ./" + name
                                            : "its interpreter is missing, or it is no program for this machine";
            throw new BadInputException("cannot start " + name + ": " + why, e);
        }
    }

    private BreakdownException breakdown(Child.Failure failure, Child child, String again) {
        List<String> lines = child.lastLines();
        return new BreakdownException(
                failure.kind(),
                "the solver " + failure.what()
                        + (lines.isEmpty() ? "" : "\nIts last lines:\n  | " + String.join("\n  | ", lines))
                        + "\nIts folder is kept. Run it again: " + again);
    }

    private double timeout(Simulation simulation) {
        Pace pace = first;
        return !shortened || pace == null
                ? command.timeoutSeconds()
                : Math.min(
                        command.timeoutSeconds(),
                        GRACE + SLOWER * pace.seconds * Math.max(1, work(simulation) / pace.work));
    }

    /** Cell updates, roughly. */
    private static double work(Simulation simulation) {
        Problem problem = simulation.problem();
        double signal = DoubleStream.of(problem.initialProfile(simulation.mesh())
                        .map(state ->
                                Math.abs(state.velocity()) + problem.left().soundSpeed(state)))
                .max()
                .orElseThrow();
        return simulation.cells()
                * problem.time()
                * signal
                / (simulation.cfl() * simulation.mesh().meanWidth());
    }

    @Override
    public void shortenTimeout() {
        shortened = true;
    }

    @Override
    public String commandFor(Simulation simulation) {
        try {
            Path folder = folders.newFolder();
            return keep(simulation, invocation.prepare(simulation, folder), folder);
        } catch (IOException e) {
            throw TextFile.cannot("write", Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    /** The command line for the first folder that was kept for this simulation. */
    private String keep(Simulation simulation, List<String> words, Path folder) {
        return kept.computeIfAbsent(
                simulation,
                first -> "cd " + CommandWords.join(List.of(folder.toString())) + " && " + CommandWords.join(words));
    }

    /** The folders that this text names outlast {@link #close}. */
    public void keepFoldersIn(String text) {
        folders.spare(text);
    }

    @Override
    public void close() {
        folders.close();
    }

    @Override
    public String toString() {
        return command.toString();
    }
}
