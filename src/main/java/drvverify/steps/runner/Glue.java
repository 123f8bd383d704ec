package drvverify.steps.runner;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.steps.lint.KnownSteps;
import java.net.URI;
import java.util.List;
import org.apiguardian.api.API;

/** The step definitions, as the runner needs them. They are built on this package, which cannot name them. */
@API(status = INTERNAL)
public interface Glue extends KnownSteps {
    /** Where Cucumber finds them. */
    URI location();

    /** What a step that none of them takes may have been meant as. */
    String suggestionFor(String step);

    /** The documented forms of the steps that would take the text. */
    List<String> forms(String text);
}
