package drvverify.study.quantity;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.io.Names;
import drvverify.measure.Curve;
import drvverify.measure.FlowVariable;
import drvverify.study.UndefinedQuantityException;
import drvverify.study.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A name such as "maximum baseline density for x > 0": a measure of one variable of one profile. */
@API(status = INTERNAL)
public record ProfileQuery(ProfileMeasure measure, Optional<ProfileKind> source, FlowVariable variable, Place place) {

    /** Every query with no place. */
    public static Stream<ProfileQuery> all() {
        return Arrays.stream(ProfileMeasure.values())
                .flatMap(measure -> Stream.concat(
                                Arrays.stream(ProfileKind.values())
                                        .filter(source -> source.isComputed() || !measure.isError())
                                        .map(Optional::of),
                                Stream.of(Optional.<ProfileKind>empty()))
                        .flatMap(source -> Arrays.stream(FlowVariable.values())
                                .map(variable -> new ProfileQuery(measure, source, variable, Place.EVERYWHERE))));
    }

    /** Empty for a measure of a stretch that is asked for at a point. An asymmetry takes a point for its centre. */
    public Optional<ProfileQuery> within(Place other) {
        return other.isPoint() && !measure.needsPoint() && measure != ProfileMeasure.ASYMMETRY
                ? Optional.empty()
                : Optional.of(new ProfileQuery(measure, source, variable, other));
    }

    /** The pieces of its name, each of which many queries share. */
    public Stream<String> nameParts() {
        return Stream.of(
                measure.form.replace("F", ""), source.map(String::valueOf).orElse(""), variable.toString());
    }

    Quantity asQuantity() {
        // Only a snapshot may go unnamed, and it stands where a run has its baseline.
        ProfileKind profile =
                source.filter(named -> named != ProfileKind.SNAPSHOT).orElse(ProfileKind.BASELINE);
        Definition definition = new Definition(
                new ProfileQuery(measure, Optional.of(profile), variable, place).toString(),
                Facet.FLOW::appliesTo,
                Set.of(measure.isError() ? profile.inputs(Input.REFERENCE) : profile.inputs()),
                Set.of(),
                subject -> new Value.Amount(of(Facet.FLOW.viewOf(subject))));
        return new Quantity(toString(), measure.nature(), List.of(definition), Optional.of(this), true);
    }

    /** Whether it names a whole curve, and no number. */
    boolean isField() {
        return measure == ProfileMeasure.VALUE && !place.isPoint();
    }

    private double of(Flow flow) {
        ProfileKind which = source.or(() -> Optional.of(ProfileKind.SNAPSHOT).filter(own -> flow.isSnapshot()))
                .orElseThrow(this::whichProfile);
        place.requireInside(flow.mesh());
        if (measure.needsPoint()) {
            if (!place.isPoint()) {
                throw noNumber();
            }
            double value = flow.at(which, variable, place.from());
            return measure.isError() ? value - flow.at(ProfileKind.EXACT, variable, place.from()) : value;
        }
        Place stretch = place.isPoint() ? Place.EVERYWHERE : place;
        Curve curve = flow.curve(which, variable, stretch.from(), stretch.to());
        if (curve.isEmpty()) {
            throw new UndefinedQuantityException("no cell has its centre" + place);
        }
        double from = Math.max(stretch.from(), flow.mesh().start());
        double to = Math.min(stretch.to(), flow.mesh().end());
        double value = measure.of(
                measure.isError() ? curve.distanceFrom(x -> flow.exactAt(variable, x)) : curve,
                flow.problem().domain().geometry(),
                place.isPoint() ? place.from() : 0.5 * (from + to));
        if (Double.isNaN(value) && measure.isPosition()) {
            throw new UndefinedQuantityException("the " + this
                    + " has no value here: that extreme is reached along a plateau, or in several places");
        }
        return value;
    }

    private BadInputException whichProfile() {
        return which(
                "profile",
                Stream.of(ProfileKind.EXACT, ProfileKind.BASELINE, ProfileKind.RECONSTRUCTED)
                        .filter(one -> one.isComputed() || !measure.isError())
                        .map(one -> new ProfileQuery(measure, Optional.of(one), variable, place).toString())
                        .toList());
    }

    private BadInputException noNumber() {
        Stream<ProfileMeasure> others = measure.isError()
                ? Stream.of(ProfileMeasure.L1_ERROR, ProfileMeasure.L2_ERROR, ProfileMeasure.MAX_ERROR)
                : Stream.of(ProfileMeasure.MAXIMUM, ProfileMeasure.MINIMUM, ProfileMeasure.MEAN);
        return which(
                "number",
                Stream.concat(
                                others.map(other -> new ProfileQuery(other, source, variable, place).toString()),
                                Stream.of(new ProfileQuery(measure, source, variable, Place.EVERYWHERE) + " at x = X"))
                        .toList());
    }

    private BadInputException which(String what, List<String> choices) {
        return new BadInputException(
                "\"" + this + "\" does not say which " + what + "; write " + Names.either(choices));
    }

    @Override
    public String toString() {
        return measure.form.replace("F", source.map(one -> one + " ").orElse("") + variable) + place;
    }
}
