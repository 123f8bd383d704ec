package drvverify.study.quantity;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Geometry;
import drvverify.io.Names;
import drvverify.measure.Curve;
import drvverify.measure.FlowVariable;
import drvverify.measure.WaveWindows;
import drvverify.study.UndefinedQuantityException;
import drvverify.study.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A name such as "maximum baseline density for x > 0": a measure of one variable of one profile.
 *
 * @param isRelative whether an error is divided by the same measure of the size of the exact solution
 */
@API(status = INTERNAL)
public record ProfileQuery(
        ProfileMeasure measure, Optional<ProfileKind> source, FlowVariable variable, Place place, boolean isRelative) {
    private ProfileQuery(ProfileMeasure measure, Optional<ProfileKind> source, FlowVariable variable, Place place) {
        this(measure, source, variable, place, false);
    }

    /** Every query with no place. */
    public static Stream<ProfileQuery> all() {
        return Arrays.stream(ProfileMeasure.values())
                .flatMap(measure -> Stream.concat(
                                Arrays.stream(ProfileKind.values())
                                        .filter(source -> source.isComputed() || !measure.isError())
                                        .map(Optional::of),
                                Stream.of(Optional.<ProfileKind>empty()))
                        .flatMap(source -> Arrays.stream(FlowVariable.values())
                                .map(variable -> new ProfileQuery(measure, source, variable, Place.EVERYWHERE))))
                .flatMap(query -> Stream.concat(Stream.of(query), query.relative().stream()));
    }

    /** Empty unless it is an absolute error. */
    public Optional<ProfileQuery> relative() {
        return measure.isError() && !isRelative
                ? Optional.of(new ProfileQuery(measure, source, variable, place, true))
                : Optional.empty();
    }

    public ProfileQuery by(ProfileMeasure other) {
        return new ProfileQuery(other, source, variable, place);
    }

    /** The same measure, of the profile and the variable of another. */
    public ProfileQuery of(ProfileQuery other) {
        return new ProfileQuery(
                measure,
                other.source,
                other.variable,
                other.place.equals(Place.EVERYWHERE) ? place : other.place,
                isRelative);
    }

    public ProfileQuery ofProfile(ProfileKind profile) {
        return new ProfileQuery(measure, Optional.of(profile), variable, place, isRelative);
    }

    /** Empty for a measure of a stretch that is asked for at a point. An asymmetry takes a point for its centre. */
    public Optional<ProfileQuery> within(Place other) {
        return other.isPoint() && !measure.needsPoint() && measure != ProfileMeasure.ASYMMETRY
                ? Optional.empty()
                : Optional.of(new ProfileQuery(measure, source, variable, other, isRelative));
    }

    /** The pieces of its name, each of which many queries share. */
    public Stream<String> nameParts() {
        return Stream.of(
                isRelative ? "relative" : "",
                measure.form.replace("F", ""),
                source.map(String::valueOf).orElse(""),
                variable.toString());
    }

    Quantity asQuantity() {
        // Only a snapshot may go unnamed, and it stands where a run has its baseline.
        ProfileKind profile =
                source.filter(named -> named != ProfileKind.SNAPSHOT).orElse(ProfileKind.BASELINE);
        Definition definition = new Definition(
                ofProfile(profile).toString(),
                Facet.FLOW::appliesTo,
                Set.of(measure.isError() ? profile.inputs(Input.REFERENCE) : profile.inputs()),
                Set.of(),
                subject -> new Value.Amount(of(Facet.FLOW.viewOf(subject))));
        return new Quantity(
                toString(),
                isRelative ? new Nature(measure.nature().kind(), Scale.PURE) : measure.nature(),
                List.of(definition),
                Optional.of(this),
                true);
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
            if (!measure.isError()) {
                return value;
            }
            double exact = flow.at(ProfileKind.EXACT, variable, place.from());
            return relativeTo(Math.abs(exact), value - exact);
        }
        return overStretch(flow, which);
    }

    private double overStretch(Flow flow, ProfileKind which) {
        Place stretch = place.isPoint() ? Place.EVERYWHERE : place;
        double from = Math.max(stretch.from(), flow.mesh().start());
        double to = Math.min(stretch.to(), flow.mesh().end());
        if (from >= to) {
            throw noCell();
        }
        Geometry geometry = flow.problem().domain().geometry();
        if (measure == ProfileMeasure.INTEGRAL
                && which == ProfileKind.EXACT
                && geometry == Geometry.PLANAR
                && variable.conserved().isPresent()) {
            return flow.exact().integral(from, to).get(variable.conserved().getAsInt());
        }
        Curve curve = curve(flow, which, stretch);
        if (curve.cells() == 0) {
            throw noCell();
        }
        if (curve.cells() == 1 && measure.comparesCells()) {
            throw new UndefinedQuantityException(
                    "only one cell has its centre" + place + ", so there is nothing to compare it with");
        }
        double middle = 0.5 * (from + to);
        double value = measure.of(
                curve.ofSizeAtLeast(flow.naturalSize(variable, middle)),
                geometry,
                place.isPoint() ? place.from() : middle);
        if (Double.isNaN(value) && measure.isPosition()) {
            throw new UndefinedQuantityException("the " + this
                    + " has no value here: that extreme is reached along a plateau, or in several places");
        }
        return isRelative
                ? relativeTo(
                        measure.of(
                                flow.exactCells(variable)
                                        .between(stretch.from(), stretch.to())
                                        .abs(),
                                geometry,
                                middle),
                        value)
                : value;
    }

    /** The values that the measure is taken of. */
    private Curve curve(Flow flow, ProfileKind which, Place stretch) {

        if (measure.isExcess()) {
            Curve whole =
                    flow.curve(which, variable, flow.mesh().start(), flow.mesh().end());
            return whole.beyond(
                            flow.exactCells(variable),
                            WaveWindows.halfWidth(flow.mesh()),
                            measure == ProfileMeasure.OVERSHOOT ? 1 : -1)
                    .between(stretch.from(), stretch.to());
        }
        Curve curve = flow.curve(which, variable, stretch.from(), stretch.to());
        return measure.isError()
                ? curve.distanceFrom(flow.exactCells(variable).between(stretch.from(), stretch.to()))
                : curve;
    }

    private double relativeTo(double exactSize, double error) {
        if (isRelative && exactSize == 0) {
            throw new UndefinedQuantityException(
                    "the " + this + " has no value: the exact " + variable + " is 0 there");
        }
        return isRelative ? error / exactSize : error;
    }

    private UndefinedQuantityException noCell() {
        return new UndefinedQuantityException("no cell has its centre" + place);
    }

    private BadInputException whichProfile() {
        return which(
                "profile",
                Stream.of(ProfileKind.EXACT, ProfileKind.BASELINE, ProfileKind.RECONSTRUCTED)
                        .filter(one -> one.isComputed() || !measure.isError())
                        .map(one -> ofProfile(one).toString())
                        .toList());
    }

    private BadInputException noNumber() {
        Stream<ProfileMeasure> others = measure.isError()
                ? Stream.of(ProfileMeasure.L1_ERROR, ProfileMeasure.L2_ERROR, ProfileMeasure.MAX_ERROR)
                : Stream.of(ProfileMeasure.MAXIMUM, ProfileMeasure.MINIMUM, ProfileMeasure.MEAN);
        return which(
                "number",
                Stream.concat(
                                others.map(other -> by(other).toString()),
                                Stream.of(new ProfileQuery(measure, source, variable, Place.EVERYWHERE) + " at x = X"))
                        .toList());
    }

    private BadInputException which(String what, List<String> choices) {
        return new BadInputException(
                "\"" + this + "\" does not say which " + what + "; write " + Names.either(choices));
    }

    @Override
    public String toString() {
        return (isRelative ? "relative " : "")
                + measure.form.replace("F", source.map(one -> one + " ").orElse("") + variable)
                + place;
    }
}
