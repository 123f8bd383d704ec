/**
 * Materials, states, meshes, profiles and problems, as immutable values that validate themselves.
 *
 * <p>Start with {@link State} and {@link Profile}. {@link Problem} is the one description of a problem that the rest of
 * the code works with, and a {@link Simulation} is a problem with its cells and CFL number. {@link RiemannProblem} and
 * {@link ShockTube} are their simpler forms for two states, which the library offers. A {@link Formula} gives smooth initial data. A user's mistake is reported with
 * a {@link BadInputException}.
 */
@NullMarked
package drvverify.gas;

import org.jspecify.annotations.NullMarked;
