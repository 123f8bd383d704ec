package drvverify.steps;

import drvverify.drv.Closure;
import drvverify.drv.Constant;
import drvverify.drv.Detector;
import drvverify.drv.DrvSettings;
import drvverify.drv.MethodPart;
import drvverify.drv.groups.Groups;
import drvverify.gas.BadInputException;
import drvverify.gas.CellValues;
import drvverify.gas.Simulation;
import drvverify.io.ProblemDraft;
import drvverify.scheme.Scheme;
import drvverify.scheme.SchemeSettings;
import drvverify.study.Method;
import drvverify.study.search.ProblemFamily;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** The problem and the method that a scenario has chosen so far. A choice stands until the scenario changes it. */
final class Setup {
    final ProblemDraft problem = new ProblemDraft();

    /** The named problem as the scenario spells it. */
    String problemName = "";

    boolean mirrored;
    List<String> columns = List.of();
    final SchemeChoice scheme = new SchemeChoice();
    CellValues cellValues = CellValues.POINT_VALUES;
    double solverClock = 1;
    boolean mySolver;

    @Nullable
    Closure closure;

    @Nullable
    Detector detector;

    boolean adaptiveFilter = true;
    boolean chainRuleEntropy = true;
    boolean conservative;
    List<MethodPart> removed = List.of();
    Groups groups = Groups.NONE;
    List<Double> feedback = List.of();

    @Nullable
    ProblemFamily problemFamily;

    final Map<Constant, Double> constants = new EnumMap<>(Constant.class);

    Simulation simulation() {
        if (cellValues == CellValues.CELL_AVERAGES && scheme.scheme() == Scheme.ROBUST && !mySolver) {
            throw new BadInputException(
                    "the robust scheme is a finite difference, whose cells hold point values and not averages");
        }
        Simulation stated = problem.simulation().with(cellValues);
        return mirrored ? stated.with(stated.problem().mirrored()) : stated;
    }

    Method method(Closure unlessChosen) {
        return method(unlessChosen, scheme::settings);
    }

    /** Refuses a value that no later step could make right. */
    void requireValid() {
        method(Closure.ADAPTIVE, scheme::constants);
    }

    private Method method(Closure unlessChosen, DoubleFunction<SchemeSettings> schemeWithFloor) {
        DrvSettings chosen = DrvSettings.chosen(
                closure, detector, conservative, groups == Groups.NONE ? unlessChosen : Closure.CHECKED);
        DrvSettings drv = new DrvSettings(
                        chosen.closure(), chosen.detector(), adaptiveFilter, chainRuleEntropy, constants)
                .without(removed);
        return new Method(
                schemeWithFloor.apply(drv.get(Constant.FLOOR)), drv, conservative, solverClock, groups, feedback);
    }

    /** What heads a plot, if the problem has a name. */
    Optional<String> title() {
        return problem.title(mirrored ? problemName + ", mirrored" : problemName);
    }
}
