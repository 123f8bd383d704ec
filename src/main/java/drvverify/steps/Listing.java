package drvverify.steps;

import drvverify.io.Names;
import drvverify.steps.lint.Section;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;

/** Lays out the vocabulary, for a terminal and for the manual. */
final class Listing {
    private static final int WIDTH = 110;

    private Listing() {}

    /** Forms or names that share a meaning. {@code example} may be empty. */
    record Entry(List<String> names, String meaning, String example) {
        /** With the names that have the words; or with all of them, if the words are in what is said of them. */
        Optional<Entry> about(List<String> words, String context) {
            List<String> found =
                    names.stream().filter(name -> hasAll(name, words)).toList();
            if (!found.isEmpty()) {
                return Optional.of(new Entry(found, meaning, example));
            }
            return Optional.of(this)
                    .filter(entry -> hasAll(
                            meaning + " " + example + " " + context + (names.size() == 1 ? " " + names.get(0) : ""),
                            words));
        }
    }

    record Section(String title, String introduction, List<Entry> entries) {
        /** Each row is a form and its meaning. */
        static Section of(String title, String introduction, List<List<String>> rows) {
            return new Section(
                    title,
                    introduction,
                    rows.stream()
                            .map(row -> new Entry(List.of(row.get(0)), row.get(1), ""))
                            .toList());
        }

        Section about(List<String> words) {
            // The variables of a profile are named only in the introduction.
            String context = title.replaceFirst("Quantities of .*", "quantities")
                    + (introduction.contains("VARIABLE") ? " " + introduction : "");
            return new Section(
                    title,
                    introduction,
                    entries.stream()
                            .flatMap(entry -> entry.about(words, context).stream())
                            .toList());
        }
    }

    static String text(List<Section> sections) {
        return sections.stream()
                .filter(section -> !section.entries.isEmpty())
                .map(section -> {
                    StringBuilder text = new StringBuilder(section.title.toUpperCase(Locale.ROOT)).append('\n');
                    text.append(
                                    section.introduction.isEmpty()
                                            ? ""
                                            : WordUtils.wrap(section.introduction, WIDTH, "\n", false) + "\n")
                            .append('\n');
                    for (Entry entry : section.entries) {
                        text.append("  ")
                                .append(wrapped(entry.names))
                                .append("\n      ")
                                .append(WordUtils.wrap(entry.meaning, WIDTH, "\n      ", false))
                                .append('\n');
                        text.append(
                                entry.example.isEmpty()
                                        ? ""
                                        : "      e.g. " + entry.example.replace("\n", "\n             ") + "\n");
                    }
                    return text;
                })
                .collect(Collectors.joining("\n"));
    }

    static String markdown(List<Section> sections) {
        StringBuilder page = new StringBuilder("""
                # Steps

                Every sentence, setting and quantity that a scenario can use. [Adding claims](adding-claims.md) shows how they fit
                together, and `drv-verify steps WORD` searches them. This page is made by `drv-verify steps --markdown > docs/steps.md`.
                """);
        for (Section section : sections) {
            boolean examples = section.entries.stream().anyMatch(entry -> !entry.example.isEmpty());
            page.append("\n## ")
                    .append(section.title)
                    .append("\n\n")
                    .append(section.introduction.isEmpty() ? "" : plain(section.introduction) + "\n\n");
            page.append(
                    examples ? "| Write | Meaning | Example |\n|---|---|---|\n" : "| Write | Meaning |\n|---|---|\n");
            for (Entry entry : section.entries) {
                page.append("| ")
                        .append(entry.names.stream().map(Listing::code).collect(Collectors.joining(", ")))
                        .append(" | ")
                        .append(plain(entry.meaning))
                        .append(
                                examples
                                        ? " | "
                                                + entry.example
                                                        .lines()
                                                        .map(Listing::code)
                                                        .collect(Collectors.joining("<br>"))
                                        : "")
                        .append(" |\n");
            }
        }
        return page.toString();
    }

    private static boolean hasAll(String text, List<String> words) {
        return words.stream().allMatch(word -> Names.key(text).contains(Names.key(word)));
    }

    /** Breaks lines between names only. */
    private static String wrapped(List<String> names) {
        String unbreakable =
                names.stream().map(name -> name.replace(' ', '\u00a0')).collect(Collectors.joining(", "));
        return WordUtils.wrap(unbreakable, WIDTH, "\n  ", false).replace('\u00a0', ' ');
    }

    private static String code(String text) {
        return "`" + text.replace("|", "\\|") + "`";
    }

    private static String plain(String text) {
        return text.replaceAll("[|*<]", "\\\\$0");
    }
}
