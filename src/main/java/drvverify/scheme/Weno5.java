package drvverify.scheme;

import drvverify.scheme.stepping.InterfaceReconstruction;

/**
 * Fifth-order WENO, with the weights of Jiang and Shu (the paper's Appendix A) or those of Borges et al. (WENO-Z).
 *
 * <p>The formulas are written in differences of neighbours, so a constant is reproduced to the bit and a mirror image
 * gives mirrored bits. The weights are multiplied through by their denominators, which leaves one division a face.
 */
class Weno5 implements InterfaceReconstruction {
    /** The indicators and epsilon are four times the paper's, which saves a product and changes no bit of a face. */
    static final double CURVATURE = 13.0 / 3;

    final boolean zWeights;
    final double epsilon;

    Weno5(boolean zWeights, double epsilon) {
        this.zWeights = zWeights;
        this.epsilon = 4 * epsilon;
    }

    @Override
    public void reconstruct(double[] values, int first, int count, double[] west, double[] east) {
        for (int i = 0; i < count; i++) {
            int j = first + i;
            double d0 = values[j - 1] - values[j - 2];
            double d1 = values[j] - values[j - 1];
            double d2 = values[j + 1] - values[j];
            double d3 = values[j + 2] - values[j + 1];
            double beta0 = smoothness(d1 - d0, d1 * 3 - d0);
            double beta1 = smoothness(d2 - d1, d1 + d2);
            double beta2 = smoothness(d3 - d2, d2 * 3 - d3);
            double w0 = beta1 * beta2;
            double w1 = beta0 * beta2;
            double w2 = beta0 * beta1;
            if (zWeights) {
                // 1 + tau / beta_k
                double tau = Math.abs(beta0 - beta2);
                w0 *= beta0 + tau;
                w1 *= beta1 + tau;
                w2 *= beta2 + tau;
            } else {
                // 1 / beta_k^2
                w0 *= w0;
                w1 *= w1;
                w2 *= w2;
            }
            east[i] = values[j] + toFace(d0, d1, d2, d3, w0, w1 * 6, w2 * 3);
            west[i] = values[j] - toFace(d3, d2, d1, d0, w2, w1 * 6, w0 * 3);
        }
    }

    /** 4 (beta_k + epsilon). */
    private double smoothness(double curvature, double slope) {
        return curvature * curvature * CURVATURE + slope * slope + epsilon;
    }

    /** The weighted mean of q_k - v_j, for differences listed toward the face and weights in the ratio 1 : 6 : 3. */
    private static double toFace(double d0, double d1, double d2, double d3, double w0, double w1, double w2) {
        return (w0 * (d1 * 5 - (d0 + d0)) + w1 * (d1 + (d2 + d2)) + w2 * (d2 * 4 - d3)) / ((w0 + w1 + w2) * 6);
    }
}
