package drvverify.steps;

import drvverify.steps.runner.StepPlace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a scenario has chosen, in order, and whether any subject has been made with it. */
final class Choices {
    /** What messages call the choice of a named problem. */
    static final String PROBLEM = "problem";

    /** {@code name} is a setting's, or else says what was chosen. */
    static final class Choice {
        final String name;
        final String value;
        final Setting.Part part;
        final Optional<Setting> setting;
        private final Consumer<Setup> change;

        Choice(String name, String value, Setting.Part part, Consumer<Setup> change) {
            this(name, value, part, Optional.empty(), change);
        }

        private Choice(
                String name, String value, Setting.Part part, Optional<Setting> setting, Consumer<Setup> change) {
            this.setting = setting;
            this.name = name;
            this.value = value;
            this.part = part;
            this.change = change;
        }

        static Choice of(Setting setting, String value) {
            return new Choice(
                    setting.name(),
                    value,
                    setting.part(),
                    Optional.of(setting),
                    setup -> setting.apply().accept(setup, value));
        }

        /** Whether this takes the place of an earlier choice. */
        boolean replaces(Choice earlier) {
            return setting.isPresent()
                    ? setting.equals(earlier.setting)
                    : part == earlier.part && (part == Setting.Part.NAMED_PROBLEM || part == Setting.Part.STATES);
        }

        boolean sets(Setting other) {
            return setting.equals(Optional.of(other));
        }

        @Override
        public String toString() {
            return value.isEmpty() ? name : name + " (" + value + ")";
        }
    }

    /** A choice as one step made it. A series is one too, with a value for each member. */
    static final class Made {
        final Choice choice;
        final StepPlace step;
        final List<String> series;
        boolean used;

        /** Whether another took its place before it was used. */
        boolean isReplaced;

        /** How many uses of runs there had been before. */
        final int usesBefore;

        Made(Choice choice, StepPlace step, List<String> series, int usesBefore) {
            this.choice = choice;
            this.step = step;
            this.series = series;
            this.usesBefore = usesBefore;
            // A background serves several scenarios, and need not bear on each.
            used = step.inBackground() && choice.part != Setting.Part.STATES;
        }

        List<String> values() {
            return isSeries() ? series : List.of(choice.value);
        }

        boolean isSeries() {
            return !series.isEmpty();
        }

        @Override
        public String toString() {
            return isSeries() ? "the series of the " + choice.name : "the " + choice;
        }
    }

    private final List<Made> all = new ArrayList<>();

    void add(Made made) {
        all.add(made);
    }

    Stream<Made> made() {
        return all.stream();
    }

    /** A fresh setup with every choice made, and then these. */
    Setup setup(Choice... more) {
        Setup setup = new Setup();
        Stream.concat(stream(), Stream.of(more)).forEach(choice -> choice.change.accept(setup));
        // Now, so that a bad value is blamed on its own line.
        setup.requireValid();
        return setup;
    }

    void markUsed(Predicate<Choice> which) {
        all.stream().filter(made -> !made.isSeries() && which.test(made.choice)).forEach(made -> made.used = true);
    }

    void markSeriesUsed() {
        made().filter(Made::isSeries).forEach(made -> made.used = true);
    }

    boolean wasUsed(Setting.Part part) {
        return all.stream().anyMatch(made -> made.choice.part == part && made.used);
    }

    /** Those of single values. */
    Stream<Choice> stream() {
        return all.stream().filter(made -> !made.isSeries()).map(made -> made.choice);
    }

    /** The choices made after the last choice of that part. */
    Stream<Choice> since(Setting.Part part) {
        return stream().skip(stream().map(choice -> choice.part).toList().lastIndexOf(part) + 1L);
    }
}
