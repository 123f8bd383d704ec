package drvverify.report.page;

import drvverify.report.Claim;
import drvverify.report.Consequence;
import drvverify.report.Group;
import drvverify.report.Judgement;
import drvverify.report.Rule;
import drvverify.report.Standing;
import drvverify.report.Tally;
import drvverify.report.Verdict;
import drvverify.report.Verdicts;
import drvverify.report.plot.Drawing;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The verdicts, indexed for a report: every scenario and statement has an address that is the same in every run. */
final class Contents {
    private static final String PAPER =
            "S. Shkoller: Sub-cell Wave Reconstruction from Differentiated Riemann Variables";

    final Verdicts verdicts;
    final List<Tally> tallies;
    final Map<Consequence, List<Judgement>> findings;
    private final IdentityHashMap<Claim, String> ids = new IdentityHashMap<>();
    private final IdentityHashMap<Claim, Judgement> statements = new IdentityHashMap<>();

    /** Whether this is for the review, which has no script and no pages for scenarios. */
    private final boolean printed;

    Contents(Verdicts verdicts) {
        this(verdicts, false);
    }

    private Contents(Verdicts verdicts, boolean printed) {
        this.verdicts = verdicts;
        this.printed = printed;
        tallies = verdicts.tallies();
        findings = Consequence.findings(tallies);
        Map<String, Integer> namesakes = new HashMap<>();
        for (Claim claim : verdicts.claims()) {
            String name = String.join(
                    "\n", claim.feature(), claim.rule().map(Rule::name).orElse(""), claim.name());
            ids.put(
                    claim,
                    new Fingerprint()
                            .add(name, namesakes.merge(name, 1, Integer::sum))
                            .finish());
        }
        tallies.stream()
                .flatMap(tally -> tally.statements().stream())
                .forEach(statement -> statement.claims().forEach(claim -> statements.put(claim, statement)));
    }

    Contents forPrint() {
        return new Contents(verdicts, true);
    }

    boolean isFinding(Judgement statement) {
        return findings.values().stream().anyMatch(some -> some.contains(statement));
    }

    Html image(Drawing figure) {
        return printed ? Html.svg(figure) : Html.image(figure);
    }

    List<Claim> claims() {
        return verdicts.claims();
    }

    String title() {
        if (!verdicts.title().isBlank()) {
            return verdicts.title();
        }
        if (tallies.isEmpty()) {
            return claims().stream().map(Claim::feature).distinct().collect(Collectors.joining(", "));
        }
        return leader() == Group.PAPER ? PAPER : leader().title;
    }

    /** Whose statements the report is about: the paper's if any ran, else the user's, else ours. */
    Group leader() {
        return tallies.isEmpty() ? Group.USER : tallies.get(0).owner();
    }

    /** Whether the report is for the author of a solver, who has made no statements. */
    boolean isAudit() {
        return !claims().isEmpty() && claims().stream().allMatch(claim -> claim.owner() == Group.AUDIT);
    }

    String id(Claim claim) {
        return Objects.requireNonNull(ids.get(claim));
    }

    String id(Judgement statement) {
        return id(statement.claims().get(0));
    }

    Optional<Judgement> statement(Claim claim) {
        return Optional.ofNullable(statements.get(claim)).filter(any -> !isAudit());
    }

    Html link(Claim claim, Object... content) {
        return printed ? Html.tag("span.link", content) : Html.link("#testresult/" + id(claim), content);
    }

    Html link(Judgement statement) {
        return Html.link(
                (printed ? "#" : "#statements/") + id(statement),
                statement.rule().name());
    }

    Mark mark(Claim claim) {
        if (claim.verdict() == Verdict.FAILED) {
            return Mark.FAILED;
        }
        if (claim.verdict() == Verdict.SKIPPED) {
            return Mark.SKIPPED;
        }
        if (claim.group() == Group.TIMING) {
            return Mark.TIMING;
        }
        if (claim.verdict() == Verdict.CONFIRMED) {
            return Mark.ofAgreement(claim, !claim.evidence().repairs().isEmpty());
        }
        return switch (statement(claim)
                .map(statement -> statement.standing(claim))
                .orElse(Standing.CONTRADICTED)) {
            case HOLDS_UNDER_READING -> Mark.TO_THE_LETTER;
            case UNDECIDABLE -> Mark.UNDECIDABLE;
            default -> Mark.DISCREPANCY;
        };
    }

    /** Why it is not simply confirmed. Allure's categories go by how this begins. */
    Optional<String> message(Claim claim) {
        Mark mark = mark(claim);
        return switch (mark) {
            case CONFIRMED, REPAIRED, CLUE, SET_UP -> Optional.empty();
            case FAILED -> Optional.of(claim.failure());
            case SKIPPED -> Optional.of(mark.word + ": " + claim.evidence().whySkipped());
            case TIMING ->
                Optional.of(mark.word + (claim.verdict() == Verdict.CONFIRMED ? ": holds" : ": does not hold")
                        + " on this machine");
            default ->
                Optional.of(
                        mark.word + ": " + String.join("; ", claim.evidence().reasons()));
        };
    }
}
