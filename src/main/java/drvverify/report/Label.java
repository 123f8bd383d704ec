package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Words that begin a passage of a feature file's prose, and give it a place of its own in a report. */
@API(status = INTERNAL)
public enum Label {
    LIKELY_CAUSE("Likely cause"),
    LOOK_AT("Look at"),
    BY_DESIGN("May be by design"),
    EXPLAINS("Explains"),
    INTRODUCTION("Introduction"),
    CORRECTION("Suggested correction"),
    CONVENTION("Convention"),
    NOT_JUDGED("Not judged");

    /** A passage runs to the end of its paragraph, or to the next label. */
    private static final String END = Stream.of(values())
            .map(label -> label.words + ":")
            .collect(Collectors.joining("|", "(?=\\n\\s*\\n|", "|\\z)"));

    private final String words;

    Label(String words) {
        this.words = words;
    }

    /** The passages under this label, each on one line. */
    public List<String> in(String prose) {
        return passage()
                .matcher(prose)
                .results()
                .map(found -> found.group(1).strip().replaceAll("\\s+", " "))
                .toList();
    }

    /** The prose without the passages that the review gathers into sections of their own. */
    public static String rest(String prose) {
        String rest = prose;
        for (Label label : List.of(INTRODUCTION, CORRECTION, CONVENTION, NOT_JUDGED)) {
            rest = label.passage().matcher(rest).replaceAll("");
        }
        return rest;
    }

    private Pattern passage() {
        return Pattern.compile("(?s)" + words + ":(.+?)" + END);
    }

    @Override
    public String toString() {
        return words;
    }
}
