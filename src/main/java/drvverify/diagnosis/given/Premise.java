package drvverify.diagnosis.given;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Problem;
import drvverify.riemann.Side;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * A problem as far as it was stated.
 *
 * @param problem with stand-ins for what is missing
 * @param missing the values that are to be fitted
 * @param endsFromData the sides whose state is that of the snapshot's end cell
 * @param name the named problem, if any
 */
@API(status = INTERNAL)
public record Premise(Problem problem, Set<Unknown> missing, Set<Side> endsFromData, Optional<Name> name) {
    /** A named problem, with the values that came from it and that the user may never have seen. */
    public record Name(String name, Set<Unknown> values, boolean states) {}

    public Premise {
        missing = Collections.unmodifiableSet(new TreeSet<>(missing));
        endsFromData = Collections.unmodifiableSet(new TreeSet<>(endsFromData));
    }

    public Set<Unknown> named() {
        return name.map(Name::values).orElse(Set.of());
    }

    /** Whether nothing was stated, so that every value comes from the data. */
    public boolean isEmpty() {
        return endsFromData.size() == 2 && missing.containsAll(Unknown.in(problem));
    }

    /** With one value stated wrongly, by a share of its unit. The rest that is missing starts from a problem's values. */
    public Premise misstating(Problem fitted, Unknown value, double share) {
        return new Premise(
                value.off(fitted, share),
                missing.stream().filter(unknown -> !unknown.equals(value)).collect(Collectors.toSet()),
                endsFromData,
                name);
    }

    /** The values that were given, and not taken from the data. */
    public List<Unknown> stated() {
        return Unknown.all(problem).stream()
                .filter(unknown -> !missing.contains(unknown))
                .filter(unknown -> !(unknown.isOfARegion()
                        && endsFromData.contains(unknown.index() == 0 ? Side.LEFT : Side.RIGHT)))
                .toList();
    }
}
