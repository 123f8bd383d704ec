/** Runs a user's solver: fills in its command, watches over its process, and reads what it wrote. */
@NullMarked
package drvverify.audit.external;

import org.jspecify.annotations.NullMarked;
