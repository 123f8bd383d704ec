/**
 * What users write and read: problems, tables of expected values, snapshots, CSV and JSON.
 *
 * <p>{@link ExpectedValues} loads a folder such as {@code expected/}, and a {@link Printed} value carries the tolerance
 * of its digits. {@link ProblemDraft} collects a problem from options or steps. {@link SnapshotReader} is the way in to
 * the file formats, and {@link AtomicFile} writes a file whole or not at all.
 */
@NullMarked
package drvverify.io;

import org.jspecify.annotations.NullMarked;
