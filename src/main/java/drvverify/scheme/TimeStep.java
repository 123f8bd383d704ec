package drvverify.scheme;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Digits;
import drvverify.gas.Require;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/**
 * The size of a step: a factor times a power of the cell width.
 *
 * @param factor empty for the usual one, which is the CFL number over the largest |u| + c
 */
@API(status = INTERNAL)
public record TimeStep(OptionalDouble factor, double power) {
    public static final TimeStep USUAL = new TimeStep(OptionalDouble.empty(), 1);

    public TimeStep {
        factor.ifPresent(value -> Require.positive("the time step", value));
        Require.inRange("the power of dx in the time step", power, 0, 4);
    }

    public boolean usesCfl() {
        return factor.isEmpty();
    }

    double size(double cfl, double width, double signal) {
        double scaled = power == 1 ? width : Math.pow(width, power);
        return factor.isPresent() ? factor.getAsDouble() * scaled : cfl * scaled / signal;
    }

    @Override
    public String toString() {
        String width = power == 0 ? "" : power == 1 ? " dx" : " dx^" + Digits.of(power, 6);
        return factor.isPresent() ? Digits.of(factor.getAsDouble(), 6) + width : "CFL" + width + " / max(|u| + c)";
    }
}
