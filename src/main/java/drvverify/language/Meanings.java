package drvverify.language;

import drvverify.gas.BadInputException;
import drvverify.report.Check;
import drvverify.study.Subject;
import drvverify.study.UndefinedQuantityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out each thing that a statement may mean. Where they agree nothing is said; otherwise we warn, or ask. */
final class Meanings {
    private Meanings() {}

    static Check judge(Proposition statement, Subject subject) {
        List<Proposition> profiles = statement.withProfiles(subject);
        if (!profiles.isEmpty()) {
            return agreed(profiles, subject);
        }
        Check check = statement.checkAsTaken(subject, UnaryOperator.identity());
        List<String> warnings = new ArrayList<>();
        for (Doubt doubt : check.isTimed() ? List.<Doubt>of() : statement.doubts()) {
            Outcome taken = Outcome.of(statement.reworded(List.of(doubt.taken())), subject);
            Optional<Outcome> other =
                    doubt.other().map(sentence -> Outcome.of(statement.reworded(List.of(sentence)), subject));
            if (other.filter(taken::agreesWith).isPresent()) {
                continue;
            }
            if (!doubt.isDocumented()) {
                throw question(List.of(taken, other.orElseThrow()));
            }
            warnings.add("this is taken to mean " + taken
                    + other.map(second -> ". It may also mean " + second
                                    + second.check
                                            .map(found -> ": " + found.basis().said())
                                            .orElse(""))
                            .orElse(", since nothing is named that the percentage is a share of")
                    + ". Write the one that you mean");
        }
        return check.warning(warnings);
    }

    /** The scheme's result, if every profile gives the same verdict. */
    private static Check agreed(List<Proposition> profiles, Subject subject) {
        Check first = judge(profiles.get(0), subject);
        List<Outcome> outcomes = Stream.concat(
                        Stream.of(new Outcome(profiles.get(0), Optional.of(first))),
                        profiles.stream().skip(1).map(profile -> Outcome.of(profile, subject)))
                .toList();
        if (!outcomes.stream().allMatch(outcomes.get(0)::agreesWith)) {
            throw question(outcomes);
        }
        return first;
    }

    private static BadInputException question(List<Outcome> outcomes) {
        return new BadInputException("this can mean several things, and the verdict depends on which; write one of:"
                + outcomes.stream()
                        .map(outcome -> "\n    " + outcome
                                + outcome.check
                                        .map(check -> " (" + check.measured() + ")")
                                        .orElse(""))
                        .collect(Collectors.joining()));
    }

    /** {@code check} is empty if that meaning has no value here. */
    private record Outcome(Proposition meaning, Optional<Check> check) {
        static Outcome of(Proposition meaning, Subject subject) {
            try {
                return new Outcome(meaning, Optional.of(meaning.checkAsTaken(subject, UnaryOperator.identity())));
            } catch (UndefinedQuantityException | BadInputException noValue) {
                return new Outcome(meaning, Optional.empty());
            }
        }

        boolean agreesWith(Outcome other) {
            return check.map(Check::holds).equals(other.check.map(Check::holds));
        }

        @Override
        public String toString() {
            return meaning.quoted()
                    + check.map(found -> found.holds() ? ", which holds" : ", which does not hold")
                            .orElse(", which has no value here");
        }
    }
}
