package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;

/** Claims that are tallied apart. */
public enum Group {
    PAPER("The paper's claims", "claims"),
    USER("Your claims", "claims"),
    TIMING("Timing claims", "timings"),
    OURS("Our own claims", "ours"),
    /** Scenarios tagged {@code @setup}, which are true by construction. */
    SETUP("Set-up, not counted", "claims"),
    /** Scenarios tagged {@code @audit}, which are about a solver and not the paper. */
    AUDIT("The audit's claims", "audit");

    @API(status = INTERNAL)
    public final String title;

    /** The list of verdicts.json that holds them. */
    final String key;

    Group(String title, String key) {
        this.title = title;
        this.key = key;
    }

    @API(status = INTERNAL)
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
