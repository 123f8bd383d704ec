package drvverify.formats.line;

import drvverify.formats.data.Column;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Range;
import drvverify.formats.data.Role;
import drvverify.gas.Digits;
import drvverify.gas.Geometry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The point about which a flow is symmetric. It is found from the data alone: of a few likely points, the one about which
 * cells at the same radius differ least, and the gas moves most nearly along the radius.
 *
 * @param point a coordinate for each axis of the box
 */
record Centre(Box box, List<Double> point) {
    private static final int SAMPLED_ROWS = 200_000;
    /** A prime, whose multiples pick rows from all over a lattice. */
    private static final long SCATTERING = 2_654_435_761L;
    /** The flow varies along a coordinate that explains this share of what the best one does. */
    private static final double VARIES = 0.05;
    /** A cell is in the midst of the flow if it departs from the usual value by this share of the largest departure. */
    private static final double DISTURBED = 0.3;
    // On a line through a centre, folding leaves less than this share of the variance, and the velocities cancel to
    // less than that.
    private static final double FOLDED_VARIANCE = 0.25;
    private static final double NET_VELOCITY = 0.5;
    private static final int LEAST_CELLS = 8;

    /** The centre of a flow that fills a plane or a volume; empty if it varies along one axis only. */
    static Optional<Centre> ofField(List<Piece> blocks, Hints stated) {
        List<Role> varying = Axis.varying(blocks);
        if (!stated.welcome().centre()
                || varying.size() < 2
                || stated.welcome().geometry().equals(Optional.of(Geometry.PLANAR))
                || Axis.isLine(blocks)) {
            return Optional.empty();
        }
        List<Piece> sample = sample(blocks);
        List<Role> axes = Axis.explaining(sample, varying, VARIES);
        return axes.size() < 2
                ? Optional.empty()
                : candidates(blocks, sample, new Box(blocks, axes)).stream()
                        .map(centre -> Map.entry(centre, centre.unexplained(sample) + centre.across(sample)))
                        .min(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey);
    }

    /** The centre of a line that has the same flow on both sides of it. */
    static Optional<Centre> ofLine(List<Piece> line) {
        Column velocity = line.get(0).get(Role.VELOCITY_X);
        double net =
                IntStream.range(0, velocity.size()).mapToDouble(velocity::at).sum();
        double gross = IntStream.range(0, velocity.size())
                .mapToDouble(row -> Math.abs(velocity.at(row)))
                .sum();
        if (Math.abs(net) > NET_VELOCITY * gross) {
            return Optional.empty();
        }
        List<Piece> sample = sample(line);
        Box box = new Box(line, List.of(Role.X));
        // Without velocities, the peak behind a single shock could pass for a centre.
        List<Double> points = gross > 0
                ? likely(line, sample, box, 0)
                : List.of(0.0, box.ends(0).middle());
        return points.stream()
                .filter(x -> Math.min(x - box.ends(0).least(), box.ends(0).most() - x) > LEAST_CELLS * box.spacing)
                .map(x -> new Centre(box, List.of(x)))
                .map(centre -> Map.entry(centre, centre.unexplained(sample)))
                .filter(found -> found.getValue() < FOLDED_VARIANCE)
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static List<Piece> sample(List<Piece> blocks) {
        double share = SAMPLED_ROWS / blocks.stream().mapToDouble(Piece::rows).sum();
        return share >= 1
                ? blocks
                : blocks.stream()
                        .map(block -> block.view(
                                (int) Math.ceil(share * block.rows()), row -> (int) (row * SCATTERING % block.rows())))
                        .toList();
    }

    private static List<Centre> candidates(List<Piece> blocks, List<Piece> sample, Box box) {
        List<List<Double>> points = List.of(List.of());
        for (int axis = 0; axis < box.axes.size(); axis++) {
            List<Double> along = likely(blocks, sample, box, axis);
            points = points.stream()
                    .flatMap(start -> along.stream()
                            .map(x ->
                                    Stream.concat(start.stream(), Stream.of(x)).toList()))
                    .toList();
        }
        return points.stream().map(point -> new Centre(box, point)).toList();
    }

    /** The origin, the middle, either end, or else the midst of the flow. */
    private static List<Double> likely(List<Piece> blocks, List<Piece> sample, Box box, int axis) {
        Range ends = box.ends(axis);
        double same = box.spacing / 4;
        List<Double> points = new ArrayList<>();
        for (double x : new double[] {0, ends.middle(), ends.least(), ends.most(), midst(blocks, sample, box, axis)}) {
            if (x > ends.least() - same
                    && x < ends.most() + same
                    && points.stream().noneMatch(other -> Math.abs(other - x) < same)) {
                points.add(x);
            }
        }
        return points;
    }

    private static double midst(List<Piece> blocks, List<Piece> sample, Box box, int axis) {
        Role role = telling(sample);
        double[] values = sample.stream()
                .flatMapToDouble(block -> IntStream.range(0, block.rows()).mapToDouble(block.get(role)::at))
                .toArray();
        double usual = StatUtils.percentile(values, 50);
        double departure = DISTURBED * Math.max(StatUtils.max(values) - usual, usual - StatUtils.min(values));
        double moment = 0;
        double weight = 0;
        for (Piece block : blocks) {
            Column field = block.get(role);
            Column x = block.get(box.axes.get(axis));
            Column widths = box.widths(block, axis);
            for (int row = 0; row < block.rows(); row++) {
                if (Math.abs(field.at(row) - usual) > departure) {
                    double volume = Math.pow(widths.at(row), box.axes.size());
                    moment += volume * x.at(row);
                    weight += volume;
                }
            }
        }
        return moment / weight;
    }

    /** The first of the density and the pressure that varies. */
    private static Role telling(List<Piece> sample) {
        List<Role> scalars = Stream.concat(Stream.of(Role.DENSITY), Role.HEAT.stream())
                .filter(sample.get(0)::has)
                .toList();
        return scalars.stream()
                .filter(role -> Axis.range(sample, role).length() > 0)
                .findFirst()
                .orElse(Role.DENSITY);
    }

    /** The share of a variable's variance that lies between cells at the same radius. */
    private double unexplained(List<Piece> sample) {
        Role role = telling(sample);
        double step = Math.max(box.spacing, reach() / SAMPLED_ROWS);
        double[] counts = new double[(int) (reach() / step) + 2];
        double[] sums = new double[counts.length];
        double squares = 0;
        for (Piece block : sample) {
            Column field = block.get(role);
            List<Column> coordinates = box.axes.stream().map(block::get).toList();
            for (int row = 0; row < block.rows(); row++) {
                double square = 0;
                for (int axis = 0; axis < point.size(); axis++) {
                    double offset = coordinates.get(axis).at(row) - point.get(axis);
                    square += offset * offset;
                }
                int shell = (int) (Math.sqrt(square) / step + 0.25);
                double value = field.at(row);
                counts[shell]++;
                sums[shell] += value;
                squares += value * value;
            }
        }
        double ofShells = IntStream.range(0, sums.length)
                .filter(shell -> counts[shell] > 0)
                .mapToDouble(shell -> sums[shell] * sums[shell] / counts[shell])
                .sum();
        return (squares - ofShells) / (squares - Math.pow(StatUtils.sum(sums), 2) / StatUtils.sum(counts));
    }

    /** The share of the motion that does not point along the radius. The ends of a box can shape the density more than the centre does. */
    private double across(List<Piece> sample) {
        List<Role> motion = sample.get(0).first(Role.VELOCITY).isPresent() ? Role.VELOCITY : Role.MOMENTUM;
        List<Role> components = box.axes.stream()
                .map(axis -> motion.get(Role.COORDINATES.indexOf(axis)))
                .toList();
        double all = 0;
        double radial = 0;
        for (Piece block : components.stream().allMatch(sample.get(0)::has) ? sample : List.<Piece>of()) {
            List<Column> coordinates = box.axes.stream().map(block::get).toList();
            List<Column> speeds = components.stream().map(block::get).toList();
            for (int row = 0; row < block.rows(); row++) {
                double square = Double.MIN_NORMAL;
                double product = 0;
                for (int axis = 0; axis < point.size(); axis++) {
                    double offset = coordinates.get(axis).at(row) - point.get(axis);
                    double speed = speeds.get(axis).at(row);
                    square += offset * offset;
                    product += offset * speed;
                    all += speed * speed;
                }
                radial += product * product / square;
            }
        }
        return all > 0 ? 1 - radial / all : 0;
    }

    /** Whether the cells lie on one side only, as in a quadrant. A few ghost cells may lie on the other. */
    boolean isOneSided(int axis) {
        return nearerEnd(axis) < Seams.MOST_GHOSTS * box.spacing / 2 + box.spacing / 4
                && nearerEnd(axis) < furtherEnd(axis) / 4;
    }

    /** The radius up to which the cells go all the way round, or from one mirror to the next. */
    double inscribed() {
        return IntStream.range(0, point.size())
                .mapToDouble(axis -> isOneSided(axis) ? furtherEnd(axis) : nearerEnd(axis))
                .min()
                .orElseThrow();
    }

    /** The radius of the furthest corner. */
    double reach() {
        return Math.sqrt(IntStream.range(0, point.size())
                .mapToDouble(axis -> Math.pow(furtherEnd(axis), 2))
                .sum());
    }

    /** The stretch of an axis that holds cells of the flow. Beyond a mirror there are only ghosts. */
    Range beforeMirror(int axis) {
        Range ends = box.ends(axis);
        double x = point.get(axis);
        return !isOneSided(axis) ? ends : x < ends.middle() ? new Range(x, ends.most()) : new Range(ends.least(), x);
    }

    private double nearerEnd(int axis) {
        return box.ends(axis).length() - furtherEnd(axis);
    }

    private double furtherEnd(int axis) {
        return Math.abs(point.get(axis) - box.ends(axis).middle())
                + box.ends(axis).length() / 2;
    }

    @Override
    public String toString() {
        return IntStream.range(0, point.size())
                .mapToObj(axis -> box.axes.get(axis) + " = "
                        + Digits.of(Math.abs(point.get(axis)) < 1e-3 * box.spacing ? 0 : point.get(axis), 5))
                .collect(Collectors.joining(", "));
    }
}
