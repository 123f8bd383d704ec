package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.groups.WaveGroups;
import drvverify.measure.Variable;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * How the wave groups of a run compare with its problem.
 *
 * @param interfaceError the largest, in cells; NaN unless there is a group for each interface
 * @param improvement the baseline's density L1 error over the result's; 1 if nothing was replaced
 */
@API(status = INTERNAL)
public record GroupScore(int interfaces, int groups, double interfaceError, double improvement) {
    static GroupScore of(Run run) {
        int interfaces = run.simulation().problem().initial().interfaces().size();
        Outcome outcome = run.outcome();
        double improvement = outcome == Outcome.FALLBACK || outcome == Outcome.UNCHANGED
                ? 1
                : run.error(Variable.DENSITY, run.baseline()) / run.error(Variable.DENSITY, run.reconstructed());
        return new GroupScore(interfaces, run.groups().accepted().size(), interfaceError(run), improvement);
    }

    public static double interfaceError(Run run) {
        List<Double> interfaces = run.simulation().problem().initial().interfaces();
        List<WaveGroups.Group> groups = run.groups().accepted();
        return groups.size() != interfaces.size()
                ? Double.NaN
                : IntStream.range(0, groups.size())
                        .mapToDouble(
                                i -> Math.abs(groups.get(i).solution().origin() - interfaces.get(i)) / run.cellWidth())
                        .reduce(0, Math::max);
    }

    public boolean hasRightCount() {
        return groups == interfaces;
    }
}
