package drvverify.formats.line;

import drvverify.formats.columns.Spellings;
import drvverify.formats.data.Column;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Range;
import drvverify.formats.data.Role;
import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import java.util.ArrayList;
import java.util.List;

/** Looks at the components of vectors that point across the tube. */
final class Transverse {
    private static final double NEGLIGIBLE = 1e-6;
    private static final double ROUNDED = 1e-4;
    private static final double OBLIQUE = 0.05;
    private static final double IN_STEP = 0.999;

    private Transverse() {}

    /** Reports a velocity across the tube that varies, and refuses a tube that lies along no axis. */
    static List<String> notes(List<Piece> blocks, Axis axis) {
        Piece first = blocks.get(0);
        List<Role> vector = first.has(Role.VELOCITY.get(axis.direction())) ? Role.VELOCITY : Role.MOMENTUM;
        Role along = vector.get(axis.direction());
        List<Role> across =
                vector.stream().filter(role -> role != along && first.has(role)).toList();
        if (!first.has(along)
                || across.stream().allMatch(role -> Axis.range(blocks, role).magnitude() == 0)) {
            return List.of();
        }
        List<Column> lengthwise = velocities(blocks, along);
        Range own = range(lengthwise);
        List<String> notes = new ArrayList<>();
        for (Role role : across) {
            List<Column> crosswise = velocities(blocks, role);
            double change = range(crosswise).length();
            String name = "the " + Role.VELOCITY.get(vector.indexOf(role));
            if (change > OBLIQUE * own.length()
                    && own.length() > NEGLIGIBLE * own.magnitude()
                    && areInStep(lengthwise, crosswise)) {
                throw new BadInputException(
                        first.file() + ": " + name + " changes in step with the " + Role.VELOCITY.get(axis.direction())
                                + ", so the tube lies along no axis; write the distance and the velocity along the tube");
            }
            if (change > ROUNDED * range(crosswise).magnitude() && change > NEGLIGIBLE * own.magnitude()) {
                notes.add("transverse variation: " + name + " changes by " + Digits.of(change, 3) + ", against "
                        + Digits.of(own.length(), 3) + " for that along the tube; it is not checked");
            }
        }
        return notes;
    }

    private static List<Column> velocities(List<Piece> blocks, Role role) {
        return blocks.stream()
                .map(block -> {
                    Column motion = block.get(role);
                    if (Role.VELOCITY.contains(role) || !block.has(Role.DENSITY)) {
                        return motion;
                    }
                    Column density = block.get(Role.DENSITY);
                    return Column.of(motion.name(), block.rows(), row -> motion.at(row) / density.at(row));
                })
                .toList();
    }

    private static Range range(List<Column> columns) {
        return columns.stream().map(Column::range).reduce(Range.EMPTY, Range::union);
    }

    /** Whether both change between the same rows, in one ratio. */
    private static boolean areInStep(List<Column> one, List<Column> other) {
        double product = 0;
        double oneSquared = 0;
        double otherSquared = 0;
        for (int block = 0; block < one.size(); block++) {
            Column a = one.get(block);
            Column b = other.get(block);
            for (int row = 1; row < a.size(); row++) {
                double stepA = a.at(row) - a.at(row - 1);
                double stepB = b.at(row) - b.at(row - 1);
                product += stepA * stepB;
                oneSquared += stepA * stepA;
                otherSquared += stepB * stepB;
            }
        }
        return Math.abs(product) > IN_STEP * Math.sqrt(oneSquared * otherSquared);
    }

    /**
     * The part of a total energy that is magnetic. Only a uniform field along the tube leaves the Euler equations as they
     * are, and only Athena++'s Bcc is known to be in units where the energy is B^2/2.
     */
    static double magneticEnergy(Piece piece, Axis axis, boolean isTotal) {
        Role along = Role.FIELD.get(axis.direction());
        Range own = piece.has(along) ? piece.get(along).range() : Range.EMPTY;
        for (Role role : Role.FIELD) {
            if (piece.has(role)) {
                Column field = piece.get(role);
                boolean acts =
                        (role == along ? own.length() : field.range().magnitude()) > NEGLIGIBLE * own.magnitude();
                if (acts
                        || (isTotal
                                && role == along
                                && own.magnitude() > 0
                                && !Spellings.key(field.name()).startsWith("bcc"))) {
                    throw new BadInputException(
                            piece.file() + ": \"" + field.name() + "\" is a magnetic field, and MHD cannot"
                                    + " be checked; run without a field, or if it is none, skip it with --columns _="
                                    + field.name());
                }
            }
        }
        return isTotal ? own.magnitude() * own.magnitude() / 2 : 0;
    }
}
