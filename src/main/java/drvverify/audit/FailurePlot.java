package drvverify.audit;

import drvverify.audit.bench.Experiment;
import drvverify.audit.bench.Remark;
import drvverify.audit.bench.Solved;
import drvverify.audit.bench.UntestableException;
import drvverify.gas.BadInputException;
import drvverify.reference.References;
import drvverify.report.Figure;
import drvverify.report.Plots;
import drvverify.scheme.BreakdownException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

/** The picture in which a failure can be seen. */
final class FailurePlot {
    private FailurePlot() {}

    /** Empty if the solver gives nothing to plot. */
    static Optional<Figure> of(Experiment failing, boolean withMirror, List<Remark> remarks) {
        Experiment experiment = failing.quietly();
        try {
            if (remarks.stream().anyMatch(remark -> remark.topic() == Remark.Topic.ORDER)) {
                SortedMap<Integer, Double> errors = experiment.errorsByCells();
                return Optional.of(Plots.convergence(
                        "density error",
                        errors.keySet().stream()
                                .mapToDouble(Integer::doubleValue)
                                .toArray(),
                        Map.of(
                                "your solver",
                                errors.values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray()),
                        new double[0]));
            }
            Solved solved = experiment.solved();
            return Optional.of(Plots.differences(
                    References.of(solved.problem()),
                    withMirror ? experiment.withMirrorImage() : Map.of("your solver", solved.profile())));
        } catch (BreakdownException | BadInputException | UntestableException nothingToPlot) {
            return Optional.empty();
        }
    }
}
