package drvverify.cli;

import drvverify.report.output.Printout;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command speaks: the result on standard output, as text or JSON, and progress on standard error. */
final class Console {
    private static final long PROGRESS_NANOS = 2_000_000_000L;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    void print(Printout printout) {
        line().getOut().print(json ? printout.json() + "\n" : printout.text());
        line().getOut().flush();
    }

    /** Prints to standard error, so that JSON on standard output stays whole. */
    void remark(String text) {
        line().getErr().println(text);
        line().getErr().flush();
    }

    /** Reports the fraction done every few seconds, so that quick work stays silent. */
    DoubleConsumer progress(String work) {
        AtomicLong last = new AtomicLong(System.nanoTime());
        return fraction -> {
            long before = last.get();
            long now = System.nanoTime();
            if (now - before > PROGRESS_NANOS && last.compareAndSet(before, now)) {
                remark(work + ": " + (int) (100 * fraction) + "%");
            }
        };
    }

    private CommandLine line() {
        return Objects.requireNonNull(command).commandLine();
    }
}
