package drvverify.steps.lint;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import org.apiguardian.api.API;

/** A line of a feature file that would go unrun, and why. */
@API(status = INTERNAL)
public record Slip(long line, String cause) {
    public BadInputException in(String file) {
        return new BadInputException(cause).at(file + ":" + line);
    }
}
