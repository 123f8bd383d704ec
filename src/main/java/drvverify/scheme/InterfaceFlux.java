package drvverify.scheme;

import drvverify.scheme.stepping.Rows;

/** Finds the fluxes of mass, momentum and energy through faces. */
interface InterfaceFlux {
    /** Face i, for i below {@code faces}, lies between the primitive states {@code east[i]} and {@code west[i + 1]}. */
    void compute(Rows east, Rows west, int faces, Rows flux);
}
