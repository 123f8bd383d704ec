package drvverify.study.quantity;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.study.Subject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Something that a claim can name. It is found in the {@link Catalogue} once, when the claim is parsed. */
@API(status = INTERNAL)
public final class Quantity {
    private final String name;
    private final Nature nature;
    private final List<Definition> definitions;
    private final Optional<ProfileQuery> query;
    private final boolean listed;

    Quantity(String name, Nature nature, List<Definition> definitions, Optional<ProfileQuery> query, boolean listed) {
        this.name = name;
        this.nature = nature;
        this.definitions = definitions;
        this.query = query;
        this.listed = listed;
    }

    /** A name that the catalogue lacks, which a library user's own subject may still know. */
    public static Quantity undeclared(String name) {
        return new Quantity(name, Nature.FLOW_VALUE, List.of(), Optional.empty(), false);
    }

    /** As {@code drv-verify steps} spells it. */
    public String name() {
        return name;
    }

    public Nature nature() {
        return nature;
    }

    /** False for an undeclared name, and for one that is short for another only on a snapshot. */
    public boolean isListed() {
        return listed;
    }

    /** Present if it is a measure of one variable of one profile. */
    public Optional<ProfileQuery> query() {
        return query;
    }

    /** Whether it names a whole curve, as "baseline density" does, and no number. */
    public boolean isField() {
        return query.filter(ProfileQuery::isField).isPresent();
    }

    /** The same at a point or over a stretch of x; empty if it cannot be confined so. */
    public Optional<Quantity> within(Place place) {
        return query.flatMap(whole -> whole.within(place)).map(ProfileQuery::asQuantity);
    }

    /** The conventions that it is measured by, on any subject. */
    public Stream<Convention> conventions() {
        return definitions.stream().flatMap(definition -> definition.conventions().stream());
    }

    Optional<Definition> definitionFor(Subject subject) {
        return definitions.stream()
                .filter(definition -> definition.applies().test(subject))
                .findFirst();
    }

    Optional<Definition> firstDefinition() {
        return definitions.stream().findFirst();
    }

    /** With the definitions of a namesake as well. Where both suit a subject, this one's are used. */
    Quantity with(Quantity namesake) {
        if (!nature.equals(namesake.nature)) {
            throw new IllegalStateException(
                    "\"" + name + "\" is declared as both " + nature + " and " + namesake.nature);
        }
        return new Quantity(
                name,
                nature,
                Stream.concat(definitions.stream(), namesake.definitions.stream())
                        .toList(),
                query.or(() -> namesake.query),
                listed || namesake.listed);
    }

    /** The same under a name that only a snapshot answers to. */
    Quantity forSnapshotsAs(String other, boolean isListed) {
        return new Quantity(
                other,
                nature,
                definitions.stream().map(Definition::forSnapshotsOnly).toList(),
                Optional.empty(),
                isListed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quantity quantity && name.equals(quantity.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
