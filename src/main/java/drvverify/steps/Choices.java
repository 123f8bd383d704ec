package drvverify.steps;

import drvverify.drv.Closure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a scenario has chosen, in order, and whether any subject has used it. */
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
        private boolean used;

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

        boolean sets(Setting other) {
            return setting.equals(Optional.of(other));
        }

        @Override
        public String toString() {
            return value.isEmpty() ? name : name + " (" + value + ")";
        }
    }

    private final List<Choice> all = new ArrayList<>();

    void add(Choice choice) {
        all.add(choice);
    }

    /** A fresh setup with every choice made, and then these. */
    Setup setup(Choice... more) {
        Setup setup = new Setup();
        Stream.concat(all.stream(), Stream.of(more)).forEach(choice -> choice.change.accept(setup));
        // Now, so that a bad value is blamed on its own line.
        setup.method(Closure.ADAPTIVE);
        return setup;
    }

    void markUsed(Predicate<Choice> which) {
        all.stream().filter(which).forEach(choice -> choice.used = true);
    }

    boolean wasUsed(Setting.Part part) {
        return all.stream().anyMatch(choice -> choice.part == part && choice.used);
    }

    Stream<Choice> stream() {
        return all.stream();
    }

    /** The choices made after the last choice of that part. */
    Stream<Choice> since(Setting.Part part) {
        return all.stream()
                .skip(all.stream().map(choice -> choice.part).toList().lastIndexOf(part) + 1L);
    }

    Stream<Choice> unused() {
        return all.stream().filter(choice -> !choice.used);
    }
}
