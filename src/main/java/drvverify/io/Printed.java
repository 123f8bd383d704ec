package drvverify.io;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Roundoff;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A number as it was printed, and the values that match it.
 *
 * <ul>
 *   <li>{@code 2.315e-3}: one unit in the last digit.
 *   <li>{@code 0}, or anything below 1e-12: roundoff, so any value up to {@link #ROUNDOFF} in size.
 *   <li>{@code <1e-8}: any value below that, or roundoff.
 *   <li>{@code ~2800}: one unit in the last digit that is not zero.
 *   <li>{@code none}: no positive value beyond roundoff.
 * </ul>
 *
 * @param upperBound whether anything up to {@code value + tolerance} matches
 */
public record Printed(String text, double value, double tolerance, boolean upperBound) {
    public static final double ROUNDOFF = Roundoff.RELATIVE;

    /** Empty if the text is no number. */
    public static Optional<Printed> parse(String written) {
        String text = TextFile.trim(written);
        if (text.equalsIgnoreCase("none")) {
            return Optional.of(new Printed(text, 0, ROUNDOFF, true));
        }
        boolean below = text.startsWith("<");
        boolean about = text.startsWith("~") || text.startsWith("\u2248");
        return Numbers.decimal(below || about ? text.substring(1) : text).map(number -> {
            double value = number.doubleValue();
            if (Math.abs(value) < ROUNDOFF) {
                return new Printed(text, value, ROUNDOFF, false);
            }
            return new Printed(
                    text,
                    value,
                    below
                            ? 0
                            : (about ? number.stripTrailingZeros() : number)
                                    .ulp()
                                    .doubleValue(),
                    below);
        });
    }

    /** Half a unit in the last digit of a decimal number; 0 for zero, and for any other text. */
    @API(status = INTERNAL)
    public static double halfUnit(String text) {
        return Numbers.decimal(text)
                .filter(number -> number.signum() != 0)
                .map(number -> number.ulp().doubleValue() / 2)
                .orElse(0.0);
    }

    public boolean isRoundoff() {
        return Math.abs(value) < ROUNDOFF;
    }

    public boolean matches(double measured) {
        double centre = isRoundoff() ? 0 : value;
        return (upperBound ? measured - centre : Math.abs(measured - centre)) <= tolerance;
    }
}
