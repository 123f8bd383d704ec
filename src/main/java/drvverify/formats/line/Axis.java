package drvverify.formats.line;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.columns.ColumnNames;
import drvverify.formats.data.Column;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Range;
import drvverify.formats.data.Role;
import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Which way a tube lies.
 *
 * @param position the column that runs along it
 * @param direction 0, 1 or 2: which component of a vector points along it
 * @param isLine whether the rows lie on one line, and do not fill a plane or a volume
 */
@API(status = INTERNAL)
public record Axis(Role position, int direction, boolean isLine) {
    private static final double ROUNDED = 1e-5;
    private static final int BINS = 64;

    /** Coordinates that explain the data this nearly as well as the best are told apart by the velocity. */
    private static final double AS_GOOD = 0.9;

    static Axis of(List<Piece> blocks) {
        Piece first = blocks.get(0);
        List<Role> varying = varying(blocks);
        if (varying.isEmpty()) {
            Role role = first.first(Role.POSITIONS).orElseThrow();
            throw new BadInputException(first.file() + ": x = " + Digits.exact(first.finite("x", first.get(role), 0))
                    + " in every row; the position must run along the tube" + ColumnNames.HOW);
        }
        if (varying.contains(Role.DISTANCE)) {
            return new Axis(Role.DISTANCE, byVelocity(blocks, List.of(0, 1, 2)), true);
        }
        boolean isLine = isLine(blocks);
        List<Role> candidates = isLine ? running(blocks) : explaining(blocks, varying, AS_GOOD);
        int direction = byVelocity(
                blocks, candidates.stream().map(Role.COORDINATES::indexOf).toList());
        return new Axis(Role.COORDINATES.get(direction), direction, isLine);
    }

    static boolean isLine(List<Piece> blocks) {
        return !running(blocks).isEmpty();
    }

    /** The coordinates that run along a line on which all the rows lie. */
    private static List<Role> running(List<Piece> blocks) {
        List<Role> varying = varying(blocks);
        return varying.size() == 1
                ? varying
                : varying.stream()
                        .filter(role -> blocks.size() == 1 && runsOn(blocks.get(0), role, varying))
                        .toList();
    }

    Role width() {
        return Role.WIDTHS.get(direction);
    }

    double[] positions(Piece piece) {
        Column column = piece.get(position);
        double[] x = new double[piece.rows()];
        for (int row = 0; row < x.length; row++) {
            x[row] = piece.finite("x", column, row) + 0.0;
        }
        return x;
    }

    /** The coordinates that vary by more than rounding; or else the distance, if that does. */
    static List<Role> varying(List<Piece> blocks) {
        Map<Role, Range> ranges = new EnumMap<>(Role.class);
        for (Role role : Role.POSITIONS) {
            if (blocks.get(0).has(role)) {
                ranges.put(role, range(blocks, role));
            }
        }
        double longest =
                ranges.values().stream().mapToDouble(Range::length).max().orElse(0);
        ranges.values()
                .removeIf(range -> range.length() == 0
                        || (range.length() < longest
                                && range.length() <= Math.max(ROUNDED * range.magnitude(), 1e-9 * longest)));
        if (ranges.size() > 1 && ranges.containsKey(Role.DISTANCE)) {
            // Beside a distance and with no x, a y or z that does not run on is some other variable.
            List<Role> all = List.copyOf(ranges.keySet());
            boolean isCoordinate = blocks.get(0).has(Role.X) || runsOn(blocks.get(0), all.get(0), all);
            ranges.keySet().removeIf(role -> (role == Role.DISTANCE) == isCoordinate);
        }
        return List.copyOf(ranges.keySet());
    }

    static Range range(List<Piece> blocks, Role role) {
        return blocks.stream().map(block -> block.get(role).range()).reduce(Range.EMPTY, Range::union);
    }

    /** Whether it never turns back, and stands still only where the whole point is repeated. */
    private static boolean runsOn(Piece piece, Role role, List<Role> coordinates) {
        Column x = piece.get(role);
        double direction = x.at(piece.rows() - 1) - x.at(0);
        for (int row = 1; row < piece.rows(); row++) {
            int here = row;
            double step = direction * (x.at(row) - x.at(row - 1));
            if (step < 0
                    || (step == 0
                            && coordinates.stream()
                                    .map(piece::get)
                                    .anyMatch(other -> other.at(here) != other.at(here - 1)))) {
                return false;
            }
        }
        return true;
    }

    /** The coordinates of which the data are most nearly a function, down to a share of the best. */
    static List<Role> explaining(List<Piece> blocks, List<Role> coordinates, double share) {
        List<Role> fields = Stream.of(
                        blocks.get(0).first(List.of(Role.DENSITY)),
                        blocks.get(0).first(Role.HEAT))
                .flatMap(Optional::stream)
                .toList();
        double[] scores = coordinates.stream()
                .mapToDouble(role -> fields.stream()
                        .mapToDouble(field -> explained(blocks, role, field))
                        .sum())
                .toArray();
        double best = Arrays.stream(scores).max().orElse(0);
        return IntStream.range(0, scores.length)
                .filter(i -> !(scores[i] < share * best))
                .mapToObj(coordinates::get)
                .toList();
    }

    /** The variance of the field's means over slices across the coordinate, relative to its mean square. */
    private static double explained(List<Piece> blocks, Role coordinate, Role field) {
        Range range = range(blocks, coordinate);
        double[] sums = new double[BINS];
        double[] counts = new double[BINS];
        for (Piece block : blocks) {
            Column x = block.get(coordinate);
            Column values = block.get(field);
            for (int row = 0; row < block.rows(); row++) {
                int bin = Math.max(0, Math.min(BINS - 1, (int) ((x.at(row) - range.least()) / range.length() * BINS)));
                double value = values.at(row);
                sums[bin] += Double.isFinite(value) ? value : 0;
                counts[bin]++;
            }
        }
        double rows = Arrays.stream(counts).sum();
        double mean = Arrays.stream(sums).sum() / rows;
        return IntStream.range(0, BINS)
                .filter(bin -> counts[bin] > 0 && mean != 0)
                .mapToDouble(bin -> counts[bin] / rows * Math.pow(sums[bin] / counts[bin] / mean - 1, 2))
                .sum();
    }

    /** Of some directions, that in which the velocity changes with the pressure; a shear changes only at the contact. */
    public static int byVelocity(List<Piece> blocks, List<Integer> directions) {
        Piece first = blocks.get(0);
        List<Role> motion = first.first(Role.VELOCITY).isPresent() ? Role.VELOCITY : Role.MOMENTUM;
        List<Integer> present = directions.stream()
                .filter(direction -> first.has(motion.get(direction)))
                .toList();
        Optional<Role> heat = first.first(Role.HEAT);
        if (present.size() < 2 || heat.isEmpty()) {
            return present.isEmpty() ? directions.get(0) : present.get(0);
        }
        double[] scores = new double[3];
        for (int direction : present) {
            for (Piece block : blocks) {
                scores[direction] += work(block.get(motion.get(direction)), block.get(heat.get()));
            }
        }
        return Collections.max(present, Comparator.comparingDouble(direction -> scores[direction]));
    }

    private static double work(Column velocity, Column pressure) {
        // Where only a contact moves, nothing changes, and the fastest direction wins.
        double sum = 1e-6 * velocity.range().magnitude() * pressure.range().magnitude();
        for (int row = 1; row < velocity.size(); row++) {
            double work =
                    Math.abs((velocity.at(row) - velocity.at(row - 1)) * (pressure.at(row) - pressure.at(row - 1)));
            sum += Double.isFinite(work) ? work : 0;
        }
        return sum;
    }
}
