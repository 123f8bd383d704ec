package drvverify.scheme.flux;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.scheme.stepping.Rows;
import org.apiguardian.api.API;

/** Finds the fluxes of mass, momentum and energy through faces. */
@API(status = INTERNAL)
public interface InterfaceFlux {
    /** Face i, for i below {@code faces}, lies between the primitive states {@code east[i]} and {@code west[i + 1]}. */
    void compute(Rows east, Rows west, int faces, Rows flux);
}
