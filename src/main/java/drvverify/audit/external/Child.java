package drvverify.audit.external;

import drvverify.gas.Digits;
import drvverify.scheme.BreakdownException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One process of a solver, with all that it starts. It gets no input, and only the end of what it says is kept. */
final class Child {
    private static final int KEPT_BYTES = 4096;
    private static final int SHOWN_LINES = 8;
    private static final int LONGEST_LINE = 200;
    private static final long LOOK_MILLIS = 100;
    private static final long LARGEST_PRINTED = 256L << 20;

    /** {@code what} follows "the solver". */
    record Failure(BreakdownException.Kind kind, String what) {}

    private final Process process;
    private final Path folder;
    private final Optional<Path> printed;
    private final Instant started = Instant.now();
    private final Thread listener = new Thread(this::listen);

    /** Its descendants, remembered as they appear, since they can no longer be listed once their parent has died. */
    private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();

    private volatile byte[] said = new byte[0];

    /** @param printed where standard output goes, if it is the result */
    Child(List<String> words, Path folder, Optional<Path> printed) throws IOException {
        this.folder = folder;
        this.printed = printed;
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(printed.isEmpty());
        builder.environment().put("PWD", folder.toString());
        printed.ifPresent(file -> builder.redirectOutput(file.toFile()));
        process = builder.start();
        process.getOutputStream().close();
        listener.setDaemon(true);
        listener.start();
    }

    /** Waits for it, and ends whatever is left of it. Returns what went wrong, if anything did. */
    Optional<Failure> await(double seconds) {
        long begun = System.nanoTime();

        try {
            while (!process.waitFor(LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
                process.descendants().forEach(family::add);
                if ((System.nanoTime() - begun) * 1e-9 > seconds) {
                    return Optional.of(new Failure(
                            BreakdownException.Kind.TIME_OUT,
                            "was still running at the time-out of " + Digits.of(seconds, 2) + " s, and was ended"));
                }
                if (printed.filter(file -> file.toFile().length() > LARGEST_PRINTED)
                        .isPresent()) {
                    return Optional.of(
                            new Failure(BreakdownException.Kind.CRASH, "printed more than 256 MB, and was ended"));
                }
            }
            listener.join(10 * LOOK_MILLIS);
            return process.exitValue() == 0
                    ? Optional.empty()
                    : Optional.of(
                            new Failure(BreakdownException.Kind.CRASH, "crashed with " + exit(process.exitValue())));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            end();
        }
    }

    private static String exit(int code) {
        return "exit code " + code
                + switch (code - 128) {
                    case 6 -> " (aborted)";
                    case 8 -> " (an arithmetic trap)";
                    case 9 -> " (killed)";
                    case 11 -> " (a segmentation fault)";
                    default -> "";
                };
    }

    /** The parent goes first, so that it cannot replace its children. */
    void end() {
        Stream.concat(Stream.of(process.toHandle()), List.copyOf(family).stream())
                .filter(ProcessHandle::isAlive)
                .flatMap(ProcessHandle::descendants)
                .forEach(family::add);
        process.toHandle().destroyForcibly();
        family.forEach(ProcessHandle::destroyForcibly);
        ProcessHandle.allProcesses().filter(this::isStray).forEach(ProcessHandle::destroyForcibly);
    }

    /** Whether a process is a descendant that lost its parent before we saw it: it started during this run, and works in the run's folder. Linux only. */
    private boolean isStray(ProcessHandle other) {
        try {
            // The system gives a start to within a second.
            return Files.readSymbolicLink(Path.of("/proc/" + other.pid() + "/cwd"))
                            .startsWith(folder)
                    && other.info()
                            .startInstant()
                            .filter(started.minusSeconds(2)::isBefore)
                            .isPresent();
        } catch (IOException | UnsupportedOperationException unknown) {
            return false;
        }
    }

    /** The last lines that the process printed, without terminal control codes. */
    List<String> lastLines() {
        List<String> lines = new String(said, StandardCharsets.UTF_8)
                .replaceAll("\\e\\[[\\d;?]*[A-Za-z]", "")
                .lines()
                .map(line -> line.replaceAll("\\p{Cc}", " ").stripTrailing())
                .filter(line -> !line.isEmpty())
                .map(line -> line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line)
                .toList();
        return lines.subList(Math.max(0, lines.size() - SHOWN_LINES), lines.size());
    }

    private void listen() {
        byte[] chunk = new byte[16 * KEPT_BYTES];
        try (InputStream in = printed.isPresent() ? process.getErrorStream() : process.getInputStream()) {
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                byte[] before = said;
                int fresh = Math.min(count, KEPT_BYTES);
                int old = Math.min(before.length, KEPT_BYTES - fresh);
                byte[] next = Arrays.copyOfRange(before, before.length - old, before.length + fresh);
                System.arraycopy(chunk, count - fresh, next, old, fresh);
                said = next;
            }
        } catch (IOException closed) {
            // The process has been ended; what it said until then is kept.
        }
    }
}
