package drvverify.report.page;

import drvverify.io.AtomicFile;
import drvverify.io.Json;
import drvverify.report.BuildInfo;
import drvverify.report.Claim;
import drvverify.report.ReportFolder;
import drvverify.report.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes standard Allure results, which our page, the Allure command line and CI plugins all read. */
record AllureResults(Contents contents) {
    void write(Path folder) {
        Properties environment = new Properties();
        environment.putAll(BuildInfo.facts());
        AtomicFile.write(folder.resolve("environment.properties"), out -> environment.store(out, "drv-verify"));
        AtomicFile.write(folder.resolve("categories.json"), categories());
        Pictures.of(contents.claims().stream().flatMap(claim -> claim.evidence().drawings().stream()))
                .forEach(picture -> AtomicFile.write(folder.resolve(picture.fileName()), picture.svg()));
        for (Claim claim : contents.claims()) {
            AtomicFile.write(
                    folder.resolve(ReportFolder.RESULT_PREFIX + contents.id(claim) + "-result.json"),
                    result(claim) + "\n");
        }
    }

    private static String categories() {
        return Stream.of(
                        new Json().put("name", "Failures").put("matchedStatuses", List.of(status(Mark.FAILED))),
                        category("Discrepancies", Mark.DISCREPANCY),
                        category("Undecidable from the text", Mark.UNDECIDABLE),
                        category("The text taken to the letter", Mark.TO_THE_LETTER),
                        category("Timing", Mark.TIMING),
                        category("Not put to the solver", Mark.SKIPPED))
                .map(Json::toString)
                .collect(Collectors.joining(", ", "[", "]\n"));
    }

    private static Json category(String name, Mark mark) {
        return new Json()
                .put("name", name)
                .put("matchedStatuses", List.of(status(mark)))
                .put("messageRegex", mark.word + ": .*");
    }

    private Json result(Claim claim) {
        return timed(claim.name(), status(contents.mark(claim)), claim.span())
                .put("uuid", UUID.randomUUID())
                .put("historyId", contents.id(claim))
                .put("testCaseId", contents.id(claim))
                .put("fullName", claim.feature() + ": " + claim.name())
                .put(
                        "statusDetails",
                        new Json()
                                .put(
                                        "message",
                                        contents.message(claim)
                                                .map(AllureResults::asText)
                                                .orElse(null)))
                .put("descriptionHtml", ScenarioView.plain(claim))
                .put("labels", labels(claim))
                .put(
                        "steps",
                        claim.steps().stream()
                                .map(step -> timed(step.text(), step.status(), step.span()))
                                .toList())
                .put(
                        "attachments",
                        claim.evidence().drawings().stream()
                                .map(figure -> new Json()
                                        .put("name", figure.title())
                                        .put("source", Pictures.of(figure).fileName())
                                        .put("type", "image/svg+xml"))
                                .toList());
    }

    private static Json timed(String name, String status, Span span) {
        return new Json()
                .put("name", name)
                .put("status", status)
                .put("stage", "finished")
                .put("start", span.start())
                .put("stop", span.stop());
    }

    private static List<Json> labels(Claim claim) {
        List<Json> labels = new ArrayList<>(List.of(
                label("framework", "drv-verify"),
                label("parentSuite", claim.group().title),
                label("suite", claim.feature()),
                label("epic", claim.group().title),
                label("feature", claim.feature())));
        claim.rule()
                .filter(rule -> !rule.place().equals(claim.place()))
                .ifPresent(rule -> labels.addAll(List.of(label("subSuite", rule.name()), label("story", rule.name()))));
        claim.tags().forEach(tag -> labels.add(label("tag", tag.substring(1))));
        return labels;
    }

    private static Json label(String name, String value) {
        return new Json().put("name", name).put("value", value);
    }

    /** Allure escapes names, but shows a status message as HTML. Only what could begin markup is escaped, for readers that do not. */
    private static String asText(String message) {
        return message.replaceAll("&(?=[#\\w])", "&amp;").replaceAll("<(?=[A-Za-z/!?])", "&lt;");
    }

    /** A discrepancy is neither a pass nor a reason to stop a build, and no status depends on the clock. */
    private static String status(Mark mark) {
        return switch (mark) {
            case CONFIRMED, REPAIRED, CLUE, SET_UP -> "passed";
            case DISCREPANCY, UNDECIDABLE, TO_THE_LETTER -> "unknown";
            case TIMING, SKIPPED -> "skipped";
            case FAILED -> "failed";
        };
    }
}
