package drvverify.scheme.integrator;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The forward Euler method, of first order. */
@API(status = INTERNAL)
public final class ForwardEuler extends ShuOsherForm {
    public ForwardEuler(CellUpdate update, int length) {
        super(update, length, 1);
    }
}
