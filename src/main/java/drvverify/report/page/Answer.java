package drvverify.report.page;

import drvverify.report.Group;
import drvverify.report.Judgement;
import drvverify.report.Standing;
import drvverify.report.Tally;
import drvverify.text.Plural;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A tally in sentences. */
final class Answer {
    private Answer() {}

    /** The wording speaks of what was checked, since a run may cover any part of the claims. */
    static String of(Tally tally) {
        List<Judgement> all = tally.counted();
        if (all.isEmpty()) {
            return "Only set-up or timing scenarios ran, so no statement is judged.";
        }
        List<Judgement> headlines = tally.headlines();
        String checked = "We checked " + Plural.count(all.size(), "statement") + whose(tally.owner());
        String text = headlines.isEmpty() || headlines.size() == all.size()
                ? checked + ": " + outcome(all) + "."
                : checked + ". Of the " + Plural.count(headlines.size(), "headline claim") + ", " + outcome(headlines)
                        + ". Overall, " + outcome(all) + ".";
        return tally.partial() == 0
                ? text
                : text + " This was a partial run: for " + Plural.count(tally.partial(), "statement")
                        + ", only some scenarios ran.";
    }

    private static String whose(Group owner) {
        return owner == Group.PAPER ? " of the paper with code of our own" : owner == Group.OURS ? " of our own" : "";
    }

    private static String outcome(List<Judgement> statements) {
        long read = count(statements, Standing.HOLDS_UNDER_READING);
        long hold = read + count(statements, Standing.HOLDS);
        String reading = read == 0
                ? ""
                : read == hold
                        ? " under a stated reading"
                        : " (" + (hold - read) + " as written, " + read + " under a stated reading)";
        int all = statements.size();
        List<String> parts = new ArrayList<>(Stream.of(
                        part(count(statements, Standing.FAILED), all, "failed", "failed"),
                        part(hold, all, "holds" + reading, "hold" + reading),
                        part(count(statements, Standing.CONTRADICTED), all, "is contradicted", "are contradicted"),
                        part(
                                count(statements, Standing.UNDECIDABLE),
                                all,
                                "cannot be decided from the text",
                                "cannot be decided from the text"))
                .filter(part -> !part.isEmpty())
                .toList());
        String last = parts.remove(parts.size() - 1);
        return parts.isEmpty() ? last : String.join(", ", parts) + " and " + last;
    }

    private static String part(long count, int all, String one, String many) {
        String subject = count < all ? String.valueOf(count) : all == 1 ? "it" : all == 2 ? "both" : "all";
        return count == 0 ? "" : subject + " " + (count == 1 ? one : many);
    }

    private static long count(List<Judgement> statements, Standing standing) {
        return statements.stream().filter(statement -> statement.is(standing)).count();
    }
}
