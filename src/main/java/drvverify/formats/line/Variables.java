package drvverify.formats.line;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.columns.ColumnNames;
import drvverify.formats.columns.Spellings;
import drvverify.formats.data.Column;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Precision;
import drvverify.formats.data.Role;
import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Require;
import drvverify.gas.Roundoff;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Works out density, velocity, and pressure or internal energy, from whatever variables a piece has. */
@API(status = INTERNAL)
public final class Variables {
    /** So few digits are more likely round numbers than a coarse format. */
    private static final int LEAST_DIGITS = 5;

    private final Piece piece;
    private final Axis axis;
    private final Role motion;
    private final Role heat;

    /** The other components of the velocity or momentum, where their kinetic energy is part of {@link #heat}. */
    private final List<Role> transverse = new ArrayList<>();

    private final double gasConstant;
    private final double magneticEnergy;
    private final boolean mayBePartial;
    private int coldCells;

    Variables(Piece piece, Axis axis, Hints stated) {
        this.piece = piece;
        this.axis = axis;
        mayBePartial = stated.welcome().someVariables();
        if (!piece.has(Role.DENSITY) && !(piece.has(Role.PRESSURE) && piece.has(Role.TEMPERATURE))) {
            throw missing("density");
        }
        motion = along(Role.VELOCITY)
                .or(() -> along(Role.MOMENTUM))
                .orElseThrow(() ->
                        missing(piece.has(Role.Kind.MOTION) ? "the velocity along " + axis.position() : "velocity"));
        heat = heat(stated);
        gasConstant = usesTemperature() ? gasConstant(stated) : 0;
        for (int direction = 0; direction < 3 && isTotal(); direction++) {
            if (direction != motion.direction()) {
                piece.first(List.of(Role.MOMENTUM.get(direction), Role.VELOCITY.get(direction)))
                        .ifPresent(transverse::add);
            }
        }
        magneticEnergy = Transverse.magneticEnergy(piece, axis, isTotal());
    }

    /** The component along the tube; or the only one, if its name gives no direction. */
    private Optional<Role> along(List<Role> vector) {
        if (piece.has(vector.get(axis.direction()))) {
            return Optional.of(vector.get(axis.direction()));
        }
        List<Role> present = vector.stream().filter(piece::has).toList();
        return present.size() == 1
                        && Spellings.key(piece.get(present.get(0)).name())
                                .matches(axis.isLine() ? "[^xyz\\d]+|velocity" : "vel(ocity)?|mom(entum)?")
                ? Optional.of(present.get(0))
                : Optional.empty();
    }

    private Role heat(Hints stated) {
        Role role = piece.first(Role.HEAT).orElseThrow(() -> missing("pressure"));
        boolean vague = role == Role.SOME_INTERNAL_ENERGY
                || (role == Role.SOME_ENERGY && piece.first(Role.MOMENTUM).isEmpty());
        if (vague && !(piece.has(Role.TEMPERATURE) && stated.gasConstant().isPresent())) {
            throw refusal("the column \"" + piece.get(role).name() + "\" could be "
                    + (role == Role.SOME_ENERGY ? "specific or total energy" : "per mass or per volume")
                    + ColumnNames.HOW);
        }
        return vague ? Role.TEMPERATURE : role;
    }

    private double gasConstant(Hints stated) {
        String name = piece.get(Role.TEMPERATURE).name();
        if (name.matches("(?i).*[\\[(]\\s*(\u00b0|deg\\w*\\s*)?(c|f|celsius)\\s*[\\])].*")) {
            throw refusal("the temperature \"" + name + "\" is not absolute; write it in kelvin");
        }
        return stated.gasConstant()
                .orElseThrow(() -> refusal("the " + (heat == Role.TEMPERATURE ? "pressure" : "density")
                        + " must come from the temperature \"" + name
                        + "\"; give --gas-constant R, as in --gas-constant 287 for air"));
    }

    private boolean usesTemperature() {
        return heat == Role.TEMPERATURE || !piece.has(Role.DENSITY);
    }

    private boolean isTotal() {
        return isTotal(heat);
    }

    static boolean isTotal(Role heat) {
        return heat == Role.TOTAL_ENERGY || heat == Role.SOME_ENERGY || heat == Role.SPECIFIC_TOTAL_ENERGY;
    }

    /** Whether {@link Cells#heat} is the internal energy per volume and not the pressure. */
    boolean fromEnergy() {
        return heat != Role.PRESSURE && heat != Role.TEMPERATURE;
    }

    private Role mass() {
        return piece.has(Role.DENSITY) ? Role.DENSITY : Role.TEMPERATURE;
    }

    private String meaning(Role role) {
        return role != motion ? role.toString() : Role.VELOCITY.contains(role) ? "velocity" : "momentum";
    }

    String describe() {
        return read().map(role -> meaning(role) + " from \"" + piece.get(role).name() + "\"")
                .collect(Collectors.joining(", "));
    }

    /** The variables that come from the file. A stand-in has no name. */
    private Stream<Role> read() {
        return Stream.concat(Stream.of(mass(), motion, heat), transverse.stream())
                .filter(role -> !piece.get(role).name().isEmpty());
    }

    Precision precision() {
        return read().filter(role -> !transverse.contains(role))
                .map(role -> piece.get(role).precision())
                .reduce(Precision::finer)
                .orElse(Precision.DOUBLE);
    }

    /** What was worked out; complete once the cells are filled. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (usesTemperature()) {
            notes.add((heat == Role.TEMPERATURE ? "the pressure is rho R T" : "the density is p / (R T)")
                    + ", with R = " + Digits.exact(gasConstant));
        }
        if (transverse.stream().anyMatch(role -> piece.get(role).range().magnitude() > 0)) {
            notes.add("the transverse kinetic energy is taken out of the total energy");
        }
        if (magneticEnergy > 0) {
            notes.add("the magnetic field is uniform and lies along the tube; B^2/2 is taken out of the total energy");
        }
        if (coldCells > 0) {
            notes.add("where the kinetic energy exceeds the total by no more than rounding, the gas is taken as cold");
        }
        return notes;
    }

    /** Writes the piece's rows into the cells from {@code offset} on. */
    void fill(Cells cells, int offset) {
        Column mass = piece.get(mass());
        Column moving = piece.get(motion);
        Column hot = piece.get(heat);
        boolean hasDensity = piece.has(Role.DENSITY);
        boolean isVelocity = Role.VELOCITY.contains(motion);
        String massName = mass().toString();
        String motionName = meaning(motion);
        // Density, momentum twice and energy are each rounded by up to half a unit in the last digit.
        double roundoff = Math.max(
                Roundoff.RELATIVE,
                20 * Math.pow(10, -Math.max(LEAST_DIGITS, precision().digits())));
        for (int row = 0; row < piece.rows(); row++) {
            double first = piece.finite(massName, mass, row);
            double second = piece.finite(motionName, moving, row);
            double third = piece.finite(heat.toString(), hot, row);
            double across = transverse.isEmpty() ? 0 : transverseSpeedSquared(row, first);
            try {
                double rho = hasDensity
                        ? Require.nonNegative("density", first)
                        : Require.finite("density", third / (gasConstant * Require.positive("temperature", first)));
                double u = Require.finite("velocity", isVelocity ? second : perMass(second, rho));
                cells.density[offset + row] = rho;
                cells.velocity[offset + row] = u;
                cells.heat[offset + row] = checked(rho, heat(third, rho, 0.5 * rho * (u * u + across), roundoff));
            } catch (BadInputException e) {
                throw e.at(piece.place().apply(row));
            }
        }
    }

    private double transverseSpeedSquared(int row, double rho) {
        double sum = 0;
        for (Role role : transverse) {
            double value = piece.finite(role.toString(), piece.get(role), row);
            double speed = Role.VELOCITY.contains(role) ? value : perMass(value, rho);
            sum += speed * speed;
        }
        return sum;
    }

    private double heat(double value, double rho, double kinetic, double roundoff) {
        if (heat == Role.TEMPERATURE) {
            return rho * gasConstant * Require.nonNegative("temperature", value);
        }
        double perVolume = heat == Role.SPECIFIC_ENERGY || heat == Role.SPECIFIC_TOTAL_ENERGY ? rho * value : value;
        double internal = isTotal() ? perVolume - kinetic - magneticEnergy : perVolume;
        if (isTotal() && internal < 0 && -internal <= roundoff * kinetic) {
            coldCells++;
            return 0;
        }
        return internal;
    }

    private double checked(double rho, double value) {
        String name = fromEnergy() ? "internal energy" : "pressure";
        if (Require.nonNegative(name, value) > 0
                && rho == 0
                && !piece.get(heat).name().isEmpty()) {
            throw new BadInputException("density is 0 and " + name + " " + Digits.exact(value)
                    + ", but a vacuum has a 0 in both; write the file with more digits");
        }
        return value;
    }

    private static double perMass(double value, double density) {
        return density == 0 ? 0 : value / density;
    }

    private BadInputException missing(String what) {
        return refusal("none of the columns " + ColumnNames.listed(piece.names()) + " is known as " + what
                + "; if it is in another file, give that too" + ColumnNames.HOW.replace("; name", ", or name")
                + (mayBePartial ? ". For a partial check, skip the unknown columns, as with --columns _=NAME" : ""));
    }

    private BadInputException refusal(String message) {
        return new BadInputException(piece.file() + ": " + message);
    }

    /** Those of a file's variables that the state is worked out from. */
    public static List<Role> needed(Set<Role> held) {
        List<Role> motion = Collections.disjoint(held, Role.VELOCITY) ? Role.MOMENTUM : Role.VELOCITY;
        return Stream.of(
                        Stream.of(held.contains(Role.DENSITY) ? Role.DENSITY : Role.TEMPERATURE),
                        motion.stream(),
                        Role.HEAT.stream().filter(held::contains).limit(1))
                .flatMap(roles -> roles)
                .filter(held::contains)
                .toList();
    }
}
