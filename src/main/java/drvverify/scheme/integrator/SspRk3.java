package drvverify.scheme.integrator;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The strong-stability-preserving Runge-Kutta method of third order (Shu and Osher, J. Comput. Phys. 77, 1988). It is the paper's. */
@API(status = INTERNAL)
public final class SspRk3 extends ShuOsherForm {
    public SspRk3(CellUpdate update, int length) {
        super(update, length, 1, 1.0 / 4, 2.0 / 3);
    }
}
