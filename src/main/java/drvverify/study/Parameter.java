package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.diagnosis.given.Unknown;
import drvverify.gas.RiemannProblem;
import java.util.Locale;
import org.apiguardian.api.API;

/** A part of a problem that the data of a snapshot can imply. */
public enum Parameter {
    TIME,
    INTERFACE,
    GAMMA;

    public double of(RiemannProblem problem) {
        return switch (this) {
            case TIME -> problem.time();
            case INTERFACE -> problem.interfaceAt();
            case GAMMA -> problem.gas().gamma();
        };
    }

    @API(status = INTERNAL)
    public Unknown unknown() {
        return switch (this) {
            case TIME -> Unknown.TIME;
            case INTERFACE -> Unknown.INTERFACE;
            case GAMMA -> Unknown.GAMMA;
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
