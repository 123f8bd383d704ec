package drvverify.language;

import java.lang.annotation.Target;
import java.util.List;
import java.util.Optional;

/** All that a relation does not allow. */
class Negation implements Relation {
    private final Relation denied;

    Negation(Relation denied) {
        this.denied = denied;
    }

    @Override
    public List<Expression> operands() {
        return denied.operands();
    }

    @Override
    public Optional<Expression> word() {
        return denied.word();
    }

    @Override
    public Relation affirmed() {
        return denied;
    }

    @Override
    public boolean isConvex() {
        return false;
    }

    @Override
    public Target target(Scope scope, Expression subject) {
        Target target = denied.target(scope, subject);
        return new Target(
                "not " + target.wording(),
                target.expected(),
                target.tolerance(),
                target.accepts().negate());
    }
}
