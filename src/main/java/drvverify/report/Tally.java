package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** The statements of one owner. */
@API(status = INTERNAL)
public record Tally(Group owner, List<Judgement> statements) {
    /** The paper's, the user's and ours, where they have any. */
    static List<Tally> of(List<Claim> claims) {
        List<Judgement> all = Judgement.of(claims);
        return Arrays.stream(Group.values())
                .map(owner -> new Tally(
                        owner,
                        all.stream()
                                .filter(statement -> statement.owner() == owner)
                                .toList()))
                .filter(tally -> !tally.statements.isEmpty())
                .toList();
    }

    public String title() {
        return owner.title.replace("claims", "statements");
    }

    public List<Judgement> counted() {
        return statements.stream()
                .filter(statement -> statement.standing().isPresent())
                .toList();
    }

    public List<Judgement> with(Standing standing) {
        return statements.stream().filter(statement -> statement.is(standing)).toList();
    }

    public List<Judgement> headlines() {
        return counted().stream().filter(Judgement::isHeadline).toList();
    }

    /** How many are judged on only some of their scenarios. */
    public long partial() {
        return counted().stream().filter(statement -> statement.notRun() > 0).count();
    }

    /** The counts are those of verdicts.json, in which a repair is a kind of reading. */
    @Override
    public String toString() {
        int repaired = with(Standing.HOLDS_AFTER_REPAIR).size();
        int read = repaired + with(Standing.HOLDS_UNDER_READING).size();
        return title() + ": "
                + Arrays.stream(Standing.values())
                        .filter(standing -> standing != Standing.HOLDS_AFTER_REPAIR)
                        .map(standing -> standing.counted(
                                standing == Standing.HOLDS_UNDER_READING
                                        ? read
                                        : with(standing).size()))
                        .collect(Collectors.joining(", "))
                + (partial() == 0 ? "" : " (" + partial() + " judged in part: some scenarios were not run)")
                + (repaired == 0
                        ? ""
                        : "\n  Of those under a reading, " + Standing.HOLDS_AFTER_REPAIR.counted(repaired)
                                + ", which changes what the text says.");
    }
}
