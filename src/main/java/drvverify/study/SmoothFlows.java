package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Require;
import drvverify.theory.FlowJet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The identities of Section 3, tried on random smooth solutions of the Euler equations. */
public final class SmoothFlows implements Subject {

    private final List<FlowJet> jets;

    public SmoothFlows(double count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        jets = Stream.generate(() -> new FlowJet(random))
                .limit(Require.whole("the number of flows", count, 1, 100_000))
                .toList();
    }

    /** The largest value of a residual over the flows. */
    @API(status = INTERNAL)
    public double worst(ToDoubleFunction<FlowJet> residual) {
        return jets.stream().mapToDouble(residual).reduce(0, Math::max);
    }

    @Override
    public Value measure(String quantity) {
        return Quantities.measure(this, quantity);
    }
}
