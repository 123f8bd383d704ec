package drvverify.formats.line;

import drvverify.formats.data.Column;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Range;
import drvverify.formats.data.Role;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What the cells of a snapshot cover along some coordinates. Points without widths are taken for the centres of equal cells. */
final class Box {
    private static final int SPACING_STEPS = 30;
    private static final double ROUNDED = 1e-3;
    private static final double SAME_COUNT = 0.02;

    final List<Role> axes;
    /** The width of the narrowest cell. */
    final double spacing;

    private final List<Double> steps;
    private final boolean hasWidths;
    private final List<Range> centres;
    private final List<Range> ends;

    Box(List<Piece> blocks, List<Role> axes) {
        this.axes = axes;
        centres = axes.stream().map(role -> Axis.range(blocks, role)).toList();
        hasWidths = axes.stream()
                .map(Box::width)
                .allMatch(role ->
                        blocks.get(0).has(role) && blocks.get(0).get(role).at(0) > 0);
        steps = hasWidths
                ? axes.stream()
                        .map(role -> Axis.range(blocks, width(role)).least())
                        .toList()
                : evenSteps(blocks);
        spacing = Collections.min(steps);
        ends = IntStream.range(0, axes.size())
                .mapToObj(axis -> findEnds(blocks, axis))
                .toList();
    }

    private static Role width(Role coordinate) {
        return Role.WIDTHS.get(Role.COORDINATES.indexOf(coordinate));
    }

    /** The first step along each axis, if those make a lattice of as many points as there are. */
    private List<Double> evenSteps(List<Piece> blocks) {
        Map<Role, Double> firstSteps = new EnumMap<>(Role.class);
        ToDoubleFunction<Role> step = axis -> firstSteps.computeIfAbsent(axis, role -> firstStep(blocks, role));
        double points = Axis.varying(blocks).stream()
                .mapToDouble(role -> Axis.range(blocks, role).length() / step.applyAsDouble(role) + 1)
                .reduce(1, (product, count) -> product * count);
        boolean isLattice =
                Math.abs(points / blocks.stream().mapToDouble(Piece::rows).sum() - 1) < SAME_COUNT;
        return isLattice
                ? axes.stream()
                        .map(role -> lattice(Axis.range(blocks, role).length(), step.applyAsDouble(role)))
                        .toList()
                : Collections.nCopies(axes.size(), evenSpacing(blocks));
    }

    /** A whole number of steps is more exact than one printed step. */
    private static double lattice(double length, double step) {
        return length / Math.rint(length / step);
    }

    private static double firstStep(List<Piece> blocks, Role role) {
        Range range = Axis.range(blocks, role);
        return blocks.stream()
                .map(block -> block.get(role))
                .flatMapToDouble(x -> IntStream.range(0, x.size()).mapToDouble(row -> x.at(row) - range.least()))
                .filter(step -> step > ROUNDED * ROUNDED * range.length())
                .min()
                .orElseThrow();
    }

    /** The spacing at which a lattice over the points' ranges has as many points as there are. */
    private double evenSpacing(List<Piece> blocks) {
        double[] lengths = Axis.varying(blocks).stream()
                .mapToDouble(role -> Axis.range(blocks, role).length())
                .toArray();
        double rows = blocks.stream().mapToDouble(Piece::rows).sum();
        double step = 0;
        for (int i = 0; i < SPACING_STEPS; i++) {
            double margin = step;
            step = Math.pow(
                    Arrays.stream(lengths).reduce(1, (volume, length) -> volume * (length + margin)) / rows,
                    1.0 / lengths.length);
        }
        return step;
    }

    /** Points that end on 0 are nodes, and the others lie half a cell inside. */
    private Range findEnds(List<Piece> blocks, int axis) {
        Range range = centres.get(axis);
        if (!hasWidths) {
            double half = Math.min(Math.abs(range.least()), Math.abs(range.most())) < ROUNDED * spacing
                    ? 0
                    : steps.get(axis) / 2;
            return new Range(range.least() - half, range.most() + half);
        }
        DoubleSummaryStatistics edges = new DoubleSummaryStatistics();
        for (Piece block : blocks) {
            Column x = block.get(axes.get(axis));
            Column widths = block.get(width(axes.get(axis)));
            for (int row = 0; row < block.rows(); row++) {
                double position = x.at(row);
                if (position == range.least() || position == range.most()) {
                    edges.accept(position - widths.at(row) / 2);
                    edges.accept(position + widths.at(row) / 2);
                }
            }
        }
        return new Range(edges.getMin(), edges.getMax());
    }

    Range ends(int axis) {
        return ends.get(axis);
    }

    /** The widths of a block's cells along an axis. */
    Column widths(Piece block, int axis) {
        return hasWidths ? block.get(width(axes.get(axis))) : Column.constant("", block.rows(), steps.get(axis));
    }
}
