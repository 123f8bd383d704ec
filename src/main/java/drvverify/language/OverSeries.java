package drvverify.language;

import drvverify.gas.Digits;
import drvverify.io.Printed;
import drvverify.measure.ConvergenceIndex;
import drvverify.measure.ObservedOrder;
import drvverify.study.Series;
import drvverify.study.UndefinedQuantityException;
import drvverify.study.Value;
import drvverify.study.quantity.Kind;
import drvverify.study.quantity.Nature;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One number from the values that an expression takes along a series. */
record OverSeries(String text, SeriesFunction function, Expression inner) implements Expression {
    static OverSeries of(SeriesFunction function, Expression inner) {
        return new OverSeries(function.title + " of " + Advice.enclosed(inner), function, inner);
    }

    @Override
    public Value value(Scope scope) {
        Series series = scope.series("the " + text);
        List<Value.Amount> amounts = IntStream.range(0, series.members().size())
                .mapToObj(i -> inner.amount(scope.memberOf(series, i)))
                .toList();
        double[] values = amounts.stream().mapToDouble(Value.Amount::number).toArray();
        String listed = "the " + inner.text() + " is "
                + IntStream.range(0, values.length)
                        .mapToObj(i -> Digits.of(values[i], 6) + " " + series.label(i))
                        .collect(Collectors.joining(", "));
        scope.note(listed);
        scope.trace().series.add(listed);
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new UndefinedQuantityException("the " + text + " has no value: " + listed);
        }
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double spread = range.getMax() - range.getMin();
        double number = switch (function) {
            case ORDER ->
                isError(inner)
                        ? slope(series, values, listed)
                        : richardson(scope, series, values, listed, ConvergenceIndex::order);
            case EXTRAPOLATED -> richardson(scope, series, values, listed, ConvergenceIndex::extrapolated);
            case INDEX -> richardson(scope, series, values, listed, ConvergenceIndex::index);
            case SPREAD -> spread;
            case RELATIVE_SPREAD ->
                spread == 0
                        ? 0
                        : spread / Arrays.stream(values).map(Math::abs).min().orElseThrow();
            case REDUCTION ->
                IntStream.range(1, values.length)
                        .mapToDouble(i -> isError(inner)
                                ? Math.abs(values[i - 1] / values[i])
                                : values[i] > 0 ? values[i - 1] / values[i] : Double.NaN)
                        .min()
                        .orElseThrow();
            case RISE -> largestStep(scope, values, 1);
            case FALL -> largestStep(scope, values, -1);
        };
        return new Value.Amount(number, amounts.get(0).timed());
    }

    /** Whether it should tend to zero, as an error does. A sum or a ratio of errors is not taken to. */
    private static boolean isError(Expression expression) {
        return expression.nature().kind().isFault() && expression.all().noneMatch(Arithmetic.class::isInstance);
    }

    private double slope(Series series, double[] values, String listed) {
        double[] steps = series.steps();
        double[] sizes = Arrays.stream(values).map(Math::abs).toArray();
        if (Arrays.stream(sizes).anyMatch(size -> size == 0)
                || Arrays.stream(sizes).allMatch(size -> size <= Printed.ROUNDOFF)) {
            throw new UndefinedQuantityException("an error of zero or of roundoff has no order, and " + listed);
        }
        return ObservedOrder.of(steps, sizes);
    }

    private double richardson(
            Scope scope, Series series, double[] values, String listed, ToDoubleFunction<ConvergenceIndex> figure) {
        ConvergenceIndex index = ConvergenceIndex.of(series.steps(), values);
        double number = figure.applyAsDouble(index);
        if (!Double.isFinite(number)) {
            throw new UndefinedQuantityException("the " + text + " has no value: " + listed + "; " + index);
        }
        scope.note("from the three finest: " + index);
        return number;
    }

    /** A step within roundoff of the values is none. */
    private double largestStep(Scope scope, double[] signed, int sign) {
        boolean sized = isError(inner) && Arrays.stream(signed).anyMatch(value -> value < 0);
        if (sized) {
            scope.note("the trend of a signed defect or error is that of its size");
        }
        double[] values = sized ? Arrays.stream(signed).map(Math::abs).toArray() : signed;
        return IntStream.range(1, values.length)
                .mapToDouble(i -> Equal.isSame(values[i], values[i - 1]) ? 0 : sign * (values[i] - values[i - 1]))
                .max()
                .orElseThrow();
    }

    @Override
    public Nature nature() {
        return switch (function) {
            case EXTRAPOLATED -> inner.nature();
            case SPREAD, RISE, FALL -> new Nature(Kind.VALUE, inner.nature().scale());
            case ORDER, INDEX, RELATIVE_SPREAD, REDUCTION -> Nature.NUMBER;
        };
    }

    @Override
    public List<Expression> parts() {
        return List.of(inner);
    }

    @Override
    public void footprint(Scope scope, List<Object> into) {
        Series series = scope.series("the " + text);
        IntStream.range(0, series.members().size()).forEach(i -> inner.footprint(scope.memberOf(series, i), into));
        into.add(function);
    }
}
