package drvverify.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Numbers as people and programs write them, the same in every locale. A comma is always a decimal comma. */
@API(status = INTERNAL)
public final class Decimals {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d{1,4})?");
    private static final Pattern TIMES_TEN =
            Pattern.compile("\\s*(?:[x*\u00d7\u00b7]|\\\\times)\\s*10\\^\\{?([+-]?\\d+)}?$");

    /** A power of ten in superscript. */
    private static final Pattern RAISED = Pattern.compile("(?<=10)[\u207b\u00b9\u00b2\u00b3\u2070\u2074-\u2079]+$");

    /** Older tables print 1.5e-3 as 1.5(-3). With no sign, the bracket would be an uncertainty. */
    private static final Pattern BRACKETED_EXPONENT = Pattern.compile("(?<=\\d) ?\\(([+-]\\d+)\\)$");

    /** Fortran drops the letter from a three-digit exponent. */
    private static final Pattern BARE_EXPONENT = Pattern.compile("^([+-]?\\d*\\.\\d+)([+-]\\d{3})$");

    private Decimals() {}

    /** A finite number or fraction; empty for other text. */
    public static OptionalDouble value(String text) {
        String[] parts = text.split("/", -1);
        Optional<BigDecimal> top = parse(parts[0]);
        Optional<BigDecimal> bottom = parts.length == 2 ? parse(parts[1]) : Optional.of(BigDecimal.ONE);
        if (parts.length > 2 || top.isEmpty() || bottom.isEmpty()) {
            return OptionalDouble.empty();
        }
        double value = top.get().doubleValue() / bottom.get().doubleValue();
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** The number with the digits that it was written with. */
    public static Optional<BigDecimal> parse(String text) {
        String plain = Text.trim(text)
                .toLowerCase(Locale.ROOT)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace(',', '.')
                .replace("per cent", "%")
                .replace("percent", "%")
                .replace('d', 'e');
        plain = plain.length() > 2 && plain.startsWith("$") && plain.endsWith("$")
                ? plain.substring(1, plain.length() - 1)
                : plain;
        plain = RAISED.matcher(plain)
                .replaceFirst(power -> "^"
                        + Normalizer.normalize(power.group(), Normalizer.Form.NFKC)
                                .replace('\u2212', '-'));
        plain = plain.startsWith("10^") ? "1x" + plain : plain;
        boolean percent = plain.endsWith("%");
        plain = TIMES_TEN
                .matcher(percent ? Text.trim(plain.substring(0, plain.length() - 1)) : plain)
                .replaceFirst("e$1");
        plain = BRACKETED_EXPONENT.matcher(plain).replaceFirst("e$1");
        plain = BARE_EXPONENT.matcher(plain).replaceFirst("$1e$2");
        return DECIMAL.matcher(plain).matches()
                ? Optional.of(new BigDecimal(plain).scaleByPowerOfTen(percent ? -2 : 0))
                : Optional.empty();
    }
}
