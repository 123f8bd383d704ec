package drvverify.study.readings;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.cache.Memo;
import drvverify.gas.Simulation;
import drvverify.study.Lab;
import drvverify.study.Method;
import drvverify.study.Run;
import drvverify.study.RunSetting;
import drvverify.study.Search;
import drvverify.study.SearchResult;
import drvverify.study.Subject;
import drvverify.study.quantity.Measurement;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A run or a search again, with readings dropped or adopted. Other subjects owe nothing to the paper's text. */
@API(status = INTERNAL)
public final class Variants {
    /** A run of more cells is not solved again under another reading, and nor is any search. */
    private static final int MOST_CELLS = 2000;

    /** A larger search is not even reconstructed again, since the lab has not kept its solves. */
    private static final int MOST_CASES = 1000;

    /** A search draws its own tubes. */
    private record Inputs(Optional<Simulation> tube, Method method) {
        Inputs without(Set<Reading> readings) {
            return new Inputs(
                    tube.map(one -> LetterOfTheText.without(readings, one)), LetterOfTheText.without(readings, method));
        }

        Inputs with(Set<Reading> readings) {
            return new Inputs(
                    tube.map(one -> LetterOfTheText.with(readings, one)), LetterOfTheText.with(readings, method));
        }
    }

    private final Lab lab;
    private final Memo<Search, SearchResult> searches = new Memo<>();

    public Variants(Lab lab) {
        this.lab = lab;
    }

    /** The readings that the subject ran with. */
    Set<Reading> used(Subject subject) {
        return changing(subject, Inputs::without);
    }

    /** The readings in whose place the subject follows the letter of the text. */
    Set<Reading> unused(Subject subject) {
        return changing(subject, Inputs::with);
    }

    /** The readings that may bear on a measurement, and that {@link #without} leaves in place: for their cost, or because the text offers nothing else. */
    Set<Reading> untried(Measurement measurement) {
        Set<Reading> readings = used(measurement.subject());
        readings.removeIf(reading -> isCheap(reading, measurement.subject()));
        if (measurement.subject() instanceof Run) {
            readings.removeIf(reading -> reading.solverSetting()
                    .filter(measurement.settingsUsed()::has)
                    .isEmpty());
        }
        if (measurement.subject() instanceof Run run
                && run.isShockTube()
                && measurement.settingsUsed().has(RunSetting.SCHEME)) {
            readings.addAll(Reading.builtInto(run.method().scheme().scheme()));
        }
        return readings;
    }

    Subject without(Set<Reading> readings, Subject subject) {
        return changed(subject, readings, Inputs::without);
    }

    Subject with(Set<Reading> readings, Subject subject) {
        return changed(subject, readings, Inputs::with);
    }

    private static Set<Reading> changing(Subject subject, BiFunction<Inputs, Set<Reading>, Inputs> change) {
        return Readings.setOf(inputs(subject).stream()
                .flatMap(inputs -> Stream.of(Reading.values())
                        .filter(reading ->
                                !change.apply(inputs, Set.of(reading)).equals(inputs))));
    }

    private Subject changed(Subject subject, Set<Reading> readings, BiFunction<Inputs, Set<Reading>, Inputs> change) {
        Set<Reading> cheap = Readings.setOf(readings.stream().filter(reading -> isCheap(reading, subject)));
        return inputs(subject)
                .flatMap(inputs -> Optional.of(change.apply(inputs, cheap)).filter(other -> !other.equals(inputs)))
                .map(other -> subject instanceof SearchResult result
                        ? searched(result.search(), other.method)
                        : lab.run(other.tube.orElseThrow(), other.method))
                .orElse(subject);
    }

    private SearchResult searched(Search search, Method method) {
        return searches.get(
                new Search(search.cases(), search.seed(), method, search.claim(), search.problems()),
                other -> other.run(lab, Runtime.getRuntime().availableProcessors(), fraction -> {}));
    }

    private static Optional<Inputs> inputs(Subject subject) {
        if (subject instanceof SearchResult result) {
            return Optional.of(new Inputs(Optional.empty(), result.search().method()));
        }
        return subject instanceof Run run && run.isShockTube()
                ? Optional.of(new Inputs(Optional.of(run.simulation()), run.method()))
                : Optional.empty();
    }

    private static boolean isCheap(Reading reading, Subject subject) {
        if (subject instanceof SearchResult result) {
            return reading.solverSetting().isEmpty() && result.search().cases() <= MOST_CASES;
        }
        return reading.solverSetting().isEmpty()
                || inputs(subject).flatMap(Inputs::tube).stream().allMatch(tube -> tube.cells() <= MOST_CELLS);
    }
}
