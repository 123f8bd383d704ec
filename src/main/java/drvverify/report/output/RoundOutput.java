package drvverify.report.output;

import drvverify.formats.line.RoundFlow;
import drvverify.formats.line.Roundness;
import drvverify.study.SnapshotCheck;
import java.util.List;

/** What {@code check} says of a flow about a centre: how round it is, and how far its own cells are from the reference. */
final class RoundOutput {
    private RoundOutput() {}

    static Printout of(RoundFlow round, SnapshotCheck check) {
        Roundness shape = round.roundness();
        Printout errors = new Printout().row("all cells, by volume", "mean", "rms", "max");
        round.errors(check.reference()).forEach((variable, norms) -> {
            if (check.held().has(variable)) {
                errors.numbers(
                        Printout.key(variable),
                        variable.toString(),
                        List.of("mean", "rms", "max"),
                        norms.l1(),
                        norms.l2(),
                        norms.max());
            }
        });
        return new Printout()
                .table("Roundness")
                .nest(
                        "round",
                        new Printout()
                                .data("centre", round.centre())
                                .data("cells", round.cells())
                                .row("about the centre", "value")
                                .field("leastRadius", "least shock radius", shape.leastRadius())
                                .field("greatestRadius", "greatest shock radius", shape.greatestRadius())
                                .field("outOfRound", "out of round", shape.share())
                                .field("outOfRoundCells", "out of round, in cells", shape.spreadInCells())
                                .field("scatterCells", "scatter in cells", shape.scatterInCells())
                                .table("Errors of all cells")
                                .nest("errors", errors));
    }
}
