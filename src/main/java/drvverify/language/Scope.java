package drvverify.language;

import drvverify.gas.BadInputException;
import drvverify.language.names.QuantityNames;
import drvverify.study.Series;
import drvverify.study.Subject;
import drvverify.study.Value;
import drvverify.study.quantity.Measurement;
import drvverify.study.quantity.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Where the quantities of an expression are measured.
 *
 * @param member which member of a series is meant; {@link #NONE} if the subject is no series, or none is
 * @param level 0 for the reference itself, and 1, 2 and so on for its coarser versions
 * @param free whether the member is the one that the whole statement is being tried on
 */
record Scope(Subject subject, int member, int level, boolean free, Trace trace) {
    static final int NONE = -1;

    static Scope of(Subject subject, int member, UnaryOperator<Subject> replacement) {
        return new Scope(subject, member, 0, true, new Trace(replacement));
    }

    Value measure(Quantity quantity) {
        Measurement measurement = new Measurement(trace.replacement.apply(single()), quantity);
        trace.measurements.add(measurement);
        List<Measurement> coarser = measurement.againstCoarser();
        trace.coarser = Math.max(trace.coarser, coarser.size());
        return QuantityNames.value(
                level == 0 || coarser.isEmpty() ? measurement : coarser.get(Math.min(level, coarser.size()) - 1));
    }

    /** The member that is meant, or else the subject. */
    Subject single() {
        if (subject instanceof Series series && member != NONE) {
            trace.usedMember |= free;
            return series.members().get(member).subject();
        }
        return subject;
    }

    Series series(String neededFor) {
        return Series.of(subject)
                .orElseThrow(
                        () -> new BadInputException(
                                neededFor
                                        + " needs a series: first say \"When it is run on 100, 200 and 400 cells\", or name snapshots of several resolutions"));
    }

    Scope memberOf(Series series, int index) {
        return new Scope(series, index, level, false, trace);
    }

    /** On another subject. Two series of the same values are taken member by member. */
    Scope on(Subject other) {
        boolean alike = subject instanceof Series one
                && other instanceof Series two
                && labels(one).equals(labels(two));
        return new Scope(other, alike ? member : NONE, level, free, trace);
    }

    /** The same scope against a coarser reference, with a trace of its own. */
    Scope atLevel(int other) {
        return new Scope(subject, member, other, free, new Trace(trace.replacement));
    }

    void note(String note) {
        trace.notes.add(note);
    }

    /** Records in the trace whether two expressions are one quantity of one subject, apart from constants. */
    void watchForCircle(Expression first, Expression second) {
        List<Object> measured = footprint(first);
        trace.circular |= !measured.isEmpty() && measured.equals(footprint(second));
    }

    private List<Object> footprint(Expression expression) {
        List<Object> parts = new ArrayList<>();
        expression.footprint(this, parts);
        return parts;
    }

    private static List<String> labels(Series series) {
        return IntStream.range(0, series.members().size())
                .mapToObj(series::label)
                .toList();
    }
}
