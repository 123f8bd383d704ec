package drvverify.study.quantity;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.study.Quantities;
import drvverify.study.Run;
import drvverify.study.Subject;
import drvverify.study.Value;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A run with the conventions by which its windowed quantities are measured.
 *
 * @param windowScale 1 for our window
 * @param replaced a convention of ours that gives way to another which the paper's text allows as well
 */
@API(status = INTERNAL)
public record WindowedRun(Run run, double windowScale, Optional<Convention> replaced) implements Subject {
    static WindowedRun asUsual(Run run) {
        return new WindowedRun(run, 1, Optional.empty());
    }

    boolean replaces(Convention convention) {
        return replaced.equals(Optional.of(convention));
    }

    @Override
    public Value measure(String quantity) {
        return Quantities.measure(this, quantity);
    }
}
