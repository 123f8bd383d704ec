package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import drvverify.gas.ShockTube;
import drvverify.io.Names;
import drvverify.io.Numbers;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * One subject for each value of a setting, in the order that the values were given. It has no quantities of its own.
 *
 * @param setting {@link #CELLS} for a series of grids
 */
@API(status = INTERNAL)
public record Series(String setting, List<Member> members) implements Subject {
    public static final String CELLS = "cells";
    public static final int MAX_MEMBERS = 100;

    /** {@code value} is the setting's, as written. */
    public record Member(String value, Subject subject) {}

    public Series {
        members = List.copyOf(members);
        Require.whole("the number of values of a series", members.size(), 2, MAX_MEMBERS);
        Set<Object> seen = new HashSet<>();
        for (Member member : members) {
            OptionalDouble number = Numbers.tryParse(member.value);
            if (!seen.add(number.isPresent() ? (Object) number.getAsDouble() : Names.key(member.value))) {
                throw new BadInputException("the series has the " + setting + " " + member.value + " twice");
            }
            if (member.subject instanceof Run && !seen.add(member.subject)) {
                throw new BadInputException(
                        "the " + setting + " " + member.value + " is another name for an earlier member of the series");
            }
        }
    }

    /** The subject itself if it is a series, or the series that snapshots of several resolutions make. */
    public static Optional<Series> of(Subject subject) {
        return subject instanceof Series series
                ? Optional.of(series)
                : subject instanceof SnapshotSubject snapshots ? snapshots.series() : Optional.empty();
    }

    /** The subject on each of these numbers of cells. */
    public static Series ofGrids(Subject subject, List<String> counts) {
        return new Series(
                CELLS,
                counts.stream()
                        .map(count -> new Member(count, onGrid(subject, count)))
                        .toList());
    }

    /** The run on another number of cells, or the snapshot that has it. */
    public static Subject onGrid(Subject subject, String count) {
        int cells = Require.whole(CELLS, Numbers.parse(count), ShockTube.MIN_CELLS, ShockTube.MAX_CELLS);
        if (subject instanceof Run run) {
            return run.on(run.simulation().on(cells));
        }
        if (subject instanceof SnapshotSubject snapshots) {
            return snapshots.on(cells);
        }
        throw new BadInputException("only a run or a snapshot can be taken on " + count + " cells");
    }

    public boolean isOfGrids() {
        return setting.equals(CELLS);
    }

    /** As in "on 200 cells" or "with the CFL 0.2". */
    public String label(int member) {
        String value = members.get(member).value;
        return isOfGrids() ? "on " + value + " cells" : "with the " + setting + " " + value;
    }

    /** The values of the setting; empty if they are words. */
    public Optional<double[]> numbers() {
        double[] numbers = members.stream()
                .flatMapToDouble(member -> Numbers.tryParse(member.value).stream())
                .toArray();
        return numbers.length == members.size() ? Optional.of(numbers) : Optional.empty();
    }

    /** What tends to zero in a convergence study: the cell width up to a factor, or else the setting itself. */
    public double[] steps() {
        return numbers()
                .filter(numbers -> Arrays.stream(numbers).allMatch(number -> number > 0))
                .map(numbers -> Arrays.stream(numbers)
                        .map(number -> isOfGrids() ? 1 / number : number)
                        .toArray())
                .orElseThrow(() -> new BadInputException(
                        "convergence needs a series of grids or of positive numbers, and this one is of the "
                                + setting));
    }

    @Override
    public Value measure(String quantity) {
        throw new BadInputException("the " + quantity + " has a value for each " + (isOfGrids() ? "grid" : setting)
                + " of the series; say which"
                + (isOfGrids() ? ", as in: the " + quantity + " " + label(0) : " by naming a single run"));
    }
}
