package drvverify.audit.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What a measure has to say beside its number. */
@API(status = INTERNAL)
public record Remark(Topic topic, String text) {
    /** What a remark is about. */
    public enum Topic {
        /** An observed order of accuracy, which the audit reports even when the test passes. */
        ORDER,
        /** Anything that may explain a failure. */
        DETAIL
    }

    static Remark detail(String text) {
        return new Remark(Topic.DETAIL, text);
    }
}
