package drvverify.report.output;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.diagnosis.criteria.Oscillation;
import drvverify.diagnosis.criteria.WaveOffsets;
import drvverify.io.Json;
import drvverify.measure.ExpansionShock;
import drvverify.measure.Norms;
import drvverify.measure.Variable;
import drvverify.reference.FanOutline;
import drvverify.study.SnapshotCheck;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** What {@code check} found in one snapshot. In JSON, what a problem does not have is null. */
@API(status = INTERNAL)
public final class SnapshotOutput {
    private SnapshotOutput() {}

    public static Printout of(SnapshotCheck check) {
        Printout heading = ProblemOutput.heading(
                check.generalProblem(), check.reference(), check.profile().cells());
        return new Printout()
                .data("consistent", check.consistent())
                .data("conclusive", check.conclusive())
                .data("reasons", check.reasons())
                .data("sharpness", check.consistent() ? sharpness(check) : null)
                .addData(heading.json())
                .add(reading(check))
                .addText(heading)
                .table("Waves")
                .add(waves(check))
                .table("Errors")
                .add(errors(check))
                .table("Conservation")
                .row("total", "mass", "momentum", "energy")
                .add(WaveOutput.defects("relative to " + referenceKind(check), check.defects()))
                .table("Sharpness")
                .add(smearing(check))
                .add(check.round()
                        .map(round -> RoundOutput.of(round, check))
                        .orElse(new Printout().data("round", null)));
    }

    /** How the snapshot was read, and the problem that it was held against. */
    public static Printout reading(SnapshotCheck check) {
        Json implied = new Json();
        check.implied().forEach((parameter, value) -> implied.put(parameter.toString(), value));
        return file(check.name(), check.profile().cells(), check.notes())
                .data("realCells", check.examination().profile().cells())
                .data("problem", ProblemOutput.of(check.generalProblem()))
                .data(
                        "reference",
                        ProblemOutput.of(check.reference())
                                .data(
                                        "uncertaintyCells",
                                        check.examination().agreement().referenceMisfit()))
                .data("implied", implied);
    }

    /** A file's name, with the notes on how it was read under it. */
    public static Printout file(String name, int cells, List<String> notes) {
        return new Printout().data("file", name).line(name).data("cells", cells).items("notes", notes);
    }

    static Json sharpness(SnapshotCheck check) {
        return new Json()
                .put("timeErrorCaught", check.timeErrorCaught())
                .put("text", check.sharpness().orElse(null));
    }

    /** The text shows the five edges of a single fan, and otherwise each wave that the reference names. */
    private static Printout waves(SnapshotCheck check) {
        List<Printout> edges =
                check.waves().edges().stream().map(SnapshotOutput::edge).toList();
        Optional<FanOutline> fan = check.reference().outline();
        if (fan.isPresent()) {
            return WaveOutput.of(List.of(
                            new WaveOutput.Column("exact", fan.get().waves()),
                            new WaveOutput.Column("measured", check.measured()),
                            new WaveOutput.Column("offsetCells", "off, in cells", check.offsetsInCells())))
                    .data("waves", edges.stream().map(Printout::json).toList());
        }
        Printout out = new Printout().data("exact", null).data("measured", null).data("offsetCells", null);
        if (!edges.isEmpty()) {
            out.row("wave", referenceKind(check), "measured", "off, in cells");
        }
        return out.list("waves", edges);
    }

    private static Printout edge(WaveOffsets.Edge edge) {
        return new Printout()
                .data("wave", edge.name())
                .data("reference", edge.exact())
                .data("measured", edge.measured())
                .data("offsetCells", edge.offsetInCells())
                .row(Printout.numberRow(edge.name(), edge.exact(), edge.measured(), edge.offsetInCells()));
    }

    private static Printout errors(SnapshotCheck check) {
        Printout errors = new Printout().row("error", "L1", "L2", "max");
        for (Variable variable : Variable.values()) {
            if (!check.held().has(variable)) {
                errors.data(Printout.key(variable), null);
                continue;
            }
            Norms norms = check.errors(variable);
            errors.numbers(
                    Printout.key(variable),
                    variable.toString(),
                    List.of("l1", "l2", "max"),
                    norms.l1(),
                    norms.l2(),
                    norms.max());
        }
        return new Printout()
                .data("densityL1", check.errors(Variable.DENSITY).l1())
                .nest("errors", errors);
    }

    private static Printout smearing(SnapshotCheck check) {
        Oscillation oscillation = check.examination().oscillation();
        return new Printout()
                .row("measure", "value")
                .field("contactWidthCells", "contact width in cells", check.contactWidthInCells())
                .field("shockWidthCells", "shock width in cells", check.shockWidthInCells())
                .field(
                        "overshoot",
                        "energy overshoot",
                        check.reference().singleFan().isPresent() ? check.overshoot() : Double.NaN)
                .nest(
                        "oscillation",
                        new Printout()
                                .field("share", "oscillation", oscillation.share())
                                .data("variable", oscillation.variable())
                                .data("position", oscillation.position()))
                .data(
                        "expansionShock",
                        check.examination()
                                .expansionShock()
                                .map(ExpansionShock::position)
                                .orElse(null))
                .field("misfitCells", "misfit in cells", check.misfit());
    }

    private static String referenceKind(SnapshotCheck check) {
        return check.reference().isExact() ? "exact" : "fine grid";
    }
}
