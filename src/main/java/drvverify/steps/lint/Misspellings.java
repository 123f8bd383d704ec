package drvverify.steps.lint;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.io.Names;
import drvverify.report.Claim;
import drvverify.report.Label;
import drvverify.report.Notice;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds tags and labels that are a slip away from one that the report acts on. They would be ignored without a word. */
@API(status = INTERNAL)
public final class Misspellings {
    /** Without the number or the letter that some of them end in. */
    private static final List<String> TAGS = List.of(
            "paper",
            "ours",
            "audit",
            "setup",
            "clue",
            "headline",
            "cover",
            "rank-use",
            "rank-evidence",
            "rank-erratum",
            "abstract",
            "introduction",
            "conclusion",
            "section",
            "table",
            "figure",
            "lemma",
            "proposition",
            "theorem",
            "corollary",
            "remark",
            "equation",
            "appendix",
            "paragraph",
            "sentence",
            "caption");

    private static final List<String> LABELS =
            Stream.of(Label.values()).map(Label::toString).toList();
    private static final Pattern OPENING = Pattern.compile("(?m)^\\s*(\\p{L}[\\p{L} ]{4,24}):");

    private Misspellings() {}

    public static Optional<Notice> in(List<Claim> claims) {
        Map<String, String> firstPlaces = new LinkedHashMap<>();
        for (Claim claim : claims) {
            Stream.concat(
                            claim.tags().stream().map(Misspellings::ofTag),
                            OPENING.matcher(claim.description()).results().map(found -> ofLabel(found.group(1))))
                    .flatMap(Optional::stream)
                    .forEach(question -> firstPlaces.putIfAbsent(question, claim.place()));
        }
        List<String> lines = firstPlaces.entrySet().stream()
                .map(entry -> entry.getValue() + ": " + entry.getKey())
                .toList();
        return Optional.of(new Notice("These tags or labels have no effect", lines, false))
                .filter(any -> !lines.isEmpty());
    }

    private static Optional<String> ofTag(String tag) {
        String stem = tag.substring(1).replaceFirst("-?\\d.*|-\\p{L}$", "");
        boolean joined = tag.substring(1 + stem.length()).matches("\\d.*");
        Optional<String> meant = Names.respelling(stem, TAGS)
                .or(() -> Optional.of(stem)
                        .filter(own -> own.matches("rank(-.*)?"))
                        .map(own -> Names.nearest(
                                own,
                                TAGS.stream()
                                        .filter(known -> known.startsWith("rank-"))
                                        .toList())));
        return meant.filter(known -> joined || !known.equals(stem))
                .map(known -> tag + "; did you mean @" + known + (joined ? "-" : "") + tag.substring(1 + stem.length())
                        + "?");
    }

    private static Optional<String> ofLabel(String words) {
        return Names.respelling(words, LABELS)
                .filter(known -> !known.equals(words))
                .map(known -> "\"" + words + ":\"; did you mean \"" + known + ":\"?");
    }
}
