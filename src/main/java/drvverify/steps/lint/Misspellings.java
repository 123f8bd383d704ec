package drvverify.steps.lint;

import drvverify.io.Names;
import drvverify.report.Label;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds tags and labels that are a slip away from one that the report acts on. They would be ignored without a word. */
final class Misspellings {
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
    private static final Pattern OPENING = Pattern.compile("^(\\p{L}[\\p{L} ]{4,24}):");

    private Misspellings() {}

    static Stream<Slip> in(Prose prose) {
        return Stream.concat(
                prose.section().tags().stream()
                        .flatMap(tag -> warning(tag.getLocation().getLine(), ofTag(tag.getName()))),
                prose.lines().stream()
                        .flatMap(line -> OPENING.matcher(line.text())
                                .results()
                                .flatMap(found -> warning(line.number(), ofLabel(found.group(1))))));
    }

    private static Stream<Slip> warning(long line, Optional<String> question) {
        return question.stream().map(text -> Slip.warning(line, "nothing acts on " + text));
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
