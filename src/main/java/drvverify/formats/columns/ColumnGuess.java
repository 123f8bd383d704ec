package drvverify.formats.columns;

import drvverify.formats.data.Column;
import drvverify.formats.data.Hints;
import drvverify.gas.BadInputException;
import drvverify.gas.IdealGas;
import drvverify.gas.State;
import drvverify.riemann.ExactRiemannSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works out the columns of a table that has no header. A column can be a variable only if its ends have the stated
 * values. That cannot tell velocity from momentum in gas at rest, so the states in between must also lie clearly nearer
 * to those of the exact solution than they do for any other assignment.
 */
final class ColumnGuess {
    private static final double SAME_END = 0.02;
    private static final double SAME_STATES = 1e-3;
    private static final double CLEARLY_NEARER = 2;
    private static final double PLAUSIBLE = 0.15;
    private static final int SAMPLED_ROWS = 400;
    private static final int MOST_CANDIDATES = 200;

    /** A column taken for a variable. */
    private record Use(String name, int column) {}

    private record Candidate(Use mass, Use motion, Use heat, List<double[]> states, double misfit) {
        boolean uses(int column) {
            return mass.column == column || motion.column == column || heat.column == column;
        }
    }

    private final List<Column> columns;
    private final Hints stated;
    private final State left;
    private final State right;
    private final IdealGas gas;
    private final StateSpace space;

    /** Some of the rows, from the left end to the right. */
    private final int[] rows;

    private ColumnGuess(List<Column> columns, Optional<Column> position, Hints stated) {
        this.columns = columns;
        this.stated = stated;
        left = stated.left().orElseThrow();
        right = stated.right().orElseThrow();
        gas = stated.gas().orElse(IdealGas.AIR);
        space = new StateSpace(ExactRiemannSolver.solve(gas, left, right));
        int last = columns.get(0).size() - 1;
        int count = position.map(Positions::lastRun).filter(run -> run > 0).orElse(last + 1);
        boolean falls =
                position.filter(x -> x.at(last) < x.at(last + 1 - count)).isPresent();
        int samples = Math.min(count, SAMPLED_ROWS);
        rows = IntStream.range(0, samples)
                .map(i -> (int) ((long) i * (count - 1) / Math.max(1, samples - 1)))
                .map(step -> falls ? last - step : last + 1 - count + step)
                .toArray();
    }

    /** The names that {@code --columns} would be given. {@code known} is the position, if it comes from elsewhere. */
    static List<String> names(List<Column> columns, Optional<Column> known, Hints stated) {
        String start = "no header names the " + columns.size() + " columns";
        if (columns.size() < 3 || columns.get(0).size() < 2) {
            throw new BadInputException(
                    start + "; for one file a variable, put rho, u or p in each file's name or header"
                            + ColumnNames.HOW.replace("; name", ", or else name"));
        }
        if (stated.left().isEmpty() || stated.right().isEmpty()) {
            throw new BadInputException(
                    start + ", and only a shock tube's two stated states could tell them" + ColumnNames.HOW);
        }
        List<Integer> positions = known.isPresent() ? List.of() : Positions.among(columns);
        ColumnGuess guess = new ColumnGuess(
                columns, known.or(() -> positions.stream().findFirst().map(columns::get)), stated);
        List<Candidate> fitting = guess.fitting();
        List<List<String>> choices = new ArrayList<>();
        for (int position : positions.isEmpty() ? List.of(-1) : positions) {
            // A velocity can rise all the way too.
            fitting.stream()
                    .filter(candidate -> !candidate.uses(position))
                    .forEach(candidate -> choices.add(guess.names(candidate, position)));
        }
        if (choices.isEmpty()) {
            throw new BadInputException(start + ", and none fit the stated states " + guess.left + " and " + guess.right
                    + " at the ends" + ColumnNames.HOW);
        }
        if (choices.size() > 1) {
            throw new BadInputException(start + ", and more than one assignment fits the stated states; give one of: "
                    + choices.stream()
                            .limit(8)
                            .map(names -> "--columns " + String.join(",", names))
                            .collect(Collectors.joining("  ")));
        }
        List<String> names = choices.get(0);
        if (!positions.isEmpty() && stated.time().isPresent()) {
            Positions.clock(columns, positions.get(0), stated.time().get()).ifPresent(column -> names.set(column, "t"));
        }
        return names;
    }

    /** The best assignment, and any that gives other states and is nearly as good. */
    private List<Candidate> fitting() {
        List<Candidate> all = new ArrayList<>();
        for (Use mass : uses("rho", "T")) {
            for (Use heat : mass.name.equals("T") ? uses("p") : uses("p", "E", "e", "rho_e", "T")) {
                for (Use motion : uses("u", "mom")) {
                    if (Set.copyOf(List.of(mass.column, heat.column, motion.column))
                                            .size()
                                    == 3
                            && all.size() < MOST_CANDIDATES) {
                        List<double[]> states = Arrays.stream(rows)
                                .mapToObj(row -> state(mass, motion, heat, row))
                                .toList();
                        all.add(new Candidate(mass, motion, heat, states, space.misfit(states)));
                    }
                }
            }
        }
        List<Candidate> distinct = new ArrayList<>();
        for (Candidate candidate : all) {
            if (distinct.stream()
                    .noneMatch(other -> space.meanDistance(other.states, candidate.states) < SAME_STATES)) {
                distinct.add(candidate);
            }
        }
        distinct.sort(Comparator.comparingDouble(Candidate::misfit));
        return distinct.stream()
                .filter(candidate -> candidate.misfit <= CLEARLY_NEARER * distinct.get(0).misfit + SAME_STATES
                        || isOtherSolution(candidate, distinct.get(0)))
                .toList();
    }

    /** A table may hold the exact solution beside the solver's, and the nearer is then the wrong one to take. */
    private boolean isOtherSolution(Candidate other, Candidate best) {
        // Many things besides a velocity are 0 at both ends.
        return Stream.of(other.mass, other.heat, other.misfit < PLAUSIBLE ? other.motion : best.motion)
                .map(use -> Arrays.stream(rows)
                        .mapToDouble(columns.get(use.column)::at)
                        .toArray())
                .anyMatch(values -> !StateSpace.followsFrom(values, best.states, gas));
    }

    /** The columns whose end values match one of these variables in the stated states, the best match first. */
    private List<Use> uses(String... names) {
        List<Use> uses = new ArrayList<>();
        for (String name : names) {
            double unit = name.equals("u")
                    ? space.speed()
                    : name.equals("mom") ? space.speed() * Math.max(left.density(), right.density()) : 0;
            for (int column = 0; column < columns.size(); column++) {
                Column values = columns.get(column);
                if (matches(values, rows[0], value(name, left), unit)
                        && matches(values, rows[rows.length - 1], value(name, right), unit)) {
                    uses.add(new Use(name, column));
                }
            }
        }
        return uses;
    }

    private static boolean matches(Column column, int row, double expected, double unit) {
        double size =
                expected == 0 && unit == 0 ? 1e-3 * column.range().magnitude() : Math.max(Math.abs(expected), unit);
        return Math.abs(column.at(row) - expected)
                <= SAME_END * size
                        + Math.min(
                                column.precision().step(), 1e-3 * column.range().magnitude());
    }

    private double value(String name, State state) {
        return switch (name) {
            case "rho" -> state.density();
            case "u" -> state.velocity();
            case "mom" -> state.density() * state.velocity();
            case "p" -> state.pressure();
            case "E" -> gas.conserved(state).energy();
            case "e" -> gas.internalEnergy(state);
            case "rho_e" -> state.density() * gas.internalEnergy(state);
            default ->
                state.pressure() / (state.density() * stated.gasConstant().orElse(Double.NaN));
        };
    }

    private double[] state(Use mass, Use motion, Use heat, int row) {
        double first = columns.get(mass.column).at(row);
        double second = columns.get(motion.column).at(row);
        double third = columns.get(heat.column).at(row);
        double constant = stated.gasConstant().orElse(Double.NaN);
        double rho = mass.name.equals("rho") ? first : third / (constant * first);
        double u = motion.name.equals("u") || rho == 0 ? second : second / rho;
        double p = switch (heat.name) {
            case "p" -> third;
            case "E" -> (gas.gamma() - 1) * (third - rho * u * u / 2);
            case "e" -> (gas.gamma() - 1) * rho * third;
            case "rho_e" -> (gas.gamma() - 1) * third;
            default -> rho * constant * third;
        };
        return new double[] {rho, u, p};
    }

    private List<String> names(Candidate candidate, int position) {
        List<String> names = new ArrayList<>(Collections.nCopies(columns.size(), "_"));
        for (Use use : List.of(new Use("x", position), candidate.mass, candidate.motion, candidate.heat)) {
            if (use.column >= 0) {
                names.set(use.column, use.name);
            }
        }
        return names;
    }
}
