package drvverify.steps;

import drvverify.report.Check;
import drvverify.study.Subject;
import drvverify.study.readings.Reading;
import drvverify.study.readings.Readings;
import drvverify.study.readings.Variants;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Records which readings of the paper a scenario relies on, from what it really ran and measured. */
final class ScenarioReadings {
    private final World world;
    private final Variants variants;

    /** For each disputed statement, the readings under which it would hold. */
    private final List<Set<Reading>> remedies = new ArrayList<>();

    ScenarioReadings(World world) {
        this.world = world;
        variants = new Variants(world.workspace.lab());
    }

    /** Records the readings of a claim that is searched for a counterexample. */
    static void ofSearched(Statement statement, World world) {
        if (world.workspace.expected().isOfAnotherPaper()) {
            return;
        }
        Readings.conventionsOf(statement.proposition().quantities())
                .forEach(reading -> world.evidence.addReading(reading.toString()));
    }

    void derive(Statement statement, Subject subject, Check check) {
        // The readings are of the paper's scheme, and variants of it say nothing of another solver or another paper.
        if (check.isTimed()
                || world.setup.mySolver
                || world.workspace.expected().isOfAnotherPaper()) {
            return;
        }
        Readings readings = new Readings(
                variants,
                check.basis().measurements(),
                replacement -> statement.check(subject, replacement).holds());
        readings.reliedOn(check.holds()).stream()
                .filter(reading -> world.workspace.aboutThePaper() || !reading.isBuiltIn())
                .forEach(reading -> world.evidence.addReading(reading, check));
        if (check.disputed() && !check.holds()) {
            remedies.add(readings.thatWouldMend());
        }
    }

    /** Marks the scenario as taking the text to the letter, if every statement that it disputes would hold under some reading. */
    void conclude() {
        if (!remedies.isEmpty() && remedies.stream().noneMatch(Set::isEmpty)) {
            world.evidence.followsTheLetter();
            remedies.stream()
                    .flatMap(Set::stream)
                    .distinct()
                    .forEach(reading -> world.evidence.addRemark(
                            "This follows the letter of the text. The statement holds if " + reading + "."));
        }
    }
}
