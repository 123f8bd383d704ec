package drvverify.diagnosis;

import static drvverify.diagnosis.Checks.check;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import drvverify.Fixtures;
import drvverify.drv.Closure;
import drvverify.drv.DrvSettings;
import drvverify.gas.BadInputException;
import drvverify.gas.Boundary;
import drvverify.gas.Geometry;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.io.ProblemDraft;
import drvverify.io.ProblemText;
import drvverify.measure.ConvergenceIndex;
import drvverify.reference.Reference;
import drvverify.reference.References;
import drvverify.scheme.Scheme;
import drvverify.study.Parameter;
import drvverify.study.SnapshotCheck;
import drvverify.study.SolverCheck;
import drvverify.study.UndefinedQuantityException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The check of problems that are more than one fan in one gas. */
class OtherProblemsIT {
    private static final OutsideSolver OUTSIDE =
            new OutsideSolver(OutsideSolver.Slope.MINMOD, OutsideSolver.Flux.HLLC, 1e-5, 3);
    private static final List<Boundary> WALLS = List.of(Boundary.REFLECTING, Boundary.REFLECTING);

    @ParameterizedTest
    @CsvSource({
        "noh, PLANAR",
        "noh, CYLINDRICAL",
        "noh, SPHERICAL",
        "sedov, PLANAR",
        "sedov, CYLINDRICAL",
        "sedov, SPHERICAL",
        "two-gammas, PLANAR",
        "water-air, PLANAR",
        "density-wave, PLANAR",
        "sound-wave, PLANAR"
    })
    void aSoundRunPassesAndAWrongTimeIsNamed(String name, Geometry geometry) {
        ProblemDraft spec = Fixtures.spec(name).geometry(geometry);
        double time = spec.problem().time();
        Profile run = Fixtures.printed(OUTSIDE.solve(spec.problem(), 120));
        SnapshotCheck sound = check(run, spec);
        assertThat(sound.reasons()).isEmpty();
        assertThat(sound.conclusive()).isTrue();
        assertThat(sound.reference().isExact()).isTrue();

        SnapshotCheck wrong = check(run, spec.time(0.85 * time));
        assertThat(wrong.reasons()).last().asString().startsWith("the data fit time");
        assertThat(wrong.implied().get(Parameter.TIME)).isCloseTo(time, withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shu-osher", "woodward-colella"})
    void aFineGridTellsTheTimeToo(String name) {
        ProblemDraft spec = Fixtures.spec(name);
        SnapshotCheck sound = check(Checks.solved(spec, 400, Scheme.MUSCL), spec);
        assertThat(sound.reasons()).isEmpty();
        assertThat(sound.timeErrorCaught()).isLessThanOrEqualTo(0.05);
        assertThat(sound.notes()).anyMatch(note -> note.contains("reference is itself uncertain"));

        double early = 0.95 * spec.problem().time();
        SnapshotCheck stopped = check(Checks.solved(spec.copy().time(early), 400, Scheme.MUSCL), spec);
        assertThat(stopped.implied().get(Parameter.TIME)).isCloseTo(early, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"still-contact", "moving-contact", "slow-shock", "leblanc", "peak", "shu-osher"})
    void theMostDiffusiveSchemeOnCoarseGridsIsNotBlamed(String name) {
        OutsideSolver rusanov = new OutsideSolver(OutsideSolver.Slope.NONE, OutsideSolver.Flux.RUSANOV);
        ProblemDraft spec = Fixtures.spec(name);
        assertThat(check(Stream.of(50, 100, 200).map(cells -> rusanov.solve(spec.problem(), cells)), spec)
                        .reasons())
                .isEmpty();
    }

    @Test
    void whatAnOuterEndHasSpoiltIsLeftOut() {
        ProblemDraft sphere = Fixtures.spec("noh").geometry(Geometry.SPHERICAL);
        Profile exact = Checks.exact(sphere, 400);
        // An end that copies its cell lets the density there grow as exp(2t), and not as (1 + t)^2.
        Profile spoilt = Profile.of(exact.mesh(), i -> {
            double x = exact.mesh().centre(i);
            return x < 0.4 ? exact.state(i) : new State(Math.exp(2 * (x - 0.4)) / (x * x), -1, 0);
        });
        assertThat(check(spoilt, sphere).reasons()).isEmpty();
        assertThat(check(spoilt, sphere).notes()).anyMatch(note -> note.contains("leaves out what has come in"));
        assertThat(check(spoilt, sphere.time(0.55)).consistent()).isFalse();
    }

    @Test
    void aThinShellFarFromItsPlaceIsCaughtOnACoarseGrid() {
        ProblemDraft sphere = Fixtures.spec("sedov").geometry(Geometry.SPHERICAL);
        Profile run = OUTSIDE.solve(sphere.copy().time(0.6).problem(), 60);
        assertThat(List.of(0.1, 0.3, 0.45, 0.8, 1.0, 1.5))
                .allMatch(
                        time -> Calibration.fails(run, sphere.copy().time(time).problem()));
    }

    @Test
    void theGeometryAndTheEnergyOfABlastAreNamed() {
        ProblemDraft cylinder = Fixtures.spec("sedov").geometry(Geometry.CYLINDRICAL);
        Profile run = OUTSIDE.solve(cylinder.problem(), 100);
        assertThat(check(run, Fixtures.spec("sedov")).reasons())
                .last()
                .asString()
                .endsWith("give --geometry cylindrical");
        assertThat(check(run, cylinder.energy(0.5)).reasons())
                .last()
                .asString()
                .startsWith("the data fit energy = 0.31");
    }

    @Test
    void nodesOnTheCentreAndPartsOfADomainAreHeldAgainstTheWhole() {
        ProblemDraft sphere = Fixtures.spec("sedov").geometry(Geometry.SPHERICAL);
        Reference blast = References.of(sphere.problem());
        assertThat(check(blast.sample(Mesh.uniform(-0.002, 1.202, 301)), sphere).reasons())
                .isEmpty();
        assertThat(check(blast.sample(Mesh.uniform(0.5, 1.1, 200)), sphere).reasons())
                .isEmpty();
        assertThat(check(blast.sample(Mesh.uniform(0, 2, 300)), sphere).reasons())
                .isEmpty();

        ProblemDraft wave = Fixtures.spec("density-wave").time(0.3);
        for (Mesh nodes :
                List.of(Mesh.uniform(-0.005, 1.005, 101), Mesh.uniform(-0.005, 0.995, 100), Mesh.uniform(-1, 1, 100))) {
            assertThat(check(References.of(wave.problem()).sample(nodes), wave).reasons())
                    .isEmpty();
        }
    }

    @Test
    void wavesThatHaveMetAnEndAreRecognised() {
        ProblemDraft open = Fixtures.spec("sod").time(0.45);
        ProblemDraft closed = open.copy().boundaries(WALLS);
        Profile reflected = Checks.solved(closed, 128, Scheme.MUSCL);
        assertThat(check(reflected, open).reasons())
                .last()
                .asString()
                .contains("met the boundary", "walls would fit", "--boundary reflecting");
        assertThat(check(reflected, Fixtures.spec("sod")).reasons())
                .last()
                .asString()
                .contains("--boundary reflecting --time 0.45");
        assertThat(check(reflected, closed).reasons()).isEmpty();
        assertThat(check(OUTSIDE.solve(open.problem(), 128), closed).reasons())
                .last()
                .asString()
                .contains("open ends would fit");

        Profile onUnit = Checks.moved(reflected, 0.5);
        assertThat(check(onUnit, open).reasons()).last().asString().contains("walls would fit");
        assertThat(check(onUnit, closed).implied().get(Parameter.INTERFACE)).isCloseTo(0.5, within(1e-6));
        assertThatThrownBy(() -> check(onUnit, Fixtures.spec("sod").boundaries(WALLS)))
                .hasMessageContaining("state the time");

        Profile justBack = Checks.solved(closed.copy().time(0.31), 200, Scheme.FIRST_ORDER);
        assertThat(check(justBack, Fixtures.spec("sod").time(0.31)).reasons())
                .last()
                .asString()
                .contains("walls would fit");

        ProblemDraft ring = Fixtures.spec("sod").time(0.1).boundaries(List.of(Boundary.PERIODIC, Boundary.PERIODIC));
        assertThat(check(
                                Checks.solved(ring, 128, Scheme.MUSCL),
                                Fixtures.spec("sod").time(0.1))
                        .reasons())
                .last()
                .asString()
                .contains("--boundary periodic");
    }

    @Test
    void aSmoothWaveMayBeDampedButMayNotGrow() {
        ProblemDraft wave = Fixtures.spec("density-wave");
        SnapshotCheck damped = check(Checks.solved(wave, 100, Scheme.FIRST_ORDER), wave);
        assertThat(damped.reasons()).isEmpty();
        assertThat(damped.notes())
                .anyMatch(note -> note.contains("of its height"))
                .anyMatch(note -> note.contains("whole period"));
        for (String amplitude : List.of("0.22", "0.1")) {
            ProblemDraft other = wave.copy().regions(ProblemText.regions("1 + " + amplitude + " sin(2 pi x), 1, 1"));
            assertThat(check(Checks.exact(other, 400), wave).consistent())
                    .as(amplitude)
                    .isFalse();
        }
    }

    @Test
    void aSolverThatMovedNothingIsNotConfirmedByAWholePeriod() {
        Simulation wave = Fixtures.spec("density-wave").simulation();
        SnapshotCheck idle = check(wave.problem().initialProfile(wave.mesh()), Fixtures.spec("density-wave"));
        assertThat(idle.conclusive()).isFalse();
        assertThat(idle.sharpness().orElseThrow()).contains("moved nothing");
    }

    @ParameterizedTest
    @CsvSource({"FIRST_ORDER, 100, 1", "WENO5, 20, 4.8"})
    void threeGridsGiveTheOrderAndAnIndexThatCoversTheError(Scheme scheme, int coarsest, double order) {
        ProblemDraft wave = Fixtures.spec("density-wave").time(0.4);
        SolverCheck check =
                check(Stream.of(1, 2, 4).map(factor -> Checks.solved(wave, factor * coarsest, scheme)), wave);
        assertThat(check.reasons()).isEmpty();
        assertThat(check.observedOrder()).isCloseTo(order, within(0.25));
        ConvergenceIndex index = check.convergence(Refinement.Gauge.RMS_DENSITY).orElseThrow();
        double exact = Math.sqrt(1.02);
        assertThat(Math.abs(index.finest() - exact)).isLessThan(index.band());
        assertThat(Math.abs(index.extrapolated() - exact)).isLessThan(0.5 * Math.abs(index.finest() - exact));
    }

    @Test
    void cellAveragesOfASmoothWaveKeepTheirOrder() {
        ProblemDraft wave = Fixtures.spec("density-wave").time(0.4);
        Reference exact = References.of(wave.problem());
        Stream<Profile> fourthOrder = Stream.of(20, 40, 80)
                .map(cells -> Mesh.uniform(0, 1, cells))
                .map(mesh -> Profile.of(
                        mesh,
                        i -> new State(
                                exact.integral(mesh.edge(i), mesh.edge(i + 1)).mass() / mesh.width(i)
                                        + Math.pow(mesh.width(i), 4) * Math.sin(2 * Math.PI * mesh.centre(i)),
                                1,
                                1)));
        assertThat(check(fourthOrder, wave).observedOrder()).isCloseTo(4, within(0.05));
    }

    @Test
    void whatBelongsToOneFanIsRefused() {
        SnapshotCheck noh = check(Checks.exact(Fixtures.spec("noh"), 100), Fixtures.spec("noh"));
        assertThatThrownBy(noh::exact).isInstanceOf(UndefinedQuantityException.class);
        assertThatThrownBy(noh::problem).isInstanceOf(UndefinedQuantityException.class);
        assertThatThrownBy(noh::measured).isInstanceOf(UndefinedQuantityException.class);
        assertThatThrownBy(() -> noh.sharpen(DrvSettings.of(Closure.CHECKED), false))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("closure is meant for");
    }
}
