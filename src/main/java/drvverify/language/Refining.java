package drvverify.language;

import drvverify.gas.BadInputException;
import drvverify.study.Series;
import drvverify.study.Value;
import drvverify.study.quantity.Nature;
import java.util.List;
import java.util.stream.IntStream;

/** An expression whose trend is said to be "with resolution", which is that of its series only if the grids get finer. */
record Refining(Expression inner) implements Expression {
    @Override
    public String text() {
        return inner.text();
    }

    @Override
    public Value value(Scope scope) {
        Series series = scope.series("the " + text());
        double[] widths = series.isOfGrids() ? series.steps() : new double[0];
        if (widths.length == 0 || IntStream.range(1, widths.length).anyMatch(i -> widths[i] > widths[i - 1])) {
            throw new BadInputException("a trend with resolution needs a series of grids, listed from coarse to fine");
        }
        return inner.value(scope);
    }

    @Override
    public Nature nature() {
        return inner.nature();
    }

    @Override
    public List<Expression> parts() {
        return List.of(inner);
    }
}
