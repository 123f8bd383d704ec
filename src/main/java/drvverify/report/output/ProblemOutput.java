package drvverify.report.output;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Digits;
import drvverify.gas.Domain;
import drvverify.gas.Formula;
import drvverify.gas.Geometry;
import drvverify.gas.InitialData;
import drvverify.gas.Material;
import drvverify.gas.Problem;
import drvverify.gas.Region;
import drvverify.gas.RiemannProblem;
import drvverify.gas.State;
import drvverify.io.Json;
import drvverify.reference.Front;
import drvverify.reference.Reference;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A problem and its reference, as the commands print them. */
@API(status = INTERNAL)
public final class ProblemOutput {
    private ProblemOutput() {}

    /** The table that a command begins with. */
    public static Printout heading(Problem problem, Reference reference, int cells) {
        Printout out = new Printout().table("Problem").data("pattern", null);
        reference.outline().ifPresent(fan -> out.field("pattern", "pattern", fan.pattern(), fan.pattern()));
        return out.nest("problem", of(problem))
                .row("cells", String.valueOf(cells))
                .nest("reference", of(reference));
    }

    /**
     * "left" and "right" are the outermost states, and "interface" is null unless there is exactly one. The text leaves
     * out what is usual, such as a plane or a single ideal gas.
     */
    public static Printout of(Problem problem) {
        InitialData initial = problem.initial();
        List<Region> regions = initial.regions();
        List<Double> interfaces = initial.interfaces();
        Domain domain = problem.domain();
        Printout out = new Printout()
                .data("left", json(regions.get(0)))
                .data("right", json(regions.get(regions.size() - 1)))
                .list(
                        "states",
                        IntStream.range(0, regions.size())
                                .mapToObj(i -> new Printout()
                                        .addData(json(regions.get(i)))
                                        .row(stateName(i, regions.size()), text(regions.get(i))))
                                .toList())
                .field("gamma", "gamma", problem.left().gamma(), materials(problem))
                .data("gammaRight", problem.right().gamma())
                .data("pInfLeft", problem.left().pInf())
                .data("pInfRight", problem.right().pInf())
                .data("interface", interfaces.size() == 1 ? interfaces.get(0) : null)
                .data("interfaces", interfaces)
                .data("energy", initial.energy());
        if (!interfaces.isEmpty()) {
            out.row(interfaces.size() == 1 ? "interface" : "interfaces", positions(problem));
        }
        if (initial.energy() > 0) {
            out.row("blast energy", Printout.number(initial.energy()));
        }
        return out.field("time", "time", problem.time())
                .field("domain", "domain", List.of(domain.start(), domain.end()), text(domain))
                .data("boundary", List.of(domain.left(), domain.right()))
                .data("geometry", domain.geometry());
    }

    private static String stateName(int index, int count) {
        return count == 1 ? "state" : count > 2 ? "state " + (index + 1) : index == 0 ? "left state" : "right state";
    }

    /** The shorter form, for a shock tube. */
    public static Json json(RiemannProblem problem) {
        return new Json()
                .put("left", json(problem.left()))
                .put("right", json(problem.right()))
                .put("gamma", problem.gas().gamma())
                .put("interface", problem.interfaceAt())
                .put("time", problem.time());
    }

    public static Printout of(Reference reference) {
        return new Printout()
                .data("kind", reference.isExact() ? "exact" : "fine-grid")
                .field("description", "reference", reference.description(), reference.description());
    }

    /** A table with a row for each wave that the reference names. */
    public static Printout fronts(Reference reference) {
        Printout out = new Printout();
        if (!reference.fronts().isEmpty()) {
            out.row("wave", "position", "on its left", "on its right");
        }
        DoubleFunction<String> place = Printout.positionsAmong(
                reference.fronts().stream().flatMapToDouble(front -> DoubleStream.of(front.from(), front.to())));
        return out.list(
                "fronts",
                reference.fronts().stream().map(front -> of(front, place)).toList());
    }

    private static Printout of(Front front, DoubleFunction<String> place) {
        String position =
                place.apply(front.from()) + (front.to() == front.from() ? "" : " to " + place.apply(front.to()));
        return new Printout()
                .data("kind", front.kind())
                .data("from", front.from())
                .data("to", front.to())
                .data("left", json(front.left()))
                .data("right", json(front.right()))
                .row(
                        front.kind().toString(),
                        position,
                        front.left().toString(),
                        front.right().toString());
    }

    public static Json json(State state) {
        return json(Region.of(state));
    }

    private static Json json(Region region) {
        return new Json()
                .put("density", value(region.density()))
                .put("velocity", value(region.velocity()))
                .put("pressure", value(region.pressure()));
    }

    private static Object value(Formula formula) {
        return formula.isConstant() ? (Object) formula.at(0) : formula.toString();
    }

    /** The problem on one line. */
    public static String brief(Problem problem) {
        InitialData initial = problem.initial();
        return states(problem)
                + (initial.interfaces().isEmpty() ? "" : " split at " + positions(problem))
                + (initial.energy() > 0 ? " with energy " + Digits.of(initial.energy(), 6) : "")
                + "; gamma " + materials(problem) + "; t = " + Digits.of(problem.time(), 6) + "; "
                + text(problem.domain());
    }

    private static String text(Region region) {
        return region.constant().map(State::toString).orElseGet(region::toString);
    }

    private static String text(Domain domain) {
        return "[" + positionIn(domain).apply(domain.start()) + ", "
                + positionIn(domain).apply(domain.end()) + "], "
                + (domain.geometry() == Geometry.PLANAR ? "" : domain.geometry() + ", ")
                + (domain.left() == domain.right() ? "" : domain.left() + " and ") + domain.right() + " ends";
    }

    private static String positions(Problem problem) {
        return problem.initial().interfaces().stream()
                .map(positionIn(problem.domain())::apply)
                .collect(Collectors.joining(", "));
    }

    private static DoubleFunction<String> positionIn(Domain domain) {
        return Printout.positionsAmong(DoubleStream.of(domain.start(), domain.end()));
    }

    private static String materials(Problem problem) {
        return text(problem.left()) + (problem.left().equals(problem.right()) ? "" : " | " + text(problem.right()));
    }

    private static String text(Material material) {
        return Digits.of(material.gamma(), 6)
                + (material.isIdeal() ? "" : " with p_inf " + Digits.of(material.pInf(), 6));
    }

    /** The initial states from left to right, which stand for a problem that has no name. */
    public static String states(Problem problem) {
        return problem.initial().regions().stream().map(ProblemOutput::text).collect(Collectors.joining(" | "));
    }
}
