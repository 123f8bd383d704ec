package drvverify.scheme.robust;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Floors;
import drvverify.scheme.stepping.Rows;
import java.util.stream.Stream;

/**
 * Fifth-order WENO-Z with power 2 (Borges et al.) in the three wave fields of each cell.
 *
 * <p>Differences are divided by the cell's density, bulk modulus and sound speed, so the weights see pure numbers. A
 * cell whose faces come out unphysical, or overflow next to a far denser cell, stays constant.
 */
class CharacteristicWeno {
    /** Relative differences below its root, about 1e-12, are roundoff and count as smooth. */
    static final double EPSILON = 0x1p-78;

    /** Cold gas has no bulk modulus to divide by, so this share of its ram pressure is added. */
    static final double COLD = 0x1p-20;

    /** A face pressure that is negative by less than this share of the bulk modulus is that of cold gas: zero. */
    static final double SLACK = 0x1p-20;

    /** A cell is rough if one stencil's indicator is this many times another's, and wholly smooth at one time less. */
    static final double ROUGH = 3;

    static final double CURVATURE = 13.0 / 3;

    final double gamma;
    final double[] bulk = new double[RobustStepper.SCRATCH];
    final double[] sound = new double[RobustStepper.SCRATCH];

    /** The four differences across each cell's stencil, in the cell's own fields: the waves of speed u - c, u + c and u. */
    final Rows[] differences =
            Stream.generate(() -> new Rows(RobustStepper.SCRATCH)).limit(4).toArray(Rows[]::new);

    /** The indicators of the three stencils, summed over the fields. */
    final Rows indicators = new Rows(RobustStepper.SCRATCH);

    // From the west face to the centre and from there to the east face, in each field.
    final Rows westRise = new Rows(RobustStepper.SCRATCH);
    final Rows eastRise = new Rows(RobustStepper.SCRATCH);

    final Rows west = new Rows(RobustStepper.SCRATCH);
    final Rows east = new Rows(RobustStepper.SCRATCH);

    /** From 0 in a rough cell to 1 in a smooth one. */
    final double[] smoothness = new double[RobustStepper.SCRATCH];

    CharacteristicWeno(IdealGas gas) {
        gamma = gas.gamma();
    }

    /** Writes the {@code count} cells from {@code first} on to the start of west, east and smoothness. */
    final void reconstruct(Rows primitive, int first, int count) {
        project(primitive, first, count);
        indicators.fill(0, count, 0);
        // The acoustic fields come first: a mirror swaps them, and their sum must keep its bits.
        for (int wave = 0; wave < Rows.COUNT; wave++) {
            weigh(wave, count);
        }
        toFaces(primitive, first, 0, count);
    }

    void project(Rows primitive, int first, int count) {
        for (int i = 0; i < count; i++) {
            double rho = primitive.first[first + i];
            double u = primitive.second[first + i];
            bulk[i] = primitive.third[first + i] * gamma + rho * u * u * COLD;
            double overRho = 1 / rho;
            double overBulk = 1 / bulk[i];
            sound[i] = Math.sqrt(bulk[i] * overRho);
            double overSound = sound[i] * rho * overBulk;
            for (int k = 0; k < 4; k++) {
                int j = first + i + k - 2;
                double compression = (primitive.third[j + 1] - primitive.third[j]) * overBulk;
                double mach = (primitive.second[j + 1] - primitive.second[j]) * overSound;
                differences[k].first[i] = compression - mach;
                differences[k].second[i] = compression + mach;
                differences[k].third[i] = (primitive.first[j + 1] - primitive.first[j]) * overRho - compression;
            }
        }
    }

    void weigh(int wave, int count) {
        double[] farBehind = differences[0].get(wave);
        double[] justBehind = differences[1].get(wave);
        double[] justAhead = differences[2].get(wave);
        double[] farAhead = differences[3].get(wave);
        double[] toWest = westRise.get(wave);
        double[] toEast = eastRise.get(wave);
        for (int i = 0; i < count; i++) {
            double d1 = justBehind[i];
            double d2 = justAhead[i];
            double c0 = d1 - farBehind[i];
            double c1 = d2 - d1;
            double c2 = farAhead[i] - d2;
            double beta0 = indicator(c0, d1 + d1 + c0);
            double beta1 = indicator(c1, d1 + d2);
            double beta2 = indicator(c2, d2 + d2 - c2);
            indicators.first[i] += beta0;
            indicators.second[i] += beta1;
            indicators.third[i] += beta2;

            // 1 + (tau / beta_k)^2, multiplied through by the denominators.
            double tau = (beta0 - beta2) * (beta0 - beta2);
            beta0 *= beta0;
            beta1 *= beta1;
            beta2 *= beta2;
            double w0 = beta1 * beta2 * (beta0 + tau);
            double w1 = beta0 * beta2 * (beta1 + tau) * 6;
            double w2 = beta0 * beta1 * (beta2 + tau);

            // The middle stencil's value, and what the outer ones differ from it by.
            double behind = w0 * (c0 - c1);
            double ahead = w2 * (c1 - c2);
            toEast[i] = (d1 + d2 + d2 + (behind + behind + ahead * 3) / (w0 + w1 + w2 * 3)) * (1.0 / 6);
            toWest[i] = (d2 + d1 + d1 + (ahead + ahead + behind * 3) / (w2 + w1 + w0 * 3)) * (1.0 / 6);
        }
    }

    /** Four times Jiang and Shu's smoothness indicator. */
    private static double indicator(double curvature, double slope) {
        return curvature * curvature * CURVATURE + slope * slope + EPSILON;
    }

    /** Entries {@code from} up to {@code to} go back to primitive variables. */
    void toFaces(Rows primitive, int first, int from, int to) {
        for (int i = from; i < to; i++) {
            int j = first + i;
            toFace(primitive, j, westRise, -1, west, i);
            toFace(primitive, j, eastRise, 1, east, i);
            if (isPhysical(west, i) && isPhysical(east, i)) {
                west.third[i] = Floors.atLeast(west.third[i], 0);
                east.third[i] = Floors.atLeast(east.third[i], 0);
                double most = Math.max(indicators.second[i], Math.max(indicators.first[i], indicators.third[i]));
                double least = Math.min(indicators.second[i], Math.min(indicators.first[i], indicators.third[i]));
                smoothness[i] = Floors.atMost(Floors.atLeast(ROUGH - most / least, 0), 1);
            } else {
                west.set(i, primitive, j);
                east.set(i, primitive, j);
                smoothness[i] = 0;
            }
        }
    }

    private void toFace(Rows primitive, int j, Rows rise, double side, Rows face, int i) {
        double compression = (rise.first[i] + rise.second[i]) * 0.5;
        face.first[i] = primitive.first[j] + side * ((rise.third[i] + compression) * primitive.first[j]);
        face.second[i] = primitive.second[j] + side * ((rise.second[i] - rise.first[i]) * (sound[i] * 0.5));
        face.third[i] = primitive.third[j] + side * (compression * bulk[i]);
    }

    private boolean isPhysical(Rows face, int i) {
        return face.first[i] > 0 && face.third[i] >= -SLACK * bulk[i];
    }
}
