package drvverify.steps.runner;

import drvverify.gas.BadInputException;
import drvverify.io.Names;
import drvverify.scheme.BreakdownException;
import drvverify.study.UndefinedQuantityException;
import io.cucumber.core.exception.CucumberException;
import io.cucumber.plugin.event.Result;
import io.cucumber.plugin.event.Status;

/** Puts a step's failure in a user's words. */
final class Failures {
    private Failures() {}

    static String explain(Result result, String step, Glue glue) {
        if (result.getStatus() == Status.UNDEFINED) {
            return "undefined step \"" + step + "\"; " + glue.suggestionFor(step);
        }
        if (result.getStatus() == Status.AMBIGUOUS) {
            return "\"" + step + "\" can be read as " + Names.either(glue.forms(step))
                    + "; reword it so that it is only one of these";
        }
        Throwable error = result.getError();
        if (error instanceof AssertionError
                || error instanceof BadInputException
                || error instanceof UndefinedQuantityException
                || error instanceof BreakdownException) {
            return String.valueOf(error.getMessage());
        }
        if (error instanceof CucumberException && !step.isEmpty()) {
            // Cucumber could not fit the step's arguments to the method's.
            return "\"" + step + "\" "
                    + (glue.takeTable(step)
                            ? "needs a table under it, with a header row"
                            : "takes no table or text under it");
        }
        if (error instanceof OutOfMemoryError) {
            return "there is not enough memory for this step; use fewer cells, or allow more, as with JAVA_OPTS=-Xmx8g";
        }
        return "a fault in drv-verify itself stopped this step"
                + (error == null || error.getMessage() == null ? "" : " (" + error.getMessage() + ")");
    }
}
