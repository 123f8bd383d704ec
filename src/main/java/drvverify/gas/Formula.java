package drvverify.gas;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A number, or arithmetic in x such as {@code 1 + 0.2 sin(2 pi x)}. It is never run as code. */
@API(status = INTERNAL)
public final class Formula {
    public static final int MAX_LENGTH = 500;

    // Not "log", whose base people disagree on, nor "e", which would make 2e-3 ambiguous.
    private static final List<String> FUNCTIONS = List.of(
            "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "exp", "ln", "log10", "sqrt", "abs",
            "signum", "floor");
    private static final List<String> NAMES = List.of("x", "pi", "gamma");

    private static final String TOKEN = "(?<number>(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?)|(?<word>log10|[a-z]+)|\\S";

    private final String text;
    private final double gamma;
    private final double constant;
    private final @Nullable Expression expression;

    private Formula(String text, double gamma, double constant, @Nullable Expression expression) {
        this.text = text;
        this.gamma = gamma;
        this.constant = constant;
        this.expression = expression;
    }

    public static Formula of(double value) {
        return new Formula(Digits.exact(value), Double.NaN, value, null);
    }

    /** It may use x, pi and gamma. Gamma is 1.4 until a {@link Problem} gives it its own. */
    public static Formula parse(String text) {
        return parse(text.strip(), IdealGas.AIR.gamma());
    }

    private static Formula parse(String text, double gamma) {
        String plain = spelledOut(text);
        try {
            Expression expression = new ExpressionBuilder(plain)
                    .variables(Set.of("x", "gamma"))
                    .function(new NaturalLogarithm())
                    .build()
                    .setVariable("gamma", gamma)
                    .setVariable("x", 0);
            if (!expression.validate().isValid()) {
                throw unreadable(text, "an operator or a number is missing");
            }
            Set<String> used = expression.getVariableNames();
            double ownGamma = used.contains("gamma") ? gamma : Double.NaN;
            return used.contains("x")
                    ? new Formula(text, ownGamma, Double.NaN, expression)
                    : new Formula(text, ownGamma, evaluate(expression, 0), null);
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw unreadable(text, "an operator or a number is missing");
        }
    }

    /** The formula with every product written out. The library would guess at "sin 2x" and at unknown words. */
    private static String spelledOut(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new BadInputException("a formula may have " + MAX_LENGTH + " characters, not " + text.length());
        }
        String typed = text.toLowerCase(Locale.ROOT)
                .replace("**", "^")
                .replaceAll("[\u2212\u2013]", "-")
                .replaceAll("[\u00d7\u00b7]", "*")
                .replace("\u03c0", " pi ")
                .replace("\u03b3", " gamma ")
                .replaceAll("\\h", " ");
        StringBuilder plain = new StringBuilder();
        String previous = "(";
        // For each depth of brackets, whether a divisor is being read.
        BitSet dividing = new BitSet();
        int depth = 0;
        for (Matcher token = Pattern.compile(TOKEN).matcher(typed); token.find() && depth >= 0; ) {
            String next = token.group();
            boolean number = token.group("number") != null;
            boolean word = token.group("word") != null;
            if (!number && !NAMES.contains(next) && !FUNCTIONS.contains(next) && (word || !"+-*/^()".contains(next))) {
                throw unreadable(
                        text,
                        "\"" + next + "\" is unknown; use numbers, + - * / ^ ( ), " + String.join(", ", NAMES) + ", "
                                + String.join(", ", FUNCTIONS));
            }
            if (FUNCTIONS.contains(previous) && !next.equals("(")) {
                throw unreadable(text, previous + " needs brackets round its argument");
            }
            if (endsOperand(previous) && (number || word || next.equals("("))) {
                if (number || dividing.get(depth)) {
                    throw unreadable(
                            text, "\"" + previous + " " + next + "\" is ambiguous; add an operator or brackets");
                }
                plain.append('*');
            }
            if (endsOperand(previous) ? "+-*/".contains(next) : previous.equals("(")) {
                dividing.set(depth, next.equals("/"));
            }
            depth += next.equals("(") ? 1 : next.equals(")") ? -1 : 0;
            plain.append(next);

            previous = next;
        }
        if (depth != 0) {
            throw unreadable(text, "its brackets do not match");
        }
        return plain.toString();
    }

    private static boolean endsOperand(String token) {
        return !FUNCTIONS.contains(token) && !"+-*/^(".contains(token);
    }

    private static BadInputException unreadable(String text, String why) {
        return new BadInputException("cannot read the formula \"" + text + "\": " + why);
    }

    Formula withGamma(double other) {
        return Double.isNaN(gamma) || gamma == other ? this : parse(text, other);
    }

    /** This times a factor, plus an offset. */
    public Formula scaled(double factor, double offset) {
        return isConstant()
                ? of(factor * constant + offset)
                : parse(
                        Digits.exact(factor) + " * (" + text + ") + (" + Digits.exact(offset) + ")",
                        Double.isNaN(gamma) ? IdealGas.AIR.gamma() : gamma);
    }

    public boolean isConstant() {
        return expression == null;
    }

    /** The value at x, which is not finite where the formula has none. */
    public double at(double x) {
        return expression == null ? constant : evaluate(expression, x);
    }

    private static double evaluate(Expression expression, double x) {
        // An expression holds its variables, so threads must take turns.
        synchronized (expression) {
            try {
                return expression.setVariable("x", x).evaluate();
            } catch (ArithmeticException divisionByZero) {
                return Double.NaN;
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula formula
                && text.equals(formula.text)
                && Double.compare(gamma, formula.gamma) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(text, gamma);
    }

    /** As it was written. */
    @Override
    public String toString() {
        return text;
    }

    private static final class NaturalLogarithm extends net.objecthunter.exp4j.function.Function {
        NaturalLogarithm() {
            super("ln");
        }

        @Override
        public double apply(double... arguments) {
            return Math.log(arguments[0]);
        }
    }
}
