package drvverify.audit.external;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Boundary;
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
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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

    @Override
    public List<Boundary> boundaries() {
        return command.boundaries();
    }

    /** Throws {@link BadInputException} if the command cannot start. A time-out counts only if it happens again, since a busy machine can cause one. */
    @Override
    public SolverOutput solve(Simulation simulation) {
        try {
            return attempt(simulation, timeout(simulation, shortened));
        } catch (BreakdownException e) {
            if (e.kind() != BreakdownException.Kind.TIME_OUT) {
                throw e;
            }
            return again(simulation);
        }
    }

    private SolverOutput again(Simulation simulation) {
        try {
            return attempt(simulation, timeout(simulation, true));
        } catch (BreakdownException e) {
            // A solver that hangs once is likely to hang again.
            shortened |= e.kind() == BreakdownException.Kind.TIME_OUT;
            throw e;
        }
    }

    private SolverOutput attempt(Simulation simulation, double timeout) {
        try {
            Path folder = folders.newFolder();
            List<String> build = invocation.prepare(simulation, folder);
            if (!build.isEmpty()) {
                Child builder = start(build, command.build().get(0), folder, false);
                finish(builder, command.timeoutSeconds()).ifPresent(fault -> {
                    throw breakdown(
                            new Child.Failure(
                                    BreakdownException.Kind.BUILD, "was not built: its build " + fault.what()),
                            builder,
                            line(folder, List.of(build)));
                });
            }
            List<String> words = invocation.solverCommand(simulation, folder);
            Supplier<String> again = () -> keep(simulation, folder, build, words);
            List<Path> given = Outputs.filesIn(folder);
            long begun = System.nanoTime();
            Child child = start(words, command.words().get(0), folder, command.printsResult());
            finish(child, timeout).ifPresent(fault -> {
                throw breakdown(fault, child, again.get());
            });
            first = Objects.requireNonNullElse(first, new Pace((System.nanoTime() - begun) * 1e-9, work(simulation)));
            try {
                boolean knowsDomain = takes(Placeholder.INPUT) || takesDomain();
                SolverOutput output = outputs.read(folder, given, simulation, knowsDomain);
                RunFolders.delete(folder);
                return output;
            } catch (BadInputException e) {
                String why = String.valueOf(e.getMessage()).replace(folder + File.separator, "");

                throw breakdown(
                        new Child.Failure(Outputs.faultIn(folder), "left no usable result: " + why),
                        child,
                        again.get());
            }
        } catch (IOException e) {
            throw TextFile.cannot("write", Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    private Optional<Child.Failure> finish(Child child, double timeout) {
        Optional<Child.Failure> fault = child.await(timeout);
        folders.finished(child);
        return fault;
    }

    private Child start(List<String> words, String name, Path folder, boolean printsResult) {
        try {
            return folders.start(
                    words,
                    folder,
                    Optional.of(folder.resolve(Invocation.OUTPUT)).filter(any -> printsResult));
        } catch (IOException e) {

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
            throw new BadInputException(
                    "cannot start " + name + ": "
                            + (name.startsWith("./") && !command.build().isEmpty()
                                    ? "the build makes no such program in the run's folder"
                                    : why),
                    e);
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

    private double timeout(Simulation simulation, boolean byPace) {
        Pace pace = first;
        return !byPace || pace == null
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
            return keep(
                    simulation,
                    folder,
                    invocation.prepare(simulation, folder),
                    invocation.solverCommand(simulation, folder));
        } catch (IOException e) {
            throw TextFile.cannot("write", Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    /** The command line for the first folder that was kept for this simulation. */
    private String keep(Simulation simulation, Path folder, List<String> build, List<String> words) {
        return kept.computeIfAbsent(simulation, any -> line(folder, List.of(build, words)));
    }

    private static String line(Path folder, List<List<String>> commands) {
        return Stream.concat(Stream.of(List.of("cd", folder.toString())), commands.stream())
                .filter(words -> !words.isEmpty())
                .map(CommandWords::join)
                .collect(Collectors.joining(" && "));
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
