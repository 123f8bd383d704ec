/**
 * Runs a user's solver as a process.
 *
 * <p>Start with {@link Program}. For each run an {@link Invocation} fills the placeholders of the {@link SolverCommand}
 * in a fresh folder, a {@link Child} watches over the process, and {@link Outputs} reads what it wrote.
 */
@NullMarked
package drvverify.audit.external;

import org.jspecify.annotations.NullMarked;
