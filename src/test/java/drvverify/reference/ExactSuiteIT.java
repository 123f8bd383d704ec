package drvverify.reference;

import static drvverify.reference.Setups.assertClose;
import static drvverify.reference.Setups.exact;
import static drvverify.reference.Setups.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drvverify.gas.Boundary;
import drvverify.gas.Conserved;
import drvverify.gas.ContinuedData;
import drvverify.gas.Domain;
import drvverify.gas.Geometry;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Quadrature;
import drvverify.gas.State;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every exact reference must satisfy. Together these say that it is a weak solution of its problem. */
class ExactSuiteIT {
    static Stream<Named<Problem>> cases() {
        Problem sod = problem("1, 0, 2; 0.125, 0, 0.1", "fixed", 0.2, 0.5);
        Stream<Named<Problem>> planar = Stream.of(
                Named.of("one fan", sod),
                Named.of("cold collision", problem("1, 1, 0; 3, -0.5, 0", "fixed", 0.4, 0.5)),
                Named.of("cold separation", problem("1, -0.3, 0; 3, 0.5, 0", "fixed", 0.4, 0.5)),
                Named.of("hot into cold", problem("1, 0, 1; 0.2, 0, 0", "fixed", 0.2, 0.5)),
                Named.of("cold outruns hot", problem("1, -7, 0; 1, 0, 1", "fixed", 0.05, 0.5)),
                Named.of("two gammas", Setups.between(sod, 2, 0, 1.4, 0)),
                Named.of("stiffened", Setups.between(sod, 4.4, 3, 4.4, 3)),
                Named.of(
                        "water leaves air",
                        Setups.between(problem("9, -4, 1; 1, 4, 1", "fixed", 0.06, 0.5), 4.4, 6, 1.4, 0)),
                Named.of(
                        "water beside a vacuum",
                        Setups.between(problem("0, 0, 0; 9, 0, 1", "fixed", 0.1, 0.5), 4.4, 6, 4.4, 6)),
                Named.of("two blasts", problem("1, 0, 1000; 1, 0, 0.01; 1, 0, 100", "reflecting", 0.002, 0.1, 0.9)),
                Named.of("stream between walls", problem("1, 0.7, 1", "reflecting", 0.2)),
                Named.of("cold stream between walls", problem("1, 0.7, 0", "reflecting", 0.5)),
                Named.of("periodic tube", problem("1, 9, 1; 0.125, 9, 0.1", "periodic", 0.12, 0.5)),
                Named.of(
                        "periodic materials",
                        Setups.between(problem("1, 1, 1; 1, 1, 1", "periodic", 2.7, 0.4), 2, 1, 1.4, 0)),
                Named.of("gas in a vacuum", problem("0, 0, 0; 1, 0, 1; 0, 0, 0", "reflecting", 0.05, 0.4, 0.6)),
                Named.of("uniform", problem("1, 2, 3", "transmissive", 1)),
                Named.of("density wave", problem("1 + 0.2 sin(2 pi x), 1, 1", "periodic", 1.3)),
                Named.of("carried pieces", problem("1 + x, -1, 1; 3, -1, 1", "periodic", 2.2, 0.45)),
                Named.of("carried inflow", problem("2 + sin(7 x), 1, 1", "transmissive", 0.3)),
                Named.of("sound to the right", problem(Setups.sound(Setups.SOUND, 1), "periodic", 0.5)),
                Named.of("sound to the left", problem(Setups.sound(Setups.SOUND, -1), "transmissive", 0.3)),
                Named.of("sound from a jump", problem(Setups.sound("(1.2 - 0.2 x)", 1), "periodic", 0.7)));
        return Stream.concat(planar, Arrays.stream(Geometry.values()).flatMap(ExactSuiteIT::centred));
    }

    private static Stream<Named<Problem>> centred(Geometry geometry) {
        return Stream.concat(
                Stream.of(Named.of(geometry + " Noh", Setups.centred(new State(2, -3, 0), 0, 1.3, geometry, 1, 0.7))),
                Stream.of(1.05, 1.4, 2.0, 7.0, 12.0)
                        .map(gamma -> Named.of(
                                geometry + " Sedov, gamma " + gamma,
                                Setups.centred(new State(2, 0, 0), 0.2 / gamma / gamma, gamma, geometry, 1.2, 0.8))));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void integralsAreThoseOfTheSamples(Problem problem) {
        Reference reference = exact(problem);
        Mesh mesh = mesh(problem, 7);
        Conserved scale = scale(reference, mesh);
        for (int i = 0; i < mesh.cells(); i++) {
            Conserved sampled = Quadrature.adaptive(
                    x -> conserved(reference, x).times(reference.geometry().area(x)),
                    mesh.edge(i),
                    mesh.edge(i + 1),
                    0.05);
            assertSmall(reference.integral(mesh.edge(i), mesh.edge(i + 1)).minus(sampled), scale, 1e-7);
        }
    }

    /** The rate of change of each cell's totals, against the fluxes at its faces and the push of curved walls. */
    @ParameterizedTest
    @MethodSource("cases")
    void everyCellObeysTheConservationLaws(Problem problem) {
        Reference reference = exact(problem);
        double step = 1e-6 * problem.time();
        Reference before = exact(problem.at(problem.time() - step));
        Reference after = exact(problem.at(problem.time() + step));
        Mesh mesh = mesh(problem, 13);
        Geometry geometry = reference.geometry();
        for (int i = 0; i < mesh.cells(); i++) {
            double from = mesh.edge(i);
            double to = mesh.edge(i + 1);
            Conserved rate =
                    after.integral(from, to).minus(before.integral(from, to)).times(0.5 / step);
            double push = geometry == Geometry.PLANAR
                    ? 0
                    : Quadrature.adaptive(
                                    x -> new Conserved(0, 0, reference.at(x).pressure() * geometry.area(x) / x),
                                    from,
                                    to,
                                    0.02)
                            .energy();
            Conserved inflow = flux(reference, from)
                    .minus(flux(reference, to))
                    .plus(new Conserved(0, (geometry.dimensions() - 1) * push, 0));
            assertSmall(rate.minus(inflow).times(problem.time()), scale(reference, mesh), 1e-6);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void itStartsFromTheInitialData(Problem problem) {
        Reference early = exact(problem.at(1e-12));
        Mesh mesh = mesh(problem, 7);
        for (int i = 0; i < mesh.cells(); i++) {
            Conserved initial = ContinuedData.of(problem)
                    .integral(mesh.edge(i), mesh.edge(i + 1))
                    .plus(new Conserved(0, 0, i == 0 ? problem.initial().energy() : 0));
            Conserved found = early.integral(mesh.edge(i), mesh.edge(i + 1));
            assertClose(found.mass(), initial.mass(), 1e-9);
            if (problem.left().equals(problem.right())) {
                assertClose(found.energy(), initial.energy(), 1e-9);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void nothingCrossesAWallAndWhatLeavesAPeriodicEndComesBack(Problem problem) {
        Reference reference = exact(problem);
        Domain domain = problem.domain();
        Conserved first = flux(reference, domain.start());
        Conserved last = flux(reference, domain.end());
        if (domain.isPeriodic()) {
            assertSmall(first.minus(last), scale(reference, mesh(problem, 7)), 1e-10);
        }
        assertThat(domain.left() == Boundary.REFLECTING ? first.mass() : 0).isCloseTo(0, within(1e-14));
        assertThat(domain.right() == Boundary.REFLECTING ? last.mass() : 0).isCloseTo(0, within(1e-14));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void frontsAreInOrderAndHoldTheStatesBesideThem(Problem problem) {
        Reference reference = exact(problem);
        assertThat(reference.isExact()).isTrue();
        assertThat(reference.description()).contains("exact");
        assertThat(reference.fronts()).isSortedAccordingTo(Comparator.comparingDouble(Front::from));
        for (Front front :
                reference.fronts().stream().filter(Front::hasStrength).toList()) {
            double size = 1e-6 * Math.max(front.left().density(), front.right().density());
            assertThat(reference.at(front.from() - 1e-11).density())
                    .isCloseTo(front.left().density(), within(size));
            assertThat(reference.at(front.to() + 1e-11).density())
                    .isCloseTo(front.right().density(), within(size));
        }
    }

    private static Mesh mesh(Problem problem, int cells) {
        return Mesh.uniform(problem.domain().start(), problem.domain().end(), cells);
    }

    private static Conserved conserved(Reference reference, double x) {
        return reference.materialAt(x).conserved(reference.at(x));
    }

    private static Conserved flux(Reference reference, double x) {
        return reference
                .materialAt(x)
                .flux(reference.at(x))
                .times(reference.geometry().area(x));
    }

    private static Conserved scale(Reference reference, Mesh mesh) {
        Conserved total = reference.integral(mesh.start(), mesh.end());
        return new Conserved(total.mass(), Math.sqrt(total.mass() * total.energy()), total.energy());
    }

    private static void assertSmall(Conserved difference, Conserved scale, double tolerance) {
        assertThat(difference.over(scale).largestMagnitude())
                .as("%s", difference)
                .isLessThan(tolerance);
    }
}
