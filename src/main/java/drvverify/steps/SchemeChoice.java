package drvverify.steps;

import drvverify.io.SchemeText;
import drvverify.scheme.Parts;
import drvverify.scheme.Scheme;
import drvverify.scheme.SchemePart;
import drvverify.scheme.SchemeSettings;
import drvverify.scheme.TimeStep;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The scheme that a scenario has chosen so far. Parts that were named in one sentence with a scheme go with that scheme.
 * One that has a step of its own stands, until a scheme comes that has no place for it.
 */
final class SchemeChoice {
    private Scheme scheme = SchemeSettings.BASELINE.scheme();

    // Both by their kind.
    private final Map<String, SchemePart> standing = new LinkedHashMap<>();
    private final Map<String, SchemePart> own = new LinkedHashMap<>();

    double wenoEpsilon = SchemeSettings.BASELINE.wenoEpsilon();
    boolean positiveContactSpeed = SchemeSettings.BASELINE.positiveContactSpeed();
    Optional<Boolean> floored = Optional.empty();
    TimeStep timeStep = TimeStep.USUAL;

    void choose(SchemeText.Named next) {
        Scheme other = next.scheme().orElseThrow();
        // Now, so that a part that does not fit is blamed on this line.
        SchemeSettings.BASELINE.with(other, next.parts());
        // A part that has fitted no scheme yet stays, so that it is refused.
        standing.values()
                .removeIf(part -> Parts.misfit(scheme, part).isEmpty()
                        && Parts.misfit(other, part).isPresent());
        scheme = other;
        own.clear();
        next.parts().forEach(part -> own.put(part.kind(), part));
    }

    void choose(SchemePart part) {
        own.remove(part.kind());
        standing.put(part.kind(), part);
    }

    Scheme scheme() {
        return scheme;
    }

    /** Throws {@link BadInputException} if a part does not go with the scheme. */
    SchemeSettings settings(double floor) {
        Map<String, SchemePart> parts = new LinkedHashMap<>(standing);
        parts.putAll(own);
        SchemeSettings settings = constants(floor).with(scheme, parts.values());
        return settings.withStep(timeStep, floored.orElse(settings.floored()));
    }

    /** Without the parts, which a later step may still make fit. */
    SchemeSettings constants(double floor) {
        return new SchemeSettings(scheme, floor, wenoEpsilon, positiveContactSpeed);
    }
}
