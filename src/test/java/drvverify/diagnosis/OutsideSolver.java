package drvverify.diagnosis;

import drvverify.gas.BadInputException;
import drvverify.gas.Boundary;
import drvverify.gas.Domain;
import drvverify.gas.Geometry;
import drvverify.gas.Material;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.Require;
import drvverify.gas.State;
import java.util.Arrays;

/**
 * A small finite-volume code that stands for other people's. It has what our schemes lack: uneven meshes, radial flow,
 * and two stiffened gases, by Shyue's model (J. Comput. Phys. 142, 1998), which carries 1/(gamma - 1) and gamma
 * p_inf/(gamma - 1) along with the flow.
 *
 * @param ambient the pressure that cold gas is given, as a share of the problem's own scale
 * @param hotCells how many cells a blast's energy starts in
 */
public record OutsideSolver(Slope slope, Flux flux, double ambient, int hotCells) {
    private static final double CFL = 0.4;
    private static final int GHOSTS = 2;

    /** The limiter of the primitive variables. */
    public enum Slope {
        NONE,
        MINMOD,
        VAN_LEER;

        double of(double left, double right) {
            if (this == NONE || left * right <= 0) {
                return 0;
            }
            return this == MINMOD
                    ? Math.copySign(Math.min(Math.abs(left), Math.abs(right)), left)
                    : 2 * left * right / (left + right);
        }
    }

    public enum Flux {
        RUSANOV,
        HLL,
        HLLC
    }

    public OutsideSolver(Slope slope, Flux flux) {
        this(slope, flux, 1e-6, 1);
    }

    public Profile solve(Problem problem, int cells) {
        return solve(
                problem, Mesh.uniform(problem.domain().start(), problem.domain().end(), cells));
    }

    /** Throws {@link BadInputException} if it breaks down. */
    public Profile solve(Problem problem, Mesh mesh) {
        double[][] q = initial(problem, mesh);
        for (double time = 0; time < problem.time(); ) {
            double dt = problem.time() - time;
            for (int i = 0; i < q.length; i++) {
                double[] w = primitive(q[i]);
                dt = Math.min(dt, CFL * mesh.width(i) / (Math.abs(w[1]) + sound(w)));
            }
            Require.positive("the time step", dt);
            double[][] twice = step(step(q, problem, mesh, time, dt), problem, mesh, time + dt, dt);
            for (int i = 0; i < q.length; i++) {
                for (int k = 0; k < 5; k++) {
                    q[i][k] = 0.5 * (q[i][k] + twice[i][k]);
                }
            }
            time += dt;
        }
        return Profile.of(mesh, i -> {
            double[] w = primitive(q[i]);
            return new State(w[0], w[1], w[2]);
        });
    }

    private double[][] initial(Problem problem, Mesh mesh) {
        Geometry geometry = problem.domain().geometry();
        double energy = problem.initial().energy();
        double heat = (problem.left().gamma() - 1) * energy / geometry.volume(mesh.start(), mesh.edge(hotCells));
        double[][] q = new double[mesh.cells()][];
        Arrays.setAll(q, i -> {
            State state = problem.initial().at(mesh.centre(i));
            Material material = problem.initial().regionAt(mesh.centre(i)) == 0 ? problem.left() : problem.right();
            double cold = ambient
                    * (state.density() * state.velocity() * state.velocity()
                            + energy / geometry.volume(mesh.start(), mesh.end()));
            double pressure = (state.pressure() > 0 ? state.pressure() : cold) + (i < hotCells ? heat : 0);
            double softness = 1 / (material.gamma() - 1);
            return conserved(new double[] {
                state.density(), state.velocity(), pressure, softness, material.gamma() * material.pInf() * softness
            });
        });
        return q;
    }

    private double[][] step(double[][] q, Problem problem, Mesh mesh, double time, double dt) {
        Geometry geometry = problem.domain().geometry();
        double[][] w = withGhosts(q, problem, mesh, time);
        double[][] next = new double[q.length][5];
        double[] before = flux(w, GHOSTS);
        for (int i = 0; i < q.length; i++) {
            double[] after = flux(w, i + GHOSTS + 1);
            double in = geometry.area(mesh.edge(i));
            double out = geometry.area(mesh.edge(i + 1));
            double rate = dt / geometry.volume(mesh.edge(i), mesh.edge(i + 1));
            for (int k = 0; k < 5; k++) {
                double source = k == 1
                        ? w[i + GHOSTS][2] * (out - in)
                        : k > 2 ? q[i][k] * (out * after[5] - in * before[5]) : 0;
                next[i][k] = q[i][k] + rate * (in * before[k] - out * after[k] + source);
            }
            before = after;
        }
        return next;
    }

    /** Gas that streams toward a centre is fed from outside at its exact density, as codes do for Noh's problem. */
    private static double[][] withGhosts(double[][] q, Problem problem, Mesh mesh, double time) {
        int cells = q.length;
        Domain domain = problem.domain();
        double[][] w = new double[cells + 2 * GHOSTS][];
        Arrays.setAll(w, j -> {
            int i = j - GHOSTS;
            if (domain.isPeriodic() || (i >= 0 && i < cells)) {
                return primitive(q[Math.floorMod(i, cells)]);
            }
            boolean wall = (i < 0 ? domain.left() : domain.right()) == Boundary.REFLECTING;
            double[] ghost = primitive(q[wall ? (i < 0 ? -1 - i : 2 * cells - 1 - i) : i < 0 ? 0 : cells - 1]);
            ghost[1] *= wall ? -1 : 1;
            State far = problem.initial().at(domain.end());
            if (i >= cells && domain.geometry() != Geometry.PLANAR && far.velocity() < 0) {
                double radius = mesh.end() + (i - cells + 0.5) * mesh.width(cells - 1);
                ghost[0] = far.density()
                        * Math.pow(
                                1 - far.velocity() * time / radius,
                                domain.geometry().dimensions() - 1);
            }
            return ghost;
        });
        return w;
    }

    /** Through the left face of a cell: of the five variables, and then of volume. */
    private double[] flux(double[][] w, int cell) {
        double[] left = edge(w, cell - 1, 0.5);
        double[] right = edge(w, cell, -0.5);
        double slow = Math.min(left[1] - sound(left), right[1] - sound(right));
        double fast = Math.max(left[1] + sound(left), right[1] + sound(right));
        if (flux == Flux.HLLC) {
            return hllc(left, right, slow, fast);
        }
        double high = flux == Flux.RUSANOV ? Math.max(fast, -slow) : Math.max(fast, 0);
        double low = flux == Flux.RUSANOV ? -high : Math.min(slow, 0);
        double[] qLeft = conserved(left);
        double[] qRight = conserved(right);
        double[] result = new double[6];
        Arrays.setAll(
                result,
                k -> (high * physical(left, qLeft, k)
                                - low * physical(right, qRight, k)
                                + high * low * (qRight[k] - qLeft[k]))
                        / (high - low));
        return result;
    }

    private static double[] hllc(double[] left, double[] right, double slow, double fast) {
        double massLeft = left[0] * (slow - left[1]);
        double massRight = right[0] * (fast - right[1]);
        double middle = (right[2] - left[2] + massLeft * left[1] - massRight * right[1]) / (massLeft - massRight);
        double[] w = middle >= 0 ? left : right;
        double speed = middle >= 0 ? slow : fast;
        double[] q = conserved(w);
        double[] star = q.clone();
        star[1] = w[0] * middle;
        star[2] += (middle - w[1]) * (w[0] * middle + w[2] / (speed - w[1]));
        double[] result = new double[6];
        Arrays.setAll(
                result,
                k -> physical(w, q, k)
                        + (slow < 0 && fast > 0 ? speed * (star[k] * (speed - w[1]) / (speed - middle) - q[k]) : 0));
        return result;
    }

    private double[] edge(double[][] w, int cell, double side) {
        double[] value = new double[5];
        Arrays.setAll(
                value, k -> w[cell][k] + side * slope.of(w[cell][k] - w[cell - 1][k], w[cell + 1][k] - w[cell][k]));
        return value;
    }

    private static double physical(double[] w, double[] q, int k) {
        return q[k] * w[1] + (k == 1 ? w[2] : k == 2 ? w[2] * w[1] : 0);
    }

    private static double[] conserved(double[] w) {
        return new double[] {w[0], w[0] * w[1], w[3] * w[2] + w[4] + 0.5 * w[0] * w[1] * w[1], w[3], w[4], 1};
    }

    private static double[] primitive(double[] q) {
        return new double[] {
            q[0], q[1] / q[0], Math.max(1e-30, (q[2] - 0.5 * q[1] * q[1] / q[0] - q[4]) / q[3]), q[3], q[4]
        };
    }

    private static double sound(double[] w) {
        return Math.sqrt(((w[3] + 1) * w[2] + w[4]) / (w[3] * w[0]));
    }
}
