package drvverify.diagnosis;

import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.RiemannProblem;
import drvverify.gas.ShockTube;
import java.util.Arrays;

/** The classic mistake: a stable first-order scheme for the primitive form of the equations, whose shocks run at the wrong speed. */
public final class NonConservativeSolver {
    private NonConservativeSolver() {}

    public static Profile solve(ShockTube tube) {
        RiemannProblem problem = tube.problem();
        Mesh mesh = tube.mesh();
        Profile initial = problem.initialProfile(mesh);
        double gamma = problem.gas().gamma();
        double[][] q = {initial.densities(), initial.velocities(), initial.pressures()};
        double[] signal = new double[mesh.cells()];
        for (double time = 0; time < problem.time(); ) {
            double[][] old = {q[0].clone(), q[1].clone(), q[2].clone()};
            Arrays.setAll(signal, j -> Math.abs(old[1][j]) + Math.sqrt(gamma * old[2][j] / old[0][j]));
            double dt = Math.min(
                    0.3 * mesh.meanWidth() / Arrays.stream(signal).max().orElseThrow(), problem.time() - time);
            for (int j = 1; j < signal.length - 1; j++) {
                double speed = Math.max(signal[j], Math.max(signal[j - 1], signal[j + 1]));
                double du = old[1][j + 1] - old[1][j - 1];
                double[] coupling = {old[0][j] * du, (old[2][j + 1] - old[2][j - 1]) / old[0][j], gamma * old[2][j] * du
                };
                for (int k = 0; k < 3; k++) {
                    double[] v = old[k];
                    q[k][j] -= 0.5
                            * dt
                            / mesh.meanWidth()
                            * (old[1][j] * (v[j + 1] - v[j - 1])
                                    + coupling[k]
                                    - speed * (v[j + 1] - 2 * v[j] + v[j - 1]));
                }
            }
            time += dt;
        }
        return new Profile(mesh, q[0], q[1], q[2]);
    }
}
