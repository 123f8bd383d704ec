package drvverify.language;

import drvverify.study.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;

/** What is said of a value, such as "is below 1e-3". */
interface Relation {
    /**
     * The values that it allows, here.
     *
     * @param wording for the report
     * @param expected the middle of those values, or their only end
     * @param tolerance 0 for a bound
     */
    record Target(String wording, Value.Amount expected, double tolerance, DoublePredicate accepts) {}

    /** What the value is compared with, and then any tolerance. */
    List<Expression> operands();

    Target target(Scope scope, Expression subject);

    /** Itself without any "not". */
    default Relation affirmed() {
        return this;
    }

    default Relation negated() {
        return new Negation(this);
    }

    /** Whether it allows all that lies between any two values that it allows. */
    default boolean isConvex() {
        return true;
    }

    /** The word that it names, if it can be said of a word. */
    default Optional<Expression> word() {
        return Optional.empty();
    }

    default int unread() {
        return operands().stream().mapToInt(Expression::unread).sum();
    }
}
