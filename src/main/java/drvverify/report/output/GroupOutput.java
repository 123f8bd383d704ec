package drvverify.report.output;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.groups.PlacedWave;
import drvverify.drv.groups.Stretch;
import drvverify.drv.groups.WaveGroups;
import drvverify.gas.Digits;
import drvverify.gas.Mesh;
import drvverify.gas.State;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.WaveFan;
import drvverify.study.Feedback;
import drvverify.text.Plural;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Wave groups and feedback, as the commands print them. */
@API(status = INTERNAL)
public final class GroupOutput {
    private GroupOutput() {}

    /** A table of the accepted groups. Only those are in "groups", so that counting them counts interfaces. */
    public static Printout of(WaveGroups groups) {
        Mesh mesh = groups.profile().mesh();
        List<WaveGroups.Group> accepted = groups.accepted();
        Printout out = new Printout();
        if (!accepted.isEmpty()) {
            out.row("group", "interface", "pattern", "left state", "right state", "waves");
        }
        return out.list(
                        "groups",
                        IntStream.range(0, accepted.size())
                                .mapToObj(i -> of(i + 1, accepted.get(i), mesh))
                                .toList())
                .list(
                        "refused",
                        groups.refused().stream()
                                .map(refusal ->
                                        extent(refusal.cells(), mesh, false).data("reason", refusal.reason()))
                                .toList());
    }

    private static Printout of(int number, WaveGroups.Group group, Mesh mesh) {
        SelfSimilarSolution solution = group.solution();
        WaveFan fan = solution.fan();
        return new Printout()
                .data("interface", solution.origin())
                .data("pattern", group.pattern())
                .data("waves", group.waves().stream().map(PlacedWave::name).toList())
                .data("refined", WaveOutput.json(solution.waves()))
                .data("left", ProblemOutput.json(fan.left().outer()))
                .data("right", ProblemOutput.json(fan.right().outer()))
                .add(extent(group.cells(), mesh, true))
                .row(
                        String.valueOf(number),
                        position(solution.origin(), mesh),
                        group.pattern(),
                        brief(fan.left().outer(), fan),
                        brief(fan.right().outer(), fan),
                        group.waves().stream().map(wave -> describe(wave, mesh)).collect(Collectors.joining(", ")));
    }

    private static Printout extent(Stretch cells, Mesh mesh, boolean accepted) {
        return new Printout()
                .data("from", cells.start(mesh))
                .data("to", cells.end(mesh))
                .data("accepted", accepted);
    }

    /** A row for each time. */
    public static Printout of(Feedback feedback) {
        return new Printout()
                .list(
                        "feedback",
                        feedback.replacements().stream().map(GroupOutput::of).toList());
    }

    private static Printout of(Feedback.Replacement one) {
        String done = "replaced " + Plural.count(one.groups(), "group")
                + (one.groups() > 0 ? "; totals changed by " + Digits.of(one.defect(), 2) : "")
                + one.reasons().stream().map(reason -> "; " + reason).collect(Collectors.joining());
        return new Printout()
                .field("time", "feedback at t = " + Digits.of(one.time(), 6), one.time(), done)
                .data("replaced", one.groups())
                .data("largestDefect", one.defect())
                .data("reasons", one.reasons());
    }

    private static String describe(PlacedWave wave, Mesh mesh) {
        return wave.name() + " " + position(wave.from(), mesh)
                + (wave.isJump() ? "" : " to " + position(wave.to(), mesh));
    }

    private static String position(double x, Mesh mesh) {
        return rounded(x, mesh.meanWidth() / 100);
    }

    private static String brief(State state, WaveFan fan) {
        return "(" + Digits.of(state.density(), 5) + ", " + rounded(state.velocity(), 1e-5 * fan.fastestSignal()) + ", "
                + Digits.of(state.pressure(), 5) + ")";
    }

    /** To the decimal place of the resolution, so that noise round zero reads 0. */
    private static String rounded(double value, double resolution) {
        double place = Math.pow(10, Math.floor(Math.log10(resolution)));
        return Digits.of(place > 0 ? Math.rint(value / place) * place : value, 12);
    }
}
