package drvverify.drv.groups;

import drvverify.gas.Boundary;
import drvverify.gas.Conserved;
import drvverify.gas.Domain;
import drvverify.gas.IdealGas;
import drvverify.gas.InitialData;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.io.ProblemText;
import drvverify.reference.Reference;
import drvverify.reference.References;
import drvverify.scheme.FiniteVolumeSolver;
import drvverify.scheme.Scheme;
import drvverify.scheme.SchemeSettings;
import java.util.List;

/** Snapshots with several interfaces, for the tests and the benchmark of wave groups. */
public final class GroupSnapshots {
    /** Two Sod tubes that face each other, with the same gas at both ends. */
    public static final String FACING = "1,0,1; 0.125,0,0.1; 1,0,1";

    private GroupSnapshots() {}

    /** On [0, 1], with transmissive ends. */
    public static Problem problem(String states, double time, Double... interfaces) {
        return Problem.of(
                new InitialData(ProblemText.regions(states), List.of(interfaces), 0),
                IdealGas.AIR,
                Domain.of(0, 1, Boundary.TRANSMISSIVE),
                time);
    }

    static Profile solved(Problem problem, int cells, Scheme scheme) {
        return FiniteVolumeSolver.fastest()
                .solve(new Simulation(problem, cells, 0.4), SchemeSettings.BASELINE.with(scheme), fraction -> {})
                .profile();
    }

    /** The exact solution averaged over three cells: smeared and conservative, at any size, with no solve. */
    public static Profile blurred(Problem problem, int cells) {
        Reference exact = References.exact(problem).orElseThrow();
        Mesh mesh = Mesh.uniform(0, 1, cells);
        double reach = 1.5 * mesh.meanWidth();
        return Profile.of(mesh, i -> {
            Conserved mean = exact.integral(mesh.centre(i) - reach, mesh.centre(i) + reach)
                    .times(0.5 / reach);
            double velocity = mean.momentum() / mean.mass();
            return new State(
                    mean.mass(),
                    velocity,
                    (problem.left().gamma() - 1) * (mean.energy() - 0.5 * mean.momentum() * velocity));
        });
    }

    /** So many copies side by side. */
    public static Profile repeated(Profile profile, int copies) {
        return Profile.of(Mesh.uniform(0, copies, copies * profile.cells()), i -> profile.state(i % profile.cells()));
    }
}
