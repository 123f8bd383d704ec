/**
 * What can be measured on a solver that is known only by its command.
 *
 * <p>Start with {@link Bench}. Its first runs, the {@link Probes}, learn the solver's {@link Habits} and the
 * {@link Noise} of its output. An {@link Experiment} is then one problem put to the solver, and is the subject of an
 * audit test's claims.
 */
@NullMarked
package drvverify.audit.bench;

import org.jspecify.annotations.NullMarked;
