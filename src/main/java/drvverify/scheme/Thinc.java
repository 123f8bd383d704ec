package drvverify.scheme;

import drvverify.scheme.stepping.InterfaceReconstruction;

/**
 * The THINC reconstruction: a tanh step between the neighbours' values, placed so that it has the cell's mean. A cell
 * that is not strictly between its neighbours stays constant.
 */
class Thinc implements InterfaceReconstruction {
    static final double BETA = 1.6;
    static final double EXP_MINUS_BETA = StrictMath.exp(-BETA);
    static final double HALF_OVER_SINH_BETA = 0.5 / StrictMath.sinh(BETA);

    /**
     * 1 / k! for the series of cosh and sinh, which reach roundoff for arguments up to beta. A library exponential
     * would not give the same bits on the plain and the vector path.
     */
    static final double[] INVERSE_FACTORIAL = inverseFactorials(22);

    @Override
    public void reconstruct(double[] values, int first, int count, double[] west, double[] east) {
        for (int i = 0; i < count; i++) {
            int j = first + i;
            double behind = values[j] - values[j - 1];
            double ahead = values[j + 1] - values[j];
            if (behind * ahead > 0) {
                double jump = behind + ahead;
                double y = (behind - ahead) / jump * BETA;
                double cosh = series(y * y, 0);
                double sinh = series(y * y, 1) * y;
                west[i] = values[j - 1] + (cosh + sinh - EXP_MINUS_BETA) * (jump * HALF_OVER_SINH_BETA);
                east[i] = values[j + 1] - (cosh - sinh - EXP_MINUS_BETA) * (jump * HALF_OVER_SINH_BETA);
            } else {
                west[i] = values[j];
                east[i] = values[j];
            }
        }
    }

    private static double series(double square, int parity) {
        double sum = 0;
        for (int k = INVERSE_FACTORIAL.length - 2; k >= 0; k -= 2) {
            sum = sum * square + INVERSE_FACTORIAL[k + parity];
        }
        return sum;
    }

    private static double[] inverseFactorials(int count) {
        double[] terms = new double[count];
        terms[0] = 1;
        for (int k = 1; k < count; k++) {
            terms[k] = terms[k - 1] / k;
        }
        return terms;
    }
}
