package drvverify.steps.runner;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestCaseStarted;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Says every few seconds how far a run has come, so that quick work stays silent. */
@API(status = INTERNAL)
public final class Progress implements ConcurrentEventListener {
    private static final long FIRST_MILLIS = 2000;
    private static final long EVERY_MILLIS = 4000;

    private static final class Running {
        final String place;
        final long since = System.nanoTime();
        volatile double solved;

        Running(String place) {
            this.place = place;
        }
    }

    private final Map<Thread, Running> running = new ConcurrentHashMap<>();
    private final AtomicInteger finished = new AtomicInteger();
    private volatile Map<URI, String> names = Map.of();

    private final String work;

    /** @param work as in "verifying" */
    public Progress(String work) {
        this.work = work;
    }

    /** Hears from the lab, on a scenario's own thread, what fraction of a solve is done. */
    void solved(double fraction) {
        Running scenario = running.get(Thread.currentThread());
        if (scenario != null) {
            scenario.solved = fraction;
        }
    }

    /** Speaks while the work, which runs so many scenarios of the files, goes on. */
    public <T> T during(List<FeatureFile> files, int scenarios, Consumer<String> listener, Supplier<T> work) {
        names = files.stream().collect(Collectors.toMap(file -> file.feature().getUri(), FeatureFile::name));
        finished.set(0);
        Timer timer = new Timer(true);
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        listener.accept(describe(scenarios));
                    }
                },
                FIRST_MILLIS,
                EVERY_MILLIS);
        try {
            return work.get();
        } finally {
            timer.cancel();
        }
    }

    @Override
    public void setEventPublisher(EventPublisher events) {
        events.registerHandlerFor(
                TestCaseStarted.class,
                event -> running.put(
                        Thread.currentThread(),
                        new Running(names.get(event.getTestCase().getUri()) + ":"
                                + event.getTestCase().getLocation().getLine())));
        events.registerHandlerFor(TestCaseFinished.class, event -> {
            running.remove(Thread.currentThread());
            finished.incrementAndGet();
        });
    }

    /** The count, and the scenarios under way, the oldest first. */
    String describe(int scenarios) {
        return work + ": " + finished + " of " + scenarios + " done"
                + running.values().stream()
                        .sorted(Comparator.comparingLong(scenario -> scenario.since))
                        .limit(2)
                        .map(scenario -> "; " + scenario.place
                                + (scenario.solved > 0 && scenario.solved < 1
                                        ? String.format(Locale.ROOT, " solving, %.1f%%", 100 * scenario.solved)
                                        : ""))
                        .collect(Collectors.joining());
    }
}
