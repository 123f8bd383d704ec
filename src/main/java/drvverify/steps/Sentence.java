package drvverify.steps;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Documents a step for {@code drv-verify steps} and for spelling suggestions. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Sentence {
    /** The sentence with its variable parts in capitals. */
    String form();

    String meaning();

    /** A whole step, with its keyword. */
    String example();
}
