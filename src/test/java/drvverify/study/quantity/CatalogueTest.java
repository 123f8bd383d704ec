package drvverify.study.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drvverify.Fixtures;
import drvverify.drv.Closure;
import drvverify.drv.DrvSettings;
import drvverify.drv.Reconstructor;
import drvverify.gas.BadInputException;
import drvverify.gas.Simulation;
import drvverify.scheme.FiniteVolumeSolver;
import drvverify.scheme.Scheme;
import drvverify.study.Lab;
import drvverify.study.Method;
import drvverify.study.Run;
import drvverify.study.UndefinedQuantityException;
import drvverify.study.Value;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds what each quantity of a run declares against what measuring it really does. */
class CatalogueTest {
    private static final Simulation SOD = Fixtures.spec("sod").cells(64).simulation();
    private static final Method CLOSURE = Method.of(Scheme.WENO5, DrvSettings.of(Closure.ADAPTIVE), false);

    /** Thrown in place of a solve or a reconstruction. */
    private static final class Needed extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    @Test
    void aQuantityNeedsASolveExactlyIfItSaysSo() {
        Run run = new Lab(FiniteVolumeSolver.fastest(), Reconstructor::new, fraction -> {
                    throw new Needed();
                })
                .run(SOD, CLOSURE);

        assertThat(misdeclared(run, Input::needsSolve)).isEmpty();
    }

    @Test
    void aQuantityNeedsTheReconstructionExactlyIfItSaysSo() {
        Run run = new Lab(
                        FiniteVolumeSolver.fastest(),
                        settings -> {
                            throw new Needed();
                        },
                        fraction -> {})
                .run(SOD, CLOSURE);

        assertThat(misdeclared(run, Input::needsReconstruction)).isEmpty();
    }

    @Test
    void eachValueIsOfItsDeclaredKind() {
        List<Measurement> all = measurable(new Lab().run(SOD, CLOSURE));

        assertThat(all).hasSizeGreaterThan(500).allSatisfy(measurement -> {
            Value value = measurement.value().orElseThrow();
            Kind kind = measurement.quantity().nature().kind();
            assertThat(value instanceof Value.Word)
                    .as(measurement.quantity().name())
                    .isEqualTo(kind == Kind.WORD);
            if (value instanceof Value.Amount amount && (kind == Kind.COUNT || kind == Kind.ERROR)) {
                assertThat(amount.number())
                        .as(measurement.quantity().name())
                        .isNotNegative()
                        .matches(number -> kind == Kind.ERROR || number == Math.rint(number));
            }
        });
    }

    @Test
    void aLengthScalesWithTheDomainAndAPureNumberDoesNot() {
        Run run = new Lab().run(SOD, CLOSURE);
        Run twiceAsLong = run.on(Fixtures.spec("sod")
                .cells(64)
                .domain(-1, 1)
                .time(2 * SOD.problem().time())
                .simulation());

        assertThat(measurable(run))
                .filteredOn(measurement ->
                        measurement.quantity().nature().scale() != Scale.FLOW && !measurement.uses(Input.CLOCK))
                .hasSizeGreaterThan(100)
                .allSatisfy(measurement -> {
                    if (measurement.value().orElseThrow() instanceof Value.Amount amount
                            && new Measurement(twiceAsLong, measurement.quantity())
                                            .value()
                                            .orElseThrow()
                                    instanceof Value.Amount scaled) {
                        double factor = measurement.quantity().nature().scale() == Scale.LENGTH ? 2 : 1;
                        assertThat(scaled.number())
                                .as(measurement.quantity().name())
                                .isCloseTo(factor * amount.number(), within(1e-9 + 1e-6 * Math.abs(amount.number())));
                    }
                });
    }

    private static List<String> misdeclared(Run run, Predicate<Input> needs) {
        return measurable(new Lab().run(SOD, CLOSURE)).stream()
                .map(sound -> new Measurement(run, sound.quantity()))
                .filter(measurement -> isStopped(measurement)
                        != Stream.of(Input.values()).filter(needs).anyMatch(measurement::uses))
                .map(measurement -> measurement.quantity().name())
                .toList();
    }

    private static boolean isStopped(Measurement measurement) {
        try {
            measurement.value();
            return false;
        } catch (Needed e) {
            return true;
        }
    }

    private static List<Measurement> measurable(Run run) {
        return Catalogue.spellings().values().stream()
                .distinct()
                .map(quantity -> new Measurement(run, quantity))
                .filter(CatalogueTest::hasValue)
                .toList();
    }

    private static boolean hasValue(Measurement measurement) {
        try {
            return measurement.value().isPresent();
        } catch (BadInputException | UndefinedQuantityException notOfThisRun) {
            return false;
        }
    }
}
