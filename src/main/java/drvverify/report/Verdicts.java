package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.io.AtomicFile;
import drvverify.io.Json;
import drvverify.text.Plural;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The claims of one verification, in the order of their files and lines.
 *
 * @param title what heads the report; empty for a heading that suits the claims
 * @param notices what the first page and the summary say before any tally
 * @param command what a reader would type to get these verdicts again; empty if it is not known
 */
public record Verdicts(
        List<Claim> claims,
        String title,
        @API(status = INTERNAL) List<Notice> notices,
        @API(status = INTERNAL) String command) {
    private static final int FORMAT_VERSION = 1;

    /** Up to this many scenarios, the console says what each check measured. */
    private static final int FEW = 10;

    @API(status = INTERNAL)
    public Verdicts {
        claims = List.copyOf(claims);
    }

    public Verdicts(List<Claim> claims, String title, List<Notice> notices) {
        this(claims, title, notices, "");
    }

    public Verdicts(List<Claim> claims) {
        this(claims, "", List.of());
    }

    /** The same under a heading, such as the title of another paper. */
    public Verdicts titled(String heading) {
        return new Verdicts(claims, heading, notices, command);
    }

    @API(status = INTERNAL)
    public Verdicts madeBy(String typed) {
        return new Verdicts(claims, title, notices, typed);
    }

    /** The same, with each scenario that has a warning failed. */
    @API(status = INTERNAL)
    public Verdicts strictly() {
        return new Verdicts(claims.stream().map(Claim::strictly).toList(), title, notices, command);
    }

    public List<Claim> failures() {
        return claims.stream()
                .filter(claim -> claim.verdict() == Verdict.FAILED)
                .toList();
    }

    /**
     * Writes {@code verdicts.json}, {@code junit.xml}, {@code allure-results}, the Allure report and, if there are statements, {@code review.html} into the folder, in
     * place of an earlier run's, and returns the report's path.
     */
    public Path write(Path folder) {
        ReportFolder.clear(folder);

        AtomicFile.write(folder.resolve(ReportFolder.JSON), toJson() + "\n");
        ServiceLoader.load(ReportPages.class, ReportPages.class.getClassLoader())
                .findFirst()
                .orElseThrow()
                .write(this, folder);
        return folder.resolve(ReportFolder.PAGE);
    }

    /** What {@link #write} would write, besides {@code allure-results}. */
    public static List<Path> files(Path folder) {
        return List.of(
                folder.resolve(ReportFolder.JSON),
                folder.resolve(ReportFolder.PAGE),
                folder.resolve(ReportFolder.JUNIT),
                folder.resolve(ReportFolder.REVIEW));
    }

    public Json toJson() {
        Json json = new Json()
                .put("formatVersion", FORMAT_VERSION)
                .put("statements", statements(false))
                .put("ourStatements", statements(true));
        for (Group group : Group.values()) {
            json.put(
                    group.key,
                    claims.stream()
                            .filter(claim -> claim.group().key.equals(group.key))
                            .map(Claim::toJson)
                            .toList());
        }
        return json.put(
                        "notices",
                        notices.stream()
                                .map(notice -> notice.toString().strip())
                                .toList())
                .put("environment", BuildInfo.environment());
    }

    private List<Json> statements(boolean ours) {
        return tallies().stream()
                .filter(tally -> (tally.owner() == Group.OURS || tally.owner() == Group.AUDIT) == ours)
                .flatMap(tally -> tally.counted().stream())
                .map(Judgement::toJson)
                .toList();
    }

    @API(status = INTERNAL)
    public List<Tally> tallies() {
        return Tally.of(claims);
    }

    /** Whether there are statements to review, besides those of an audit. */
    @API(status = INTERNAL)
    public boolean hasReview() {
        return tallies().stream().anyMatch(tally -> tally.owner() != Group.AUDIT);
    }

    /** What each check measured, for the console; empty for more than a few scenarios. */
    @API(status = INTERNAL)
    public String saidBack() {
        return claims.size() > FEW ? "" : claims.stream().map(Claim::saidBack).collect(Collectors.joining());
    }

    /** Every failure, then the tallies of statements and of scenarios, then where the report is. */
    public String summary(Path report) {
        StringBuilder text = new StringBuilder();

        failures()
                .forEach(claim -> text.append("FAILED ")
                        .append(claim.name())
                        .append("\n  ")
                        .append(claim.failure())
                        .append('\n'));
        Stream.of(skips(claims).stream(), notices.stream(), warnings().stream())
                .flatMap(part -> part)
                .forEach(text::append);
        List<Tally> tallies =
                tallies().stream().filter(tally -> !tally.counted().isEmpty()).toList();
        // Beside other statements, the audit's are a side matter, and come last.
        Map<Boolean, List<Tally>> isAside = tallies.stream()
                .collect(Collectors.partitioningBy(tally -> tally.owner() == Group.AUDIT && tallies.size() > 1));
        isAside.getOrDefault(false, List.of())
                .forEach(tally -> text.append(tally).append('\n'));
        Path review = report.resolveSibling(ReportFolder.REVIEW);
        if (hasReview() && Files.exists(review)) {
            text.append(
                            ReportFolder.isForeignReview(review)
                                    ? "No review was written, since " + review + " is not ours"
                                    : "Review, to print: " + review)
                    .append('\n');
        }
        text.append(tallies.isEmpty() ? "" : "By scenario:\n");
        byGroup()
                .forEach((group, members) -> text.append(group.title)
                        .append(": ")
                        .append(tally(members))
                        .append('\n'));
        isAside.getOrDefault(true, List.of())
                .forEach(tally -> text.append(tally).append('\n'));

        return text.append("Report: ").append(report).append('\n').toString();
    }

    /** Each warning once, though the rows of an outline may all give it. */
    @API(status = INTERNAL)
    public Optional<Notice> warnings() {
        List<String> lines = claims.stream()
                .flatMap(claim -> claim.evidence().warnings().stream())
                .map(Warning::toString)
                .distinct()
                .toList();
        return Optional.of(new Notice(Plural.count(lines.size(), "warning"), lines, false))
                .filter(any -> !lines.isEmpty());
    }

    /** The skipped scenarios, by their reason. */
    @API(status = INTERNAL)
    public static Optional<Notice> skips(List<Claim> claims) {
        List<String> lines = claims.stream()
                .filter(claim -> claim.verdict() == Verdict.SKIPPED)
                .collect(Collectors.groupingBy(
                        claim -> claim.evidence().skipped, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(same -> same.getValue().get(0).name()
                        + (same.getValue().size() > 1
                                ? ", and " + (same.getValue().size() - 1) + " more"
                                : "") + ": " + same.getKey())
                .toList();
        return Optional.of(new Notice("Skipped", lines, false)).filter(any -> !lines.isEmpty());
    }

    @API(status = INTERNAL)
    public Map<Group, List<Claim>> byGroup() {
        return claims.stream().collect(Collectors.groupingBy(Claim::group, TreeMap::new, Collectors.toList()));
    }

    @API(status = INTERNAL)
    public static long count(List<Claim> claims, Verdict verdict) {
        return claims.stream().filter(claim -> claim.verdict() == verdict).count();
    }

    @API(status = INTERNAL)
    public static String tally(List<Claim> claims) {
        long discrepancies = count(claims, Verdict.DISCREPANCY);
        return count(claims, Verdict.CONFIRMED) + " confirmed, " + discrepancies
                + (discrepancies == 1 ? " discrepancy, " : " discrepancies, ") + count(claims, Verdict.FAILED)
                + " failed"
                + (count(claims, Verdict.SKIPPED) == 0 ? "" : ", " + count(claims, Verdict.SKIPPED) + " skipped");
    }
}
