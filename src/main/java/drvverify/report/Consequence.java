package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What a finding bears on, from the most to the least serious. A rule declares it with a tag such as {@code @rank-use-1}. */
@API(status = INTERNAL)
public enum Consequence {
    USE("@rank-use", "Findings that bear on using the method"),
    EVIDENCE("@rank-evidence", "Findings that bear on its evidence"),
    ERRATUM("@rank-erratum", "Errata"),
    /** A statement that does not hold and has no rank. */
    UNRANKED("", "Other findings");

    public final String heading;
    private final String tag;

    Consequence(String tag, String heading) {
        this.tag = tag;
        this.heading = heading;
    }

    /** A rule's place among the findings of this kind, if it is one of them. Without a number it comes last. */
    private OptionalInt placeOf(Rule rule) {
        return rule.tags().stream()
                .filter(own -> own.matches(tag + "(-\\d{1,9})?"))
                .mapToInt(
                        own -> own.equals(tag) ? Integer.MAX_VALUE : Integer.parseInt(own.substring(tag.length() + 1)))
                .findFirst();
    }

    public static Consequence of(Rule rule) {
        return Stream.of(USE, EVIDENCE, ERRATUM)
                .filter(kind -> kind.placeOf(rule).isPresent())
                .findFirst()
                .orElse(UNRANKED);
    }

    /**
     * The findings in their order: the statements of the first tally that are contradicted or undecidable, and the ranked statements of the others, which are experiments of one's own. A failed statement is no finding, since nothing is known of it.
     */
    public static Map<Consequence, List<Judgement>> findings(List<Tally> tallies) {
        return tallies.stream()
                .flatMap(tally -> tally.counted().stream())
                .filter(statement -> !statement.is(Standing.FAILED))
                .filter(statement -> statement.owner() == tallies.get(0).owner()
                        ? !statement.standing().orElseThrow().holds()
                        : of(statement.rule()) != UNRANKED)
                .sorted(Comparator.comparingInt(statement -> of(statement.rule())
                        .placeOf(statement.rule())
                        .orElse(statement.is(Standing.CONTRADICTED) ? 0 : 1)))
                .collect(Collectors.groupingBy(statement -> of(statement.rule()), TreeMap::new, Collectors.toList()));
    }
}
