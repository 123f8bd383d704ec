/** Caches. */
@NullMarked
package drvverify.cache;

import org.jspecify.annotations.NullMarked;
