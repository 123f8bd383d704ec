/**
 * The verdict of {@code check}, and its likely cause.
 *
 * <p>Start with {@link Finding}. {@link Completion} first fits what the user left out. If a test then fails,
 * {@link Diagnosis} looks for the smallest change to the problem that would explain it. {@link Sharpness} says how much
 * a pass is worth, and {@link Refinement} compares several resolutions.
 */
@NullMarked
package drvverify.diagnosis;

import org.jspecify.annotations.NullMarked;
