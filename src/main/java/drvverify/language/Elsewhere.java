package drvverify.language;

import drvverify.gas.BadInputException;
import drvverify.io.SchemeText;
import drvverify.study.Run;
import drvverify.study.Series;
import drvverify.study.Subject;
import drvverify.study.Value;
import drvverify.study.quantity.Nature;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** An expression taken of another subject: one that was given a name, or the same one on another grid or with another scheme. */
record Elsewhere(String text, Expression inner, String where, boolean isOfAScheme, UnaryOperator<Scope> move)
        implements Expression {
    private Elsewhere(String text, Expression inner, String where, UnaryOperator<Scope> move) {
        this(text, inner, where, false, move);
    }

    static Elsewhere of(String text, Expression inner, String name, Subject other) {
        return new Elsewhere(text, inner, "of \"" + name + "\"", scope -> scope.on(other));
    }

    static Elsewhere onGrid(String text, Expression inner, String cells) {
        return new Elsewhere(text, inner, "on " + cells + " cells", scope -> {
            // Every member of a series of grids gives the same run.
            Subject any = scope.subject() instanceof Series series && series.isOfGrids()
                    ? series.members().get(0).subject()
                    : scope.single();
            return scope.on(Series.onGrid(any, cells));
        });
    }

    static Elsewhere withScheme(String text, Expression inner, SchemeText.Named scheme) {
        return new Elsewhere(text, inner, "with " + scheme, true, scope -> {
            if (!(scope.single() instanceof Run run) || run.isUserSolver()) {
                throw new BadInputException("only a run of one of our schemes can be taken with " + scheme);
            }
            return scope.on(run.by(run.method()
                    .with(scheme.appliedTo(run.method().scheme()), run.method().drv())));
        });
    }

    static Elsewhere onOutermostGrid(String text, Expression inner, boolean finest) {
        return new Elsewhere(text, inner, finest ? "on the finest grid" : "on the coarsest grid", scope -> {
            Series series = scope.series("the " + text);
            if (!series.isOfGrids()) {
                throw new BadInputException(
                        "the " + text + " needs a series of grids, and this one is of the " + series.setting());
            }
            double[] widths = series.steps();
            Comparator<Integer> byWidth = Comparator.comparingDouble(i -> finest ? widths[i] : -widths[i]);
            return scope.memberOf(
                    series,
                    IntStream.range(0, widths.length).boxed().min(byWidth).orElseThrow());
        });
    }

    @Override
    public Value value(Scope scope) {
        return inner.value(move.apply(scope));
    }

    @Override
    public Nature nature() {
        return inner.nature();
    }

    @Override
    public List<Expression> parts() {
        return List.of(inner);
    }

    @Override
    public void footprint(Scope scope, List<Object> into) {
        inner.footprint(move.apply(scope), into);
    }
}
