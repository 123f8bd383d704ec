package drvverify.report.page;

import static drvverify.report.page.Html.tag;

import drvverify.report.Claim;
import drvverify.report.Standing;
import java.util.Locale;

/** What became of a scenario or a table's cell, as a sign and words that need no colour. */
enum Mark {
    CONFIRMED("\u2713", "Confirmed", "agrees"),
    REPAIRED("\u2713*", "Confirmed after a repair", "agrees only once something that the text says is changed"),
    CLUE("\u2248", "Clue", "comes from something other than what the paper describes, and confirms nothing"),
    DISCREPANCY("\u2717", "Discrepancy", "differs"),
    UNDECIDABLE("?", "Undecidable", "differs, but the text leaves out what is needed"),
    TO_THE_LETTER("\u2020", "Differs to the letter", "differs if the text is taken to the letter"),
    TIMING("\u25f7", "Timing", "depends on the machine, and is not judged"),
    SET_UP("=", "Set-up", "taken from the paper as set-up, and not counted"),
    SKIPPED("-", "Skipped", "could not be put to the solver"),
    FAILED("!", "Failed", "the check failed");

    final String word;

    /** What the key under a table says of it. */
    final String meaning;

    private final String sign;

    Mark(String sign, String word, String meaning) {
        this.sign = sign;
        this.word = word;
        this.meaning = meaning;
    }

    static Mark of(Standing standing) {
        return switch (standing) {
            case HOLDS, HOLDS_UNDER_READING -> CONFIRMED;
            case HOLDS_AFTER_REPAIR -> REPAIRED;
            case UNDECIDABLE -> UNDECIDABLE;
            case CONTRADICTED -> DISCREPANCY;
            case FAILED -> FAILED;
        };
    }

    /** The mark of a scenario, or of one of its checks, that holds. */
    static Mark ofAgreement(Claim claim, boolean repaired) {
        return claim.isSetUp() ? SET_UP : claim.isClue() ? CLUE : repaired ? REPAIRED : CONFIRMED;
    }

    String style() {
        return name().toLowerCase(Locale.ROOT);
    }

    Html sign() {
        return tag("span.sign." + style(), sign).with("title", word);
    }

    Html badge() {
        return badge(word);
    }

    Html badge(String words) {
        return tag("span.badge." + style(), sign + " " + words);
    }
}
