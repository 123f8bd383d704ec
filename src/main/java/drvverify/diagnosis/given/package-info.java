/**
 * What {@code check} has to work with: the snapshot, and the problem as far as it was stated.
 *
 * <p>{@link Observed} is the snapshot on the solver's own cells, after {@link Resampling} has been undone.
 * {@link PremiseFromFile} joins what the user and the file say into a {@link Premise}, which marks each {@link Unknown}
 * that is left to be fitted.
 */
@NullMarked
package drvverify.diagnosis.given;

import org.jspecify.annotations.NullMarked;
