package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.io.Json;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * One scenario, or one checked snapshot, with its evidence.
 *
 * @param place the file and line that state it
 * @param failure why it failed; empty if it did not
 * @param rule the statement that it checks; empty if no feature file states it
 */
public record Claim(
        String name,
        String feature,
        String place,
        String description,
        List<String> tags,
        List<Step> steps,
        Evidence evidence,
        String failure,
        @API(status = INTERNAL) Optional<Rule> rule,
        @API(status = INTERNAL) Span span) {
    /** A step as it was written, with its status in Allure's words. */
    public record Step(
            String text,
            String status,
            @API(status = INTERNAL) Span span) {
        public Step(String text, String status) {
            this(text, status, Span.now());
        }
    }

    /** A claim that belongs to no statement. */
    public Claim(
            String name,
            String feature,
            String place,
            String description,
            List<String> tags,
            List<Step> steps,
            Evidence evidence,
            String failure) {
        this(name, feature, place, description, tags, steps, evidence, failure, Optional.empty(), Span.now());
    }

    /** A claim that no feature file states. */
    static Claim of(String name, String feature, Evidence evidence, String failure) {
        return new Claim(name, feature, "", "", List.of(), List.of(), evidence, failure);
    }

    public Verdict verdict() {
        if (!failure.isEmpty()) {
            return Verdict.FAILED;
        }
        if (evidence.isSkipped()) {
            return Verdict.SKIPPED;
        }
        return evidence.checks.stream().allMatch(Check::holds) ? Verdict.CONFIRMED : Verdict.DISCREPANCY;
    }

    public Group group() {
        if (evidence.checks.stream().anyMatch(Check::isTimed)) {
            return Group.TIMING;
        }
        return isSetUp() && owner() != Group.OURS ? Group.SETUP : owner();
    }

    @API(status = INTERNAL)
    public boolean isSetUp() {
        return tags.contains("@setup");
    }

    /** Whether it only suggests how a printed number came about. It can fail, but confirms nothing. */
    @API(status = INTERNAL)
    public boolean isClue() {
        return tags.contains("@clue");
    }

    @API(status = INTERNAL)
    public Group owner() {
        if (tags.contains("@audit")) {
            return Group.AUDIT;
        }
        return tags.contains("@ours") ? Group.OURS : tags.contains("@paper") ? Group.PAPER : Group.USER;
    }

    Claim strictly() {
        return failure.isEmpty() && !evidence.warnings().isEmpty()
                ? new Claim(
                        name,
                        feature,
                        place,
                        description,
                        tags,
                        steps,
                        evidence,
                        evidence.warnings().get(0) + " (a warning fails a strict run)",
                        rule,
                        span)
                : this;
    }

    /** Its checks in full, with each problem, scheme and grid said once above those that share it. */
    String saidBack() {
        StringBuilder text = new StringBuilder();
        String previous = "";
        for (Check check : evidence.checks) {
            String origin = Origin.of(check.basis().measurements());
            text.append(origin.isEmpty() || origin.equals(previous) ? "" : "  For " + origin + ":\n")
                    .append("    ")
                    .append(check.said())
                    .append('\n');
            previous = origin;
        }
        return text.isEmpty() ? "" : "Measured in \"" + name + "\"\n" + text;
    }

    Json toJson() {
        return new Json()
                .put("name", name)
                .put("feature", feature)
                .put("location", place)
                .put("tags", tags)
                .put("verdict", verdict())
                .put("readings", evidence.readings)
                .put("repairs", evidence.repairs)
                .put("notes", evidence.notes)
                .put("reasons", evidence.isSkipped() ? List.of(evidence.skipped) : evidence.reasons())
                .put(
                        "warnings",
                        evidence.warnings().stream().map(Warning::toString).toList())
                .put("failure", failure.isEmpty() ? null : failure)
                .put("checks", evidence.checks.stream().map(Check::toJson).toList());
    }
}
