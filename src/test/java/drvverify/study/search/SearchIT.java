package drvverify.study.search;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.drv.Closure;
import drvverify.drv.Detector;
import drvverify.drv.DrvSettings;
import drvverify.gas.ShockTube;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.io.ProblemDraft;
import drvverify.riemann.ExactRiemannSolver;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Wave;
import drvverify.scheme.Scheme;
import drvverify.study.Lab;
import drvverify.study.Method;
import drvverify.study.Outcome;
import drvverify.study.RandomProblems;
import drvverify.study.Search;
import drvverify.study.SearchCase;
import drvverify.study.SearchResult;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchIT {
    private static final Method PAPER =
            Method.of(Scheme.WENO5, DrvSettings.of(Closure.ADAPTIVE).with(Detector.ONE_SIDED), false);

    private static SearchResult search(int cases, int threads) {
        return new Search(cases, 5, PAPER, run -> run.outcome() != Outcome.DEGRADED)
                .run(new Lab(), threads, done -> {});
    }

    @Test
    void theResultDoesNotDependOnTheThreadCountAndDropsNoCase() {
        SearchResult alone = search(40, 1);
        assertThat(search(40, 3).cases()).isEqualTo(alone.cases());
        assertThat(alone.cases())
                .extracting(SearchCase::index)
                .isEqualTo(IntStream.range(0, 40).boxed().toList());
        assertThat(alone.cases())
                .filteredOn(one -> one.outcome() == Outcome.BREAKDOWN)
                .isNotEmpty()
                .allMatch(one -> one.remark().contains("broke down at t ="));
    }

    @Test
    void theProblemsSpanTheStatedRanges() {
        List<ShockTube> tubes = IntStream.range(0, 2000)
                .mapToObj(index -> RandomProblems.draw(1, index))
                .toList();
        List<SelfSimilarSolution> exact = tubes.stream()
                .map(tube -> ExactRiemannSolver.solve(tube.problem()))
                .toList();
        assertThat(tubes)
                .allMatch(tube -> tube.cells() >= 100
                        && tube.cells() <= 800
                        && tube.problem().gas().gamma() >= 1.1
                        && tube.problem().gas().gamma() <= 3)
                .allMatch(tube -> Math.abs(Math.log10(tube.problem().left().density()
                                / tube.problem().right().density()))
                        <= 8)
                .anyMatch(tube -> tube.problem().left().density() < 2e-8)
                .anyMatch(tube -> tube.problem().right().pressure() < 2e-8)
                .anyMatch(tube -> tube.problem().left().velocity() > 0
                        && tube.problem().right().velocity() > 0);
        assertThat(exact)
                .anyMatch(solution -> solution.position(Wave.RIGHT_HEAD) > 0.5)
                .anyMatch(solution -> solution.fan().starPressure() < 1e-12)
                .anyMatch(solution -> Math.abs(solution.fan().starPressure()
                                        / solution.fan().left().outer().pressure()
                                - 1)
                        < 1e-9);
    }

    @Test
    void shrinkingKeepsThePropertyAndRoundsTheRest() {
        Simulation start = new ProblemDraft()
                .left(new State(0.8731, 0.0123, 3.7412))
                .right(new State(0.3141, -0.02, 0.7182))
                .gamma(1.5712)
                .time(0.1234)
                .cells(637)
                .simulation();
        Simulation shrunk = Shrinker.shrink(
                start,
                tube -> tube.problem().riemann().orElseThrow().left().pressure() > 3.65
                        && tube.problem().riemann().orElseThrow().left().pressure() < 3.9);
        assertThat(shrunk)
                .isEqualTo(new ProblemDraft()
                        .left(new State(1, 0, 3.7))
                        .right(new State(1, 0, 1))
                        .time(0.1)
                        .cells(100)
                        .simulation());
    }
}
