/**
 * The subjects of claims: runs, checked snapshots, searches and small experiments.
 *
 * <p>Start with {@link Run}, which is one problem solved and reconstructed by a {@link Method}. It computes each part
 * when it is first asked for, and a {@link Lab} shares those parts between runs. {@link SolverCheck} and
 * {@link SearchResult} are the other main kinds of {@link Subject}, and a {@link Series} is one subject for each value of a setting. A {@code SolverCheck} holds one {@link SnapshotCheck} for each snapshot.
 */
@NullMarked
package drvverify.study;

import org.jspecify.annotations.NullMarked;
