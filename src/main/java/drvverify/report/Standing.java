package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The status of a statement, from best to worst. */
@API(status = INTERNAL)
public enum Standing {
    HOLDS("holds", "as the text is written, within the precision that it states."),
    HOLDS_UNDER_READING("holds-under-reading", "once a named reading of the text is applied."),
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
        return this == HOLDS || this == HOLDS_UNDER_READING;
    }

    /** As in "3 hold". */
    public String counted(long count) {
        return count + " " + words(count);
    }

    public String words(long count) {
        String hold = count == 1 ? "holds" : "hold";
        return this == HOLDS ? hold : this == HOLDS_UNDER_READING ? hold + " under a reading" : key;
    }
}
