package drvverify.steps;

import drvverify.gas.BadInputException;
import drvverify.io.ExpectedValues;
import drvverify.language.Proposition;
import drvverify.report.Check;
import drvverify.study.Outcome;
import drvverify.study.Subject;
import drvverify.study.Value;
import drvverify.study.quantity.Input;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A sentence such as "refined contact error is below 1e-3", that can be tried on any subject. It is one step of a scenario; what the report calls a statement is a whole Gherkin rule. */
public final class Statement {
    private static final String BREAKDOWNS_APART =
            "a search tries its claim only on the runs that finish, and counts the others by itself. In a scenario, after \"Given N random problems with seed S\", say: the breakdown count is 0";

    private final Proposition proposition;

    private Statement(Proposition proposition) {
        this.proposition = proposition;
    }

    /** {@code named} holds the earlier subjects that the statement may refer to. */
    public static Statement parse(String text, ExpectedValues expected, Map<String, Subject> named) {
        return new Statement(Proposition.parse(text, expected, named));
    }

    Proposition proposition() {
        return proposition;
    }

    Statement ofTheSchemeOrExact() {
        return new Statement(proposition.ofTheSchemeOrExact());
    }

    Statement allowingRepeats() {
        return new Statement(proposition.allowingRepeats());
    }

    /** Throws {@link drvverify.study.UndefinedQuantityException} if the subject has no value for a quantity. */
    public Check check(Subject subject) {
        return proposition.check(subject);
    }

    /** With every subject that it measures, named ones and members of a series too, replaced by another. */
    Check check(Subject subject, UnaryOperator<Subject> replacement) {
        return proposition.check(subject, replacement);
    }

    /** Whether it holds. A timing is refused, since the result of a search must not depend on the clock. */
    public boolean holdsFor(Subject subject) {
        return holdsFor(subject, warning -> {});
    }

    boolean holdsFor(Subject subject, Consumer<String> warnings) {
        Check check = check(subject);
        check.basis().warnings().forEach(warnings);
        if (check.basis().measurements().stream().anyMatch(one -> one.uses(Input.END_OF_SOLVE))) {
            throw new BadInputException(BREAKDOWNS_APART);
        }
        if (check.expected() instanceof Value.Word word && word.word().equalsIgnoreCase(Outcome.BREAKDOWN.toString())) {
            warnings.accept(BREAKDOWNS_APART);
        }
        if (check.isTimed()) {
            throw new BadInputException("the " + check.quantity() + " is a timing, which cannot be searched");
        }
        return check.holds();
    }

    static double number(Value value) {
        if (value instanceof Value.Amount amount) {
            return amount.number();
        }
        throw new BadInputException("\"" + value + "\" is not a number");
    }
}
