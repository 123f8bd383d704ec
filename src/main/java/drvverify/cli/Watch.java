package drvverify.cli;

import drvverify.gas.BadInputException;
import drvverify.report.Verdicts;
import drvverify.steps.runner.Verification;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Verifies again whenever a file is saved. It polls: that works alike on every system and on network disks, and with
 * editors that save by renaming.
 */
final class Watch {
    private static final long POLL_MILLIS = 40;

    /** A large folder is scanned for at most a fifth of the time. */
    private static final int REST_PER_SCAN = 4;

    private final Verification verification;
    private final Consumer<Verdicts> publish;
    private final Console console;

    Watch(Verification verification, Consumer<Verdicts> publish, Console console) {
        this.verification = verification;
        this.publish = publish;
        this.console = console;
    }

    /** Returns only when the thread is interrupted. */
    void run() {
        try {
            Map<Path, String> seen = verification.sourceStamps();
            while (true) {
                verify();
                seen = awaitChange(seen);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private void verify() {
        long start = System.nanoTime();
        String done;
        try {
            Verification.Round round = verification.run();
            done = "ran " + round.ran() + " of " + round.verdicts().claims().size() + " scenarios";
            publish.accept(round.verdicts());
        } catch (BadInputException e) {
            done = "stopped";
            publishFault(e);
        }
        console.remark(done + " in " + millisSince(start) + " ms; watching for a save (Ctrl-C ends)");
    }

    private void publishFault(BadInputException cause) {
        try {
            publish.accept(new Verdicts(List.of(Verification.unreadable(cause))));
        } catch (BadInputException unwritable) {
            console.remark("drv-verify: " + unwritable.getMessage());
        }
    }

    /** Waits also until the files stand still, since a save can take several writes. */
    private Map<Path, String> awaitChange(Map<Path, String> seen) throws InterruptedException {
        Map<Path, String> last = seen;
        boolean snapshotChanged = false;
        long rest = POLL_MILLIS;
        while (true) {
            Thread.sleep(rest);
            long start = System.nanoTime();
            Map<Path, String> present = verification.sourceStamps();
            boolean snapshotChanging = verification.hasNewSnapshot();
            snapshotChanged |= snapshotChanging;
            if (present.equals(last) && !snapshotChanging && (snapshotChanged || !present.equals(seen))) {
                return present;
            }
            last = present;
            rest = Math.max(POLL_MILLIS, REST_PER_SCAN * millisSince(start));
        }
    }

    private static long millisSince(long nanos) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - nanos);
    }
}
