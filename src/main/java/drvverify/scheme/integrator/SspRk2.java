package drvverify.scheme.integrator;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The strong-stability-preserving Runge-Kutta method of second order, which is Heun's (Shu and Osher, J. Comput. Phys. 77, 1988). */
@API(status = INTERNAL)
public final class SspRk2 extends ShuOsherForm {
    public SspRk2(CellUpdate update, int length) {
        super(update, length, 1, 1.0 / 2);
    }
}
