package drvverify.steps.runner;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * Where the step that is running stands.
 *
 * @param fileAndLine empty under another Cucumber runner, which does not tell
 */
@API(status = INTERNAL)
public record StepPlace(String fileAndLine, boolean inBackground) {
    static final StepPlace UNKNOWN = new StepPlace("", false);

    /** A failure that is found only later, and is this step's. */
    public AssertionError blame(String cause) {
        return new Blamed(fileAndLine, cause);
    }

    /** Tells the recorder to give another line than that of the step which threw it. */
    static final class Blamed extends AssertionError {
        private static final long serialVersionUID = 1L;
        final String place;

        private Blamed(String place, String cause) {
            super(cause);
            this.place = place;
        }
    }
}
