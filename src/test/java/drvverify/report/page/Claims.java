package drvverify.report.page;

import drvverify.report.Check;
import drvverify.report.Claim;
import drvverify.report.Evidence;
import drvverify.report.Rule;
import drvverify.report.Span;
import drvverify.study.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Claims made without running anything. */
final class Claims {
    private final Evidence evidence = new Evidence();
    private List<String> tags = List.of("@paper");
    private String failure = "";

    static Claims confirmed() {
        return new Claims().with(evidence -> evidence.add(check(true, false)));
    }

    static Claims differing() {
        return new Claims().with(evidence -> evidence.add(check(false, false).asDisputed()));
    }

    static Claims contradicting() {
        return differing().with(evidence -> evidence.addReason("the gas speeds up"));
    }

    static Claims timed(boolean holds) {
        return new Claims().with(evidence -> evidence.add(check(holds, true)));
    }

    static Check check(boolean holds, boolean timed) {
        return new Check(
                "count", "1", "", new Value.Amount(1), new Value.Amount(holds ? 1 : 2, timed), 0, holds, false);
    }

    Claims with(Consumer<Evidence> step) {
        step.accept(evidence);
        return this;
    }

    Claims tagged(String... others) {
        tags = List.of(others);
        return this;
    }

    Claims failing(String why) {
        failure = why;
        return this;
    }

    Claim under(Rule rule) {
        return new Claim(
                "A scenario",
                "A feature",
                "a.feature:9",
                "",
                tags,
                List.of(),
                evidence,
                failure,
                Optional.of(rule),
                new Span(1000, 1250));
    }

    static Rule rule(String name, int scenarios, String... tags) {
        return new Rule(name, "a.feature:3", "", "", List.of(tags), scenarios);
    }
}
