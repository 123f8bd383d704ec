package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.io.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A statement with the scenarios that ran for it. Its status follows from them alone. */
@API(status = INTERNAL)
public record Judgement(Rule rule, List<Claim> claims) {
    /** In the order of their files and lines. Claims that no feature file states make no statement. */
    static List<Judgement> of(List<Claim> claims) {
        return claims.stream()
                .filter(claim -> claim.rule().isPresent())
                .collect(Collectors.groupingBy(
                        claim -> claim.rule().orElseThrow(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(entry -> new Judgement(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** Empty if nothing failed and only set-up, clue or timing scenarios ran: such a statement is shown and not counted. */
    public Optional<Standing> standing() {
        if (claims.stream().anyMatch(claim -> claim.verdict() == Verdict.FAILED)) {
            return Optional.of(Standing.FAILED);
        }
        return counted().map(this::standing).max(Standing::compareTo);
    }

    /** The status that one scenario alone would give the statement. */
    public Standing standing(Claim claim) {
        Evidence evidence = claim.evidence();
        if (claim.verdict() == Verdict.FAILED) {
            return Standing.FAILED;
        }
        if (!differs(claim)) {
            if (claim.group() == Group.TIMING) {
                return Standing.UNDECIDABLE;
            }
            return evidence.readings.isEmpty()
                    ? Standing.HOLDS
                    : evidence.repairs.isEmpty() ? Standing.HOLDS_UNDER_READING : Standing.HOLDS_AFTER_REPAIR;
        }
        if (evidence.toTheLetter && !readings().isEmpty()) {
            return Standing.HOLDS_UNDER_READING;
        }
        return evidence.reasons.isEmpty() && !evidence.omissions.isEmpty()
                ? Standing.UNDECIDABLE
                : Standing.CONTRADICTED;
    }

    public boolean is(Standing standing) {
        return standing().equals(Optional.of(standing));
    }

    /** Whose statement it is: the paper's, ours or the user's. */
    public Group owner() {
        List<Group> owners = claims.stream().map(Claim::owner).distinct().toList();
        return owners.size() == 1 ? owners.get(0) : Group.USER;
    }

    public boolean isHeadline() {
        return rule.tags().contains("@headline");
    }

    public boolean isInAbstract() {
        return rule.tags().contains("@abstract");
    }

    public int notRun() {
        return rule.scenarios() - claims.size() + (int) Verdicts.count(claims, Verdict.SKIPPED);
    }

    /** The statement's own place tags, or else those of its scenarios and their feature. */
    public String where() {
        String own = PaperPlaces.of(rule.tags());
        return own.isEmpty()
                ? PaperPlaces.of(
                        claims.stream().flatMap(claim -> claim.tags().stream()).toList())
                : own;
    }

    /** The readings that its confirmed scenarios rely on, repairs included. */
    public List<String> readings() {
        return distinct(confirmed(), claim -> claim.evidence().readings);
    }

    /** Those of its readings that change what the text says. */
    public List<String> repairs() {
        return distinct(confirmed(), claim -> claim.evidence().repairs);
    }

    /** Those of its readings that only fill a gap in the text. */
    public List<String> gapsFilled() {
        return readings().stream()
                .filter(reading -> !repairs().contains(reading))
                .toList();
    }

    /** The scenarios that give it its status. */
    public List<Claim> deciding() {
        return counted().filter(claim -> is(standing(claim))).toList();
    }

    /** The reasons of the discrepancies that give the statement this status. */
    public List<String> reasons(Standing standing) {
        return distinct(
                counted()
                        .filter(claim ->
                                standing(claim) == standing && (differs(claim) || standing == Standing.UNDECIDABLE)),
                claim -> claim.evidence().reasons());
    }

    Json toJson() {
        return new Json()
                .put("name", rule.name())
                .put("where", where())
                .put("status", standing().orElseThrow().key)
                .put("scenarios", claims.stream().map(Claim::name).toList())
                .put("scenariosNotRun", notRun())
                .put("owner", owner().id())
                .put("location", rule.place())
                .put("readings", readings())
                .put("repairs", repairs());
    }

    /** The scenarios that decide the status. A timing scenario counts only if it also finds something that does not depend on the clock. */
    private Stream<Claim> counted() {
        return claims.stream()
                .filter(claim -> !claim.isSetUp() && !claim.isClue() && claim.verdict() != Verdict.SKIPPED)
                .filter(claim -> claim.group() != Group.TIMING
                        || differs(claim)
                        || !claim.evidence().omissions.isEmpty());
    }

    private Stream<Claim> confirmed() {
        return counted().filter(claim -> claim.verdict() == Verdict.CONFIRMED && claim.group() != Group.TIMING);
    }

    private static boolean differs(Claim claim) {
        return claim.evidence().checks.stream().anyMatch(check -> !check.holds() && !check.isTimed());
    }

    private static List<String> distinct(Stream<Claim> claims, Function<Claim, List<String>> texts) {
        return claims.map(texts).flatMap(List::stream).distinct().toList();
    }
}
