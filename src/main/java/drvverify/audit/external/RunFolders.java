package drvverify.audit.external;

import drvverify.io.TextFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The temporary folders and the live processes of one solver. On Ctrl-C the processes are ended and the folders go. */
final class RunFolders {
    private final Set<Child> running = new HashSet<>();
    private final AtomicInteger serial = new AtomicInteger();
    private final Thread hook = new Thread(this::abandon);
    private final Set<Path> spared = ConcurrentHashMap.newKeySet();
    private final Path root;
    private volatile boolean abandoned;

    RunFolders() {
        try {
            root = Files.createTempDirectory("drv-verify-").toRealPath();
        } catch (IOException e) {
            throw TextFile.cannot("write", Path.of(System.getProperty("java.io.tmpdir")), e);
        }
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** All names are of one length, so that none is part of another. */
    Path newFolder() throws IOException {
        stayIfAbandoned();
        return Files.createDirectories(root.resolve(String.format(Locale.ROOT, "run-%06d", serial.incrementAndGet())));
    }

    Child start(List<String> words, Path folder, Optional<Path> printed) throws IOException {
        synchronized (running) {
            if (!abandoned) {
                Child child = new Child(words, folder, printed);
                running.add(child);
                return child;
            }
        }
        stayIfAbandoned();
        throw new CancellationException();
    }

    void finished(Child child) {
        synchronized (running) {
            running.remove(child);
        }
        stayIfAbandoned();
    }

    /** Keeps, for good, the folders that the text names. */
    void spare(String text) {
        Pattern.compile(Pattern.quote(root + File.separator) + "run-\\d+")
                .matcher(text)
                .results()
                .forEach(found -> spared.add(Path.of(found.group())));
    }

    void close() {
        stayIfAbandoned();
        Runtime.getRuntime().removeShutdownHook(hook);
        tidy();
    }

    /** Links are removed, never followed. What cannot be removed is left to the system. */
    static void delete(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException leftBehind) {
            // It is only a temporary folder.
        }
    }

    private void tidy() {
        for (File folder : Objects.requireNonNullElse(root.toFile().listFiles(), new File[0])) {
            if (!spared.contains(folder.toPath())) {
                delete(folder.toPath());
            }
        }
        if (spared.isEmpty()) {
            delete(root);
        }
    }

    private void abandon() {
        synchronized (running) {
            abandoned = true;
            running.forEach(Child::end);
        }
        tidy();
    }

    /** Blocks for good once Java is shutting down, so that a run which we have ended is not reported as a crash. */
    private void stayIfAbandoned() {
        while (abandoned) {
            LockSupport.park();
        }
    }
}
