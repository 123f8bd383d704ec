package drvverify.steps.lint;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import org.apiguardian.api.API;

/**
 * A line of a feature file that does not do what it seems to, and why.
 *
 * @param hidesAClaim whether something would go unrun, so that the file is refused; otherwise it is a warning
 */
@API(status = INTERNAL)
public record Slip(long line, String cause, boolean hidesAClaim) {
    Slip(long line, String cause) {
        this(line, cause, true);
    }

    static Slip warning(long line, String cause) {
        return new Slip(line, cause, false);
    }

    public BadInputException in(String file) {
        return new BadInputException(cause).at(file + ":" + line);
    }
}
