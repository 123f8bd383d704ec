package drvverify.formats.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * How finely a file wrote its numbers. Text shows only the digits that were printed, so for round numbers this is a
 * lower bound.
 *
 * @param digits significant digits: 7 for single precision and 16 for double
 * @param step the last decimal place, where every number has the same number of decimals and no exponent; else 0
 */
@API(status = INTERNAL)
public record Precision(int digits, double step) {
    public static final Precision DOUBLE = new Precision(16, 0);
    public static final Precision SINGLE = new Precision(7, 0);

    /** The most by which writing can have changed a value of this size. */
    public double rounding(double value) {
        double unit = value == 0 ? 0 : Math.pow(10, Math.floor(Math.log10(Math.abs(value))) + 1 - digits);
        return Math.max(unit, step) / 2;
    }

    /** The finer of two columns' precisions. A column of round numbers alone looks coarser than it is. */
    public Precision finer(Precision other) {
        return new Precision(Math.max(digits, other.digits), Math.min(step, other.step));
    }

    /** Finds the precision of printed numbers from a sample of them. */
    static final class Meter {
        private static final int ALL_UP_TO = 2048;
        private static final int THEN_EVERY = 61;

        private int digits = 1;
        private int decimals = -1;
        private boolean fixed = true;

        static boolean samples(int row) {
            return row < ALL_UP_TO || row % THEN_EVERY == 0;
        }

        void see(String number) {
            int significant = 0;
            int mark = -1;
            int at = 0;
            for (; at < number.length(); at++) {
                char c = number.charAt(at);
                if (c == '.' || c == ',') {
                    mark = at;
                } else if (Character.isDigit(c)) {
                    significant += significant > 0 || c != '0' ? 1 : 0;
                } else if (at > 0) {
                    break;
                }
            }
            int places = mark < 0 ? 0 : at - mark - 1;
            fixed &= at == number.length() && places > 0 && (decimals < 0 || decimals == places);
            decimals = places;
            digits = Math.max(digits, significant);
        }

        Precision precision() {
            return new Precision(Math.min(digits, DOUBLE.digits), fixed && decimals > 0 ? Math.pow(10, -decimals) : 0);
        }
    }
}
