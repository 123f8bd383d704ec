package drvverify.language;

import drvverify.gas.Digits;
import drvverify.io.PrintedTable;
import drvverify.report.Basis;
import drvverify.report.Check;
import drvverify.study.Series;
import drvverify.study.Subject;
import drvverify.study.Value;
import drvverify.study.quantity.Input;
import drvverify.study.quantity.Measurement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One comparison tried on one subject, or on one member of a series.
 *
 * @param quantity what was measured, in words that would measure it again
 */
record Trial(Comparison comparison, Scope scope, Comparison.Result result, String quantity) {
    /** {@code grids} are those that the statement lists, if it lists any. */
    static List<Trial> all(Comparison comparison, Subject subject, String grids, UnaryOperator<Subject> replacement) {
        if (!(subject instanceof Series series)) {
            Scope scope = Scope.of(subject, Scope.NONE, replacement);
            return List.of(new Trial(
                    comparison,
                    scope,
                    comparison.judge(scope),
                    comparison.subject().text()));
        }
        List<Trial> trials = new ArrayList<>();
        for (int member = 0; member < series.members().size(); member++) {
            Scope scope = Scope.of(series, member, replacement);
            Comparison.Result result = comparison.judge(scope);
            boolean ofMember = scope.trace().usedMember;
            boolean ofWhole = comparison.subject().all().anyMatch(OverSeries.class::isInstance);
            String quantity = ofWhole || !ofMember || !series.isOfGrids()
                    ? comparison.subject().text() + (grids.isEmpty() ? "" : " on " + grids + " cells")
                    : Advice.enclosed(comparison.subject()).replaceFirst("^the ", "") + " " + series.label(member);
            trials.add(new Trial(comparison, scope, result, quantity));
            if (!ofMember) {
                break;
            }
            scope.note(
                    result.holds()
                            ? "it is said of each of the " + series.members().size() + " members of the series"
                            : "it fails " + series.label(member));
        }
        return trials;
    }

    /** The first that fails, or else the last. */
    static Trial deciding(List<Trial> trials) {
        return trials.stream().filter(trial -> !trial.holds()).findFirst().orElse(trials.get(trials.size() - 1));
    }

    boolean holds() {
        return result.holds();
    }

    boolean isCircular() {
        return scope.trace().circular;
    }

    /** The statement's result, as this trial shows it. {@code all} are all the statement's trials. */
    Check check(List<Trial> all) {
        List<Measurement> measurements = all.stream()
                .flatMap(trial -> trial.scope.trace().measurements.stream())
                .distinct()
                .toList();
        List<PrintedTable.Cell> cells = comparison
                .expressions()
                .flatMap(Expression::all)
                .flatMap(part -> part instanceof Literal literal ? literal.cell().stream() : Stream.empty())
                .distinct()
                .toList();
        String reference = measurements.stream()
                .filter(measurement -> result.uncertainty() > 0 || measurement.uses(Input.REFERENCE))
                .map(measurement -> measurement.subject().heldAgainst())
                .filter(description -> !description.isEmpty())
                .distinct()
                .collect(Collectors.joining(" and "));
        List<String> notes = Stream.of(
                        scope.trace().notes,
                        trend().filter(any -> !holds()).stream().toList(),
                        fallbacks(measurements),
                        breakdowns(measurements))
                .flatMap(Collection::stream)
                .toList();
        return new Check(
                quantity,
                result.wording(),
                comparison.relation().operands().get(0).source(),
                result.expected(),
                result.measured(),
                result.tolerance(),
                result.holds(),
                false,
                new Basis(
                        cells,
                        measurements,
                        notes,
                        reference,
                        result.uncertainty(),
                        result.undecided(),
                        result.pins(),
                        said(all)
                                + breakdowns(measurements).stream()
                                        .map(how -> "; " + how)
                                        .collect(Collectors.joining()),
                        all.stream()
                                .flatMap(trial ->
                                        Stream.concat(trial.scope.trace().warnings.stream(), trial.tie().stream()))
                                .distinct()
                                .toList()));
    }

    /** Each comparison in full, with its numbers. Of a series it gives every member's value. */
    private static String said(List<Trial> all) {
        return all.stream()
                .collect(Collectors.groupingBy(Trial::comparison, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(trials -> {
                    Trial deciding = deciding(trials);
                    return deciding.scope.trace().series.stream()
                                    .map(values -> values + ", so ")
                                    .collect(Collectors.joining())
                            + deciding.trend().orElseGet(() -> compared(trials, deciding));
                })
                .collect(Collectors.joining("; and "));
    }

    private static String compared(List<Trial> trials, Trial deciding) {
        return Wording.PLAIN.of(deciding.comparison.subject()) + " is "
                + trials.stream()
                        .map(trial -> trial.result.measured() + trial.member())
                        .collect(Collectors.joining(", "))
                + (deciding.verdict().equals(deciding.result.measured().toString())
                        ? ", as claimed"
                        : ", which is " + deciding.verdict())
                + (trials.size() > 1 && !deciding.holds() ? deciding.member() : "");
    }

    /** A warning if the two sides of a ranking are one number but for roundoff. */
    private Optional<String> tie() {
        boolean isRanking = comparison.relation() instanceof Bound bound
                && bound.operands().get(0).isMeasured()
                && (bound.strict()
                        || comparison
                                .expressions()
                                .flatMap(Expression::all)
                                .anyMatch(part -> part instanceof Elsewhere moved && moved.isOfAScheme()));
        return isRanking
                        && holds()
                        && result.measured() instanceof Value.Amount left
                        && result.expected() instanceof Value.Amount right
                        && left.number() != 0
                        && Equal.isSame(left.number(), right.number())
                ? Optional.of("both sides are " + left + " but for roundoff, so this ranks nothing")
                : Optional.empty();
    }

    /** A bound of zero on the largest step along a series, in the words of a trend. */
    private Optional<String> trend() {
        if (!(comparison.subject() instanceof OverSeries over
                && Set.of(SeriesFunction.RISE, SeriesFunction.FALL).contains(over.function())
                && comparison.relation() instanceof Bound bound
                && bound.upper()
                && result.expected().equals(new Value.Amount(0))
                && !result.undecided())) {
            return Optional.empty();
        }
        String verb = (over.function() == SeriesFunction.RISE) == bound.strict() ? "decrease" : "increase";
        return Optional.of(
                bound.strict()
                        ? "it " + (holds() ? verb + "s" : "does not " + verb) + " at every step"
                        : "it " + (holds() ? "never " + verb + "s" : verb + "s at some step"));
    }

    private String member() {
        return scope.trace().usedMember && scope.subject() instanceof Series series
                ? " " + series.label(scope.member())
                : "";
    }

    private String verdict() {
        Relation relation = comparison.relation().affirmed();
        String sources = relation.operands().stream()
                .limit(relation instanceof Between ? 2 : 1)
                .filter(operand -> operand.all().count() > (operand instanceof Bracketed ? 2 : 1)
                        || operand.isMeasured()
                        || (operand instanceof Literal literal && literal.cell().isPresent()))
                .map(Wording.PLAIN::of)
                .collect(Collectors.joining("; "));
        String cells = relation instanceof Near near && near.kind() == Near.Kind.CELLS
                ? " (" + near.amount().text() + (near.amount().text().equals("1") ? " cell)" : " cells)")
                : "";
        String wording = result.wording()
                + (sources.isEmpty() ? "" : " (" + sources + ")")
                + (result.tolerance() == 0 || relation instanceof Between
                        ? ""
                        : " within " + Digits.of(result.tolerance(), 3) + cells);
        if (result.undecided()) {
            return "not certainly " + wording;
        }
        return result.holds()
                ? wording
                : wording.startsWith("not ") ? wording.substring("not ".length()) : "not " + wording;
    }

    private static List<String> fallbacks(List<Measurement> measurements) {
        return measurements.stream().anyMatch(Measurement::isOfFallback)
                ? List.of(
                        "the closure fell back, so the reconstruction is the baseline and the refined positions are the initial ones")
                : List.of();
    }

    private static List<String> breakdowns(List<Measurement> measurements) {
        return measurements.stream().flatMap(one -> one.breakdown().stream()).toList();
    }
}
