package drvverify.steps;

import drvverify.gas.BadInputException;
import drvverify.gas.CellValues;
import drvverify.language.names.QuantityNames;
import drvverify.scheme.BreakdownException;
import drvverify.study.Run;
import drvverify.study.Series;
import drvverify.study.Subject;
import drvverify.study.UndefinedQuantityException;
import drvverify.study.quantity.ProfileMeasure;
import drvverify.study.quantity.ProfileQuery;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Papers call several things "the L1 error", and seldom say which. This finds the one under which a column of errors holds. */
final class OtherConventions {
    private OtherConventions() {}

    /** Words that complete "would match", if another norm or the other kind of cell values passes the test. */
    static Optional<String> matching(String quantity, Subject subject, BiPredicate<String, Subject> test) {
        List<String> norms = norms(quantity);
        return passing(norms, subject, test)
                .map(names -> "as the " + names)
                .or(() -> single(subject).flatMap(run -> {
                    CellValues other =
                            run.simulation().isAveraged() ? CellValues.POINT_VALUES : CellValues.CELL_AVERAGES;
                    return passing(norms, run.on(run.simulation().with(other)), test)
                            .map(names -> "as the " + names + ", " + "after the step \"Given " + other + "\"");
                }));
    }

    /** The quantity itself is among them. */
    private static List<String> norms(String quantity) {
        Stream<String> others = QuantityNames.resolve(quantity).query().stream()
                .flatMap(query -> Stream.of(ProfileMeasure.values())
                        .filter(ProfileMeasure::isNorm)
                        .map(query::by))
                .flatMap(query -> Stream.concat(
                        Stream.of(query),
                        query.relative().filter(any -> !query.measure().isMean()).stream()))
                .map(ProfileQuery::toString);
        return Stream.concat(Stream.of(quantity), others).distinct().toList();
    }

    private static Optional<Run> single(Subject subject) {
        Subject first = subject instanceof Series series && series.isOfGrids()
                ? series.members().get(0).subject()
                : subject;
        return first instanceof Run run ? Optional.of(run) : Optional.empty();
    }

    private static Optional<String> passing(List<String> norms, Subject subject, BiPredicate<String, Subject> test) {
        return norms.stream()
                .filter(norm -> {
                    try {
                        return test.test(norm, subject);
                    } catch (BadInputException | BreakdownException | UndefinedQuantityException noValue) {
                        return false;
                    }
                })
                .reduce((one, other) -> one + " or the " + other);
    }
}
