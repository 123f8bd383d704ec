package drvverify.cli;

import drvverify.drv.DrvSettings;
import drvverify.drv.Reconstruction;
import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.measure.Norms;
import drvverify.measure.Totals;
import drvverify.measure.Variable;
import drvverify.reference.FanOutline;
import drvverify.reference.Uncertainty;
import drvverify.report.output.GroupOutput;
import drvverify.report.output.Printout;
import drvverify.report.output.ProblemOutput;
import drvverify.report.output.WaveOutput;
import drvverify.riemann.Waves;
import drvverify.scheme.SchemeSettings;
import drvverify.scheme.Solution;
import drvverify.study.Run;
import drvverify.study.Sharpened;
import drvverify.text.Plural;
import java.util.List;

/** What {@code run} prints. A problem that no closure is meant for is shown as a fallback, with that reason. */
final class RunOutput {
    private static final Waves NO_WAVES = Waves.of(wave -> Double.NaN);

    /** An interface further than this from a face, in cells, is inside a cell. */
    private static final double OFF_FACE = 0.01;

    private final Run run;
    private final String path;
    private final Sharpened sharp;

    RunOutput(Run run, String path) {
        this.run = run;
        this.path = path;
        sharp = sharpened(run);
    }

    private static Sharpened sharpened(Run run) {
        try {
            run.requireReconstructable();
        } catch (BadInputException refusal) {
            boolean several = run.simulation().problem().initial().interfaces().size() > 1;
            return Sharpened.untouched(
                    run.baseline(), NO_WAVES, List.of(refusal.getMessage() + (several ? "; try --groups auto" : "")));
        }
        return run.sharpened();
    }

    Profile result() {
        return sharp.profile();
    }

    Printout printout() {
        Printout out = ProblemOutput.heading(
                        run.simulation().problem(),
                        run.reference(),
                        run.simulation().cells())
                .data("cells", run.simulation().cells())
                .table("Waves")
                .addData(waves().json());
        if (run.isReconstructed()) {
            out.add(sharp.groups().map(GroupOutput::of).orElseGet(this::waves));
        }
        out.table("Result").add(solve()).add(reconstruction());
        String label = sharp.fellBack() ? "not reconstructed" : sharp.groups().isPresent() ? "untouched" : "reason";
        sharp.reasons().forEach(reason -> out.row(label, reason));
        if (sharp.groups().isPresent()) {
            offFaces().forEach(note -> out.row("note", note));
            out.data("notes", offFaces());
        }
        return out.data("fellBack", sharp.fellBack()).data("reasons", sharp.reasons());
    }

    private Printout solve() {
        SchemeSettings scheme = run.method().scheme();
        Solution solution = run.solution();
        Printout out = new Printout()
                .field(
                        "scheme",
                        "scheme",
                        scheme.scheme(),
                        scheme.title() + ", on the " + path + " path: " + solution.steps() + " steps in "
                                + Digits.of(solution.seconds(), 3) + " s")
                .data("path", path)
                .data("brokeDown", false)
                .data("steps", solution.steps())
                .data("solveSeconds", solution.seconds());
        scheme.parts().usedBy(scheme.scheme()).forEach(part -> out.data(part.kind(), part));
        if (!run.method().feedback().isEmpty()) {
            out.add(GroupOutput.of(run.feedback()));
        }
        return out.add(error("baselineDensityL1", "baseline", run.baseline()));
    }

    /** The JSON has these fields even for a problem that nothing was tried on. */
    private Printout reconstruction() {
        DrvSettings drv = run.method().drv();
        Printout gain = error("densityL1", "reconstructed", result())
                .data("densityL1Uncertainty", uncertainty(result()))
                .add(WaveOutput.defects(
                        "mass, momentum, energy defect", Totals.relativeDefects(run.gas(), result(), run.baseline())));
        Printout out = new Printout()
                .data("closure", drv.closure())
                .data("detector", drv.detector())
                .addData(gain.json());
        if (!run.isReconstructed()) {
            return out;
        }
        String how = sharp.groups()
                .map(groups -> Plural.count(groups.accepted().size(), "group"))
                .orElse(drv.closure() + " closure, " + drv.detector() + " detector");
        return out.row("reconstruction", how + ": " + run.outcome()).addText(gain);
    }

    private Printout waves() {
        return WaveOutput.of(List.of(
                new WaveOutput.Column(
                        "detected",
                        sharp.oneInterface().map(Reconstruction::detected).orElse(NO_WAVES)),
                new WaveOutput.Column(
                        "refined",
                        sharp.oneInterface().map(Reconstruction::refined).orElse(NO_WAVES)),
                new WaveOutput.Column(
                        "exact",
                        run.reference().outline().map(FanOutline::waves).orElse(NO_WAVES))));
    }

    /** Wave groups can only find the interfaces that the scheme started from. */
    private List<String> offFaces() {
        Mesh mesh = run.simulation().mesh();
        return run.simulation().problem().initial().interfaces().stream()
                .filter(x -> Math.abs(x - mesh.edge(mesh.firstFrom(x))) > OFF_FACE * mesh.meanWidth())
                .map(x -> "the interface " + Digits.exact(x) + " is inside a cell, so the run starts with it at "
                        + Digits.of(mesh.edge(mesh.firstFrom(x)), 8) + "; that shift is part of both errors")
                .toList();
    }

    private Printout error(String key, String which, Profile profile) {
        double error = run.error(Variable.DENSITY, profile);
        return new Printout()
                .field(
                        key,
                        which + " density L1 error",
                        error,
                        Digits.of(error, 6)
                                + (run.reference().isExact() ? "" : " +/- " + Digits.of(uncertainty(profile), 2)));
    }

    private double uncertainty(Profile profile) {
        return Uncertainty.of(
                run.reference(),
                reference -> Norms.of(Variable.DENSITY, run.gas(), profile, reference.sample(profile.mesh()))
                        .l1());
    }
}
