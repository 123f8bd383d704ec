package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The status of a statement, from best to worst. */
@API(status = INTERNAL)
public enum Standing {
    HOLDS("holds", "as the text is written, within the precision that it states."),
    HOLDS_UNDER_READING("holds-under-reading", "once a gap in the text is filled, in a way that we name."),
    /** In verdicts.json it has the status of a reading, and its repairs tell it apart. */
    HOLDS_AFTER_REPAIR(
            "holds-under-reading", "only once something that the text says is changed, in a way that we name."),
    UNDECIDABLE("undecidable", "the text leaves out what is needed; we show how close we come."),
    CONTRADICTED("contradicted", "the text is precise enough, and we measure otherwise."),
    FAILED("failed", "a scenario could not run, or did not find what it records.");

    /** As verdicts.json gives it. */
    public final String key;

    public final String meaning;

    Standing(String key, String meaning) {
        this.key = key;

        this.meaning = meaning;
    }

    public boolean holds() {
        return compareTo(UNDECIDABLE) < 0;
    }

    /** As in "3 hold". */
    public String counted(long count) {
        return count + " " + words(count);
    }

    public String words(long count) {
        String hold = count == 1 ? "holds" : "hold";
        return switch (this) {
            case HOLDS -> hold;
            case HOLDS_UNDER_READING -> hold + " under a reading";
            case HOLDS_AFTER_REPAIR -> hold + " only after a repair";
            default -> key;
        };
    }
}
