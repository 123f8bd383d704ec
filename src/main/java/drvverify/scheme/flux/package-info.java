/**
 * The fluxes through a face, from the states on its two sides.
 *
 * <p>Each implements {@link InterfaceFlux}. {@link Hllc} is the paper's. {@link Hll} makes three fluxes, one for each
 * estimate of the {@link WaveSpeeds}.
 */
@NullMarked
package drvverify.scheme.flux;

import org.jspecify.annotations.NullMarked;
