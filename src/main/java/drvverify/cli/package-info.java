/**
 * The commands. They hold no numerics.
 *
 * <p>Start with {@link Main}, which lists the commands and turns failures into exit codes. Each command is one class,
 * and options that several share are classes such as {@link ProblemOptions}.
 */
@NullMarked
package drvverify.cli;

import org.jspecify.annotations.NullMarked;
