/**
 * The two ways in which a result is kept. {@link Once} computes one value when it is first asked for, and {@link Memo}
 * computes one for each key. Both are safe between threads.
 */
@NullMarked
package drvverify.cache;

import org.jspecify.annotations.NullMarked;
