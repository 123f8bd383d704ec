package drvverify.audit.bench;

import drvverify.audit.external.Placeholder;
import drvverify.audit.external.Solver;
import drvverify.gas.Digits;
import drvverify.gas.Domain;
import drvverify.gas.Problem;
import drvverify.gas.Simulation;
import drvverify.io.SolverOutput;
import drvverify.scheme.FiniteVolumeSolver;
import drvverify.scheme.Scheme;
import drvverify.scheme.SchemeSettings;
import drvverify.scheme.Solution;
import java.util.List;
import java.util.stream.Collectors;

/** Our robust scheme, standing in where no solver is named. */
final class OurScheme implements Solver {
    static final int ORDER = 5;

    @Override
    public boolean takes(Placeholder placeholder) {
        return true;
    }

    @Override
    public SolverOutput solve(Simulation simulation) {
        Solution solution = FiniteVolumeSolver.fastest()
                .solve(simulation, SchemeSettings.BASELINE.with(Scheme.ROBUST), fraction -> {});
        return SolverOutput.of("robust", solution.profile());
    }

    @Override
    public String commandFor(Simulation simulation) {
        Problem problem = simulation.problem();
        Domain domain = problem.domain();
        List<Double> interfaces = problem.initial().interfaces();
        return "drv-verify run --scheme robust --states '"
                + problem.initial().regions().stream()
                        .map(region -> region.density() + "," + region.velocity() + "," + region.pressure())
                        .collect(Collectors.joining(";"))
                + "'"
                + (interfaces.isEmpty()
                        ? ""
                        : " --interfaces="
                                + interfaces.stream().map(Digits::exact).collect(Collectors.joining(",")))
                + " --gamma " + Digits.exact(problem.left().gamma())
                + " --domain=" + Digits.exact(domain.start()) + "," + Digits.exact(domain.end())
                + " --boundary " + domain.left() + "," + domain.right()
                + " --time " + Digits.exact(problem.time()) + " --cells " + simulation.cells() + " --cfl "
                + Digits.exact(simulation.cfl());
    }

    @Override
    public String toString() {
        return "our robust scheme";
    }
}
