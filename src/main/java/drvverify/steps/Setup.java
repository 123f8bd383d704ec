package drvverify.steps;

import drvverify.drv.Closure;
import drvverify.drv.Constant;
import drvverify.drv.Detector;
import drvverify.drv.DrvSettings;
import drvverify.drv.MethodPart;
import drvverify.drv.groups.Groups;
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
import org.jspecify.annotations.Nullable;

/** The problem and the method that a scenario has chosen so far. A choice stands until the scenario changes it. */
final class Setup {
    final ProblemDraft problem = new ProblemDraft();

    /** The named problem as the scenario spells it. */
    String problemName = "";

    boolean mirrored;
    List<String> columns = List.of();
    Scheme scheme = SchemeSettings.BASELINE.scheme();
    double wenoEpsilon = SchemeSettings.BASELINE.wenoEpsilon();
    boolean positiveContactSpeed = SchemeSettings.BASELINE.positiveContactSpeed();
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
        Simulation stated = problem.simulation();
        return mirrored ? stated.with(stated.problem().mirrored()) : stated;
    }

    Method method(Closure unlessChosen) {
        DrvSettings chosen = DrvSettings.chosen(
                closure, detector, conservative, groups == Groups.NONE ? unlessChosen : Closure.CHECKED);
        DrvSettings drv = new DrvSettings(
                        chosen.closure(), chosen.detector(), adaptiveFilter, chainRuleEntropy, constants)
                .without(removed);
        return new Method(
                new SchemeSettings(scheme, drv.get(Constant.FLOOR), wenoEpsilon, positiveContactSpeed),
                drv,
                conservative,
                solverClock,
                groups,
                feedback);
    }

    /** What heads a plot, if the problem has a name. */
    Optional<String> title() {
        return problem.title(mirrored ? problemName + ", mirrored" : problemName);
    }
}
