package drvverify.drv;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.State;
import drvverify.riemann.Side;
import drvverify.riemann.Waves;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** What the paper's steps hold between a snapshot and its reconstruction, for claims about one step. */
@API(status = INTERNAL)
public final class Stages {
    private final Snapshot snapshot;
    private final DrvSettings settings;
    private final Tuning tuning;
    private final Fields fields;

    Stages(Snapshot snapshot, DrvSettings settings) {
        this.snapshot = snapshot;
        this.settings = settings;
        tuning = new Tuning(settings, constant -> {});
        fields = Fields.of(snapshot.profile(), snapshot.gas(), settings.get(Constant.FLOOR));
    }

    /** Step 3. */
    public Surrogates filtered() {
        Surrogates raw = surrogates();
        UnaryOperator<double[]> filter = GaussianFilter.of(fields, tuning);
        return new Surrogates(filter.apply(raw.w), filter.apply(raw.z), filter.apply(raw.s));
    }

    /** Step 4 of Section 4.7 before it forces the order: the least gap from one wave to the next, in cells. */
    public double leastGapBeforeClamp() {
        Waves found = OneSidedDetector.unclamped(fields, surrogates(), GaussianFilter.of(fields, tuning), tuning);
        return Math.min(
                found.leftTail() - found.leftHead(),
                Math.min(found.contact() - found.leftTail(), found.rightTail() - found.contact()));
    }

    /** Step 5: the mean of the two star pressures sampled between these waves. */
    public double sampledStarPressure(Waves tracked) {
        return new Plateaus(fields, snapshot.mesh(), tracked, tuning).starPressure();
    }

    /** Step 5: the state sampled between these waves on one side of the contact. */
    public State sampledStar(Waves tracked, Side side) {
        return new Plateaus(fields, snapshot.mesh(), tracked, tuning).star(side);
    }

    private Surrogates surrogates() {
        return Surrogates.of(fields, settings.chainRuleEntropy());
    }
}
