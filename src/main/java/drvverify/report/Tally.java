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

    @Override
    public String toString() {
        return title() + ": "
                + Arrays.stream(Standing.values())
                        .map(standing -> standing.counted(with(standing).size()))
                        .collect(Collectors.joining(", "))
                + (partial() == 0 ? "" : " (" + partial() + " judged in part: some scenarios were not run)");
    }
}
