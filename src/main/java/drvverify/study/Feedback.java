package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.groups.Groups;
import drvverify.drv.groups.WaveGroups;
import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.IdealGas;
import drvverify.gas.Profile;
import drvverify.gas.Simulation;
import drvverify.measure.Totals;
import drvverify.scheme.Evolution;
import drvverify.scheme.FiniteVolumeSolver;
import drvverify.scheme.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A solve that, at chosen times, replaces its state with the conservative reconstruction of its wave groups.
 *
 * <p>A replacement restarts no wave, so the age of a group is always the time on the clock, however often it has been
 * replaced. Waves that began where others met are younger than that, and are left alone.
 */
@API(status = INTERNAL)
public record Feedback(Evolution evolution, List<Replacement> replacements) {
    /**
     * What was done at one time.
     *
     * @param groups how many were replaced
     * @param defect the largest relative change of a total
     * @param reasons why other cells were not
     */
    public record Replacement(double time, int groups, double defect, List<String> reasons) {}

    /** {@code end} is where the solver stops, which may be short of the problem's time. */
    static Feedback solve(Lab lab, Simulation simulation, double end, Method method) {
        if (lab.isUserSolver()) {
            throw new BadInputException("feedback needs one of our schemes, which can go on from a replaced state");
        }
        double last = method.feedback().stream().reduce(0.0, Math::max);
        if (last >= end) {
            throw new BadInputException(
                    "the feedback time " + Digits.exact(last) + " is not before the final time " + Digits.exact(end));
        }
        List<Double> stops =
                Stream.concat(method.feedback().stream(), Stream.of(end)).toList();
        Evolution soFar = lab.evolution(until(simulation, stops.get(0)), method.scheme());
        List<Replacement> replacements = new ArrayList<>();
        for (int i = 1; i < stops.size(); i++) {
            double time = stops.get(i - 1);
            IdealGas gas = FiniteVolumeSolver.requireSolvable(simulation.problem());
            Profile smeared = soFar.solution().profile();
            WaveGroups sharp =
                    WaveGroups.of(smeared, gas, time, method.hasGroups() ? method.groups() : Groups.AUTO, true);
            replacements.add(new Replacement(
                    time,
                    sharp.accepted().size(),
                    Totals.relativeDefects(gas, sharp.profile(), smeared).largestMagnitude(),
                    sharp.reasons()));
            soFar = joined(
                    soFar,
                    FiniteVolumeSolver.fastest()
                            .resume(
                                    until(simulation, stops.get(i)),
                                    sharp.profile(),
                                    time,
                                    method.scheme(),
                                    fraction -> {}));
        }
        return new Feedback(soFar, List.copyOf(replacements));
    }

    private static Simulation until(Simulation simulation, double time) {
        return simulation.with(simulation.problem().at(time));
    }

    private static Evolution joined(Evolution first, Evolution second) {
        Solution before = first.solution();
        Solution after = second.solution();
        return new Evolution(
                new Solution(after.profile(), before.steps() + after.steps(), before.seconds() + after.seconds()),
                first.inflow().plus(second.inflow()));
    }

    public int replacedGroups() {
        return replacements.stream().mapToInt(Replacement::groups).sum();
    }

    public double largestDefect() {
        return replacements.stream().mapToDouble(Replacement::defect).reduce(0, Math::max);
    }
}
