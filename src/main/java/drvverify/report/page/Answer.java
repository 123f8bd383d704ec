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
        List<Judgement> repaired = with(statements, Standing.HOLDS_AFTER_REPAIR);
        boolean qualified = !repaired.isEmpty()
                || !with(statements, Standing.HOLDS_UNDER_READING).isEmpty();
        String repairs =
                repaired.size() == 1 ? Plural.count(repaired.get(0).repairs().size(), "repair") : "a repair";
        List<String> parts = new ArrayList<>(Stream.of(
                        part(statements, Standing.FAILED, "failed", "failed", ""),
                        part(statements, Standing.HOLDS, "holds", "hold", qualified ? " as written" : ""),
                        part(statements, Standing.HOLDS_UNDER_READING, "holds", "hold", " under a stated reading"),
                        part(
                                statements,
                                Standing.HOLDS_AFTER_REPAIR,
                                "holds",
                                "hold",
                                " only after " + repairs + " to the text"),
                        part(statements, Standing.CONTRADICTED, "is", "are", " contradicted"),
                        part(statements, Standing.UNDECIDABLE, "cannot", "cannot", " be decided from the text"))
                .filter(part -> !part.isEmpty())
                .toList());
        String last = parts.remove(parts.size() - 1);
        return parts.isEmpty() ? last : String.join(", ", parts) + " and " + last;
    }

    private static String part(List<Judgement> all, Standing standing, String one, String many, String rest) {
        int count = with(all, standing).size();
        String subject = count < all.size() ? String.valueOf(count) : count == 1 ? "it" : count == 2 ? "both" : "all";
        return count == 0 ? "" : subject + " " + (count == 1 ? one : many) + rest;
    }

    private static List<Judgement> with(List<Judgement> statements, Standing standing) {
        return statements.stream().filter(statement -> statement.is(standing)).toList();
    }
}
