/**
 * The finite-volume solver, and the schemes of the paper's Appendix A.
 *
 * <p>Start with {@link FiniteVolumeSolver}, which holds the time loop. {@link PaperStepper} takes one step with an
 * {@link InterfaceReconstruction} and the {@link Hllc} flux, and {@link Kernels} picks those for a {@link Scheme}. A
 * class whose name begins with {@code Vector} does its plain parent's arithmetic on the Vector API, to the same bits,
 * so read the plain class for the method.
 */
@NullMarked
package drvverify.scheme;

import org.jspecify.annotations.NullMarked;
