package drvverify.diagnosis.given;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Problem;
import drvverify.riemann.Side;
import java.util.Collections;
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

    /** With the time stated, and the rest that is missing starting from a problem's values. */
    public Premise at(Problem fitted, double time) {
        return new Premise(
                fitted.at(time),
                missing.stream().filter(unknown -> unknown != Unknown.TIME).collect(Collectors.toSet()),
                endsFromData,
                name);
    }
}
