package drvverify.steps.lint;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** The lines under a heading that Gherkin takes for its description, without the comments among them. */
record Prose(Section section, Optional<Section> next, List<Line> lines) {
    record Line(long number, int indent, String text) {
        static Line of(long number, String raw) {
            return new Line(number, raw.length() - raw.stripLeading().length(), raw.strip());
        }

        boolean isPunctuated() {
            return text.matches(".*[.!?:;,\u3002]\"?|\\(.*\\)");
        }
    }

    static Prose under(Section section, Optional<Section> next, List<String> file) {
        long end = section.body()
                .findFirst()
                .or(() -> next.map(Section::firstLine))
                .orElse(file.size() + 1L);
        return new Prose(
                section,
                next,
                LongStream.range(section.line() + 1, end)
                        .mapToObj(number -> Line.of(number, file.get((int) number - 1)))
                        .filter(line -> !line.text.startsWith("#"))
                        .toList());
    }

    /** Empty beyond either end. */
    String text(int index) {
        return index >= 0 && index < lines.size() ? lines.get(index).text : "";
    }

    /** Whether the line before leaves a sentence unfinished. */
    boolean continues(int index) {
        return !text(index - 1).isEmpty() && !text(index - 1).matches(".*[.!?\u3002][\")]?");
    }

    /** Whether the line after carries its sentence on. */
    boolean isContinued(int index) {
        String after = text(index + 1);
        return !after.isEmpty() && (continues(index) || after.matches("[\\p{Ll}\\d(].*"));
    }

    /** Whether it is an item of a list that a colon introduces. */
    boolean isListed(int index) {
        for (int above = index - 1; above >= 0 && !text(above).matches(".*[.!?]"); above--) {
            if (text(above).endsWith(":")) {
                return true;
            }
        }
        return false;
    }
}
