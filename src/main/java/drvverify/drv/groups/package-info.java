/**
 * Our extension of the method to snapshots with several interfaces, whose positions are not told.
 *
 * <p>Start with {@link WaveGroups}. {@link Spikes} finds the waves, {@link Segmentation} sorts them into one
 * {@link Candidate} for each interface, and {@link GroupClosure} solves each and keeps those that the
 * {@link GroupGuard} accepts.
 */
@NullMarked
package drvverify.drv.groups;

import org.jspecify.annotations.NullMarked;
