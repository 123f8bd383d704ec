package drvverify.steps.lint;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What the lint must know of our steps, to tell one that would go unrun from prose. It runs nothing. */
@API(status = INTERNAL)
public interface KnownSteps {
    /** Whether Cucumber would take the text for one of our steps, as it would much prose of the form "the ... is ...". */
    boolean match(String text);

    /** Whether it is one of our steps, and names only settings and quantities that we know. */
    boolean understand(String text);

    boolean takeTable(String text);

    /** Whether a word names something that a step sets or measures. */
    boolean isSettingOrQuantity(String name);
}
