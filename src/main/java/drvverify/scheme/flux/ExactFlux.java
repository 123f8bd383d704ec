package drvverify.scheme.flux;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Conserved;
import drvverify.gas.IdealGas;
import drvverify.gas.State;
import drvverify.riemann.ExactRiemannSolver;
import drvverify.scheme.stepping.Rows;
import java.util.Comparator;
import org.apiguardian.api.API;

/** The flux of the exact Riemann solution at the face (Godunov, Mat. Sbornik 47, 1959). Unlike the others, it allocates. */
@API(status = INTERNAL)
public record ExactFlux(IdealGas gas) implements InterfaceFlux {
    private static final Conserved UNDEFINED = new Conserved(Double.NaN, Double.NaN, Double.NaN);

    private static final Comparator<State> ANY_ORDER = Comparator.comparingDouble(State::pressure)
            .thenComparingDouble(State::density)
            .thenComparingDouble(State::velocity);

    @Override
    public void compute(Rows east, Rows west, int faces, Rows flux) {
        for (int i = 0; i < faces; i++) {
            Conserved through = through(east, west, i);
            flux.first[i] = through.mass();
            flux.second[i] = through.momentum();
            flux.third[i] = through.energy();
        }
    }

    private Conserved through(Rows east, Rows west, int i) {
        try {
            return gas.flux(atFace(
                    new State(east.first[i], east.second[i], east.third[i]),
                    new State(west.first[i + 1], west.second[i + 1], west.third[i + 1])));
        } catch (BadInputException notFinite) {
            // The time loop reports this as a breakdown.
            return UNDEFINED;
        }
    }

    /** A pair of states and its mirror image are solved as one problem, so that they give mirrored bits. */
    private State atFace(State left, State right) {
        if (left.equals(right)) {
            return left;
        }
        return ANY_ORDER.compare(left, right.mirrored()) <= 0
                ? ExactRiemannSolver.solve(gas, left, right).sample(0)
                : ExactRiemannSolver.solve(gas, right.mirrored(), left.mirrored())
                        .sample(0)
                        .mirrored();
    }
}
