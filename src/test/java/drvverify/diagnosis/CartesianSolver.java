package drvverify.diagnosis;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A test code for round flows on a Cartesian mesh of one to three dimensions. It shares nothing with the product's schemes.
 *
 * @param mirrored whether the mesh begins at the centre, with walls there, as a quadrant or an octant does
 * @param cells from the centre to an end, which is 1.2 away
 * @param lastAxisSpeed 1 for a sound solver; otherwise the fluxes along the last axis are wrong by this factor
 */
record CartesianSolver(
        int dimensions, int cells, boolean mirrored, Flux flux, boolean secondOrder, double lastAxisSpeed) {
    enum Flux {
        RUSANOV,
        HLL,
        HLLC
    }

    private static final double REACH = 1.2;
    private static final double COLD = 1e-6;
    private static final double CFL = 0.7;
    private static final int HEAT = 4;

    /** The energy begins in the cells within so many widths of the centre. */
    String sedov(double gamma, double energy, double time, double hotCells) {
        IntPredicate isHot = cell -> radius(cell) < hotCells * width();
        double volume =
                IntStream.range(0, count()).filter(isHot).count() * Math.pow((mirrored ? 2 : 1) * width(), dimensions);
        // A planar blast's energy is that of one side.
        double pressure = (gamma - 1) * energy * (dimensions == 1 ? 2 : 1) / volume;
        return table(gamma, time, cell -> new double[] {1, 0, 0, 0, isHot.test(cell) ? pressure : COLD});
    }

    String noh(double gamma, double time) {
        return table(gamma, time, cell -> new double[] {
            1, -x(cell, 0) / radius(cell), -x(cell, 1) / radius(cell), -x(cell, 2) / radius(cell), COLD
        });
    }

    private int across() {
        return mirrored ? cells : 2 * cells;
    }

    private int stride(int axis) {
        return IntStream.range(0, axis).reduce(1, (product, any) -> product * across());
    }

    private int count() {
        return stride(dimensions);
    }

    private double width() {
        return REACH / cells;
    }

    private double x(int cell, int axis) {
        return axis < dimensions ? (cell / stride(axis) % across() + 0.5) * width() - (mirrored ? 0 : REACH) : 0;
    }

    private double radius(int cell) {
        return Math.sqrt(IntStream.range(0, 3)
                .mapToDouble(axis -> x(cell, axis) * x(cell, axis))
                .sum());
    }

    private String table(double gamma, double time, IntFunction<double[]> initial) {
        double[][] states = IntStream.range(0, count()).mapToObj(initial).toArray(double[][]::new);
        for (double now = 0; now < time; ) {
            double signal = Arrays.stream(states)
                    .mapToDouble(w -> Math.sqrt(w[1] * w[1] + w[2] * w[2] + w[3] * w[3]) + sound(gamma, w))
                    .max()
                    .orElseThrow();
            double step = Math.min(time - now, CFL * width() / signal / dimensions);
            states = advanced(
                    gamma,
                    states,
                    secondOrder ? advanced(gamma, states, states, step / 2, false) : states,
                    step,
                    secondOrder);
            now += step;
        }
        StringBuilder text = new StringBuilder("# time = " + time + "\nx,y,z,rho,u,v,w,p\n");
        for (int cell = 0; cell < states.length; cell++) {
            text.append(DoubleStream.concat(
                            DoubleStream.of(x(cell, 0), x(cell, 1), x(cell, 2)), Arrays.stream(states[cell]))
                    .mapToObj(value -> String.valueOf((float) value))
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return text.toString();
    }

    private double[][] advanced(double gamma, double[][] from, double[][] by, double step, boolean sloped) {
        double[][] totals = Arrays.stream(from).map(w -> conserved(gamma, w)).toArray(double[][]::new);
        for (int axis = 0; axis < dimensions; axis++) {
            int stride = stride(axis);
            double factor = step / width() * (axis == dimensions - 1 ? lastAxisSpeed : 1);
            for (int start = 0; start < from.length; start++) {
                if (start / stride % across() == 0) {
                    sweep(gamma, line(by, start, axis), totals, start, axis, factor, sloped);
                }
            }
        }
        return Arrays.stream(totals)
                .map(q -> new double[] {
                    q[0],
                    q[1] / q[0],
                    q[2] / q[0],
                    q[3] / q[0],
                    Math.max(COLD / 2, (gamma - 1) * (q[HEAT] - (q[1] * q[1] + q[2] * q[2] + q[3] * q[3]) / q[0] / 2))
                })
                .toArray(double[][]::new);
    }

    /** With two ghost cells at each end. */
    private double[][] line(double[][] states, int start, int axis) {
        int stride = stride(axis);
        double[][] line = new double[across() + 4][];
        Arrays.setAll(line, i -> states[start + stride * Math.max(0, Math.min(across() - 1, i - 2))]);
        for (int ghost = 0; mirrored && ghost < 2; ghost++) {
            line[ghost] = line[3 - ghost].clone();
            line[ghost][1 + axis] *= -1;
        }
        return line;
    }

    private void sweep(
            double gamma, double[][] line, double[][] totals, int start, int axis, double factor, boolean sloped) {
        int stride = stride(axis);
        for (int face = 0; face <= across(); face++) {
            double[] through = flux(
                    gamma, edge(line, face + 1, sloped ? 0.5 : 0), edge(line, face + 2, sloped ? -0.5 : 0), 1 + axis);
            for (int k = 0; k <= HEAT; k++) {
                if (face > 0) {
                    totals[start + (face - 1) * stride][k] -= factor * through[k];
                }
                if (face < across()) {
                    totals[start + face * stride][k] += factor * through[k];
                }
            }
        }
    }

    private static double[] edge(double[][] line, int cell, double offset) {
        double[] w = line[cell].clone();
        for (int k = 0; k <= HEAT && offset != 0; k++) {
            double behind = w[k] - line[cell - 1][k];
            double ahead = line[cell + 1][k] - w[k];
            w[k] += behind * ahead > 0 ? offset * 2 * behind * ahead / (behind + ahead) : 0;
        }
        return w;
    }

    private double[] flux(double gamma, double[] left, double[] right, int normal) {
        double slow = Math.min(left[normal] - sound(gamma, left), right[normal] - sound(gamma, right));
        double fast = Math.max(left[normal] + sound(gamma, left), right[normal] + sound(gamma, right));
        if (flux == Flux.HLLC) {
            double leftMass = left[0] * (slow - left[normal]);
            double rightMass = right[0] * (fast - right[normal]);
            double contact = (right[HEAT] - left[HEAT] + leftMass * left[normal] - rightMass * right[normal])
                    / (leftMass - rightMass);
            return contact >= 0
                    ? starFlux(gamma, left, normal, slow, contact, slow < 0)
                    : starFlux(gamma, right, normal, fast, contact, fast > 0);
        }
        double high = Math.max(fast, flux == Flux.RUSANOV ? -slow : 0);
        double low = Math.min(slow, flux == Flux.RUSANOV ? -fast : 0);
        double[] leftTotals = conserved(gamma, left);
        double[] rightTotals = conserved(gamma, right);
        double[] through = new double[HEAT + 1];
        Arrays.setAll(
                through,
                k -> (high * own(left, leftTotals, normal, k)
                                - low * own(right, rightTotals, normal, k)
                                + low * high * (rightTotals[k] - leftTotals[k]))
                        / (high - low));
        return through;
    }

    private static double[] starFlux(
            double gamma, double[] w, int normal, double wave, double contact, boolean isCrossed) {
        double[] totals = conserved(gamma, w);
        double pressure = w[HEAT] + w[0] * (wave - w[normal]) * (contact - w[normal]);
        double[] through = new double[HEAT + 1];
        Arrays.setAll(
                through,
                k -> !isCrossed
                        ? own(w, totals, normal, k)
                        : (contact * (wave * totals[k] - own(w, totals, normal, k))
                                        + wave * pressure * (k == normal ? 1 : k == HEAT ? contact : 0))
                                / (wave - contact));
        return through;
    }

    private static double own(double[] w, double[] totals, int normal, int k) {
        return w[normal] * totals[k] + w[HEAT] * (k == normal ? 1 : k == HEAT ? w[normal] : 0);
    }

    private static double[] conserved(double gamma, double[] w) {
        return new double[] {
            w[0],
            w[0] * w[1],
            w[0] * w[2],
            w[0] * w[3],
            w[HEAT] / (gamma - 1) + w[0] * (w[1] * w[1] + w[2] * w[2] + w[3] * w[3]) / 2
        };
    }

    private static double sound(double gamma, double[] w) {
        return Math.sqrt(gamma * w[HEAT] / w[0]);
    }
}
