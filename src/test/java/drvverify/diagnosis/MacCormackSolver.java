package drvverify.diagnosis;

import drvverify.gas.Conserved;
import drvverify.gas.IdealGas;
import drvverify.gas.Profile;
import drvverify.gas.ShockTube;
import drvverify.gas.State;
import java.util.function.Function;
import java.util.stream.IntStream;

/** MacCormack's scheme. With no viscosity it rings, and leaves an expansion shock at the interface. */
final class MacCormackSolver {
    private MacCormackSolver() {}

    /** {@code viscosity} is that of a second difference, in units of the square of a cell per step. */
    static Profile solve(ShockTube tube, double viscosity) {
        IdealGas gas = tube.problem().gas();
        Profile initial = tube.problem().initialProfile(tube.mesh());
        Conserved[] q = IntStream.range(0, tube.cells())
                .mapToObj(i -> gas.conserved(initial.state(i)))
                .toArray(Conserved[]::new);
        int steps = (int) Math.ceil(2.2 * tube.problem().time() / tube.mesh().meanWidth());
        double ratio = tube.problem().time() / steps / tube.mesh().meanWidth();
        Function<Conserved, Conserved> flux = cell -> {
            double velocity = cell.momentum() / cell.mass();
            double pressure = pressure(gas, cell);
            return cell.times(velocity)
                    .plus(new Conserved(0, pressure, pressure * velocity))
                    .times(ratio);
        };
        for (int step = 0; step < steps; step++) {
            Conserved[] old = q.clone();
            Conserved[] guess = q.clone();
            for (int i = 0; i < q.length - 1; i++) {
                guess[i] = old[i].minus(flux.apply(old[i + 1])).plus(flux.apply(old[i]));
            }
            for (int i = 1; i < q.length - 1; i++) {
                q[i] = old[i].plus(guess[i])
                        .minus(flux.apply(guess[i]))
                        .plus(flux.apply(guess[i - 1]))
                        .times(0.5)
                        .plus(old[i + 1].plus(old[i - 1]).minus(old[i].times(2)).times(viscosity));
            }
        }
        return Profile.of(tube.mesh(), i -> new State(q[i].mass(), q[i].momentum() / q[i].mass(), pressure(gas, q[i])));
    }

    /** The predictor's can be negative. */
    private static double pressure(IdealGas gas, Conserved cell) {
        return (gas.gamma() - 1) * (cell.energy() - 0.5 * cell.momentum() * cell.momentum() / cell.mass());
    }
}
