package drvverify.cli;

import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.io.AtomicFile;
import drvverify.io.Json;
import drvverify.io.ProfileCsv;
import drvverify.reference.FanOutline;
import drvverify.reference.Front;
import drvverify.reference.Reference;
import drvverify.reference.References;
import drvverify.report.output.Printout;
import drvverify.report.output.ProblemOutput;
import drvverify.report.output.WaveOutput;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Solves a problem exactly or, where no exact solution is known, on a fine grid; it says which.",
        footer = "  drv-verify exact --left 1,0,1 --right 0.125,0,0.1 --time 0.2 --out sod.csv")
final class ExactCommand implements Runnable {
    @Mixin
    private ProblemOptions problem = new ProblemOptions();

    @Option(names = "--out", paramLabel = "CSV", description = "Write the solution at the cell centres.")
    private @Nullable Path out;

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        Simulation simulation = problem.draft().simulation();
        Optional.ofNullable(out).ifPresent(AtomicFile::requireWritable);
        Reference reference = References.of(simulation.problem());
        if (out != null) {
            ProfileCsv.write(out, reference.sample(simulation.mesh()), reference::materialAt);
        }
        console.print(describe(simulation, reference));
    }

    private static Printout describe(Simulation simulation, Reference reference) {
        Printout out = ProblemOutput.heading(simulation.problem(), reference, simulation.cells())
                .data("shock", onlyShock(reference).orElse(null));
        Printout fronts = ProblemOutput.fronts(reference);
        return reference
                .outline()
                .map(fan -> out.table("Star state")
                        .nest("star", star(fan))
                        .table("Waves")
                        .add(WaveOutput.of(List.of(new WaveOutput.Column("waves", "position", fan.waves()))))
                        .addData(fronts.json()))
                .orElseGet(() -> out.data("star", null)
                        .data("waves", null)
                        .table("Waves")
                        .add(fronts));
    }

    private static Printout star(FanOutline fan) {
        return new Printout()
                .field("pressure", "star pressure", fan.starPressure())
                .field("velocity", "star velocity", fan.starVelocity())
                .field("densityLeft", "left star density", fan.leftStarDensity())
                .field("densityRight", "right star density", fan.rightStarDensity());
    }

    /** Its position and the state just behind it, if the solution has exactly one. */
    private static Optional<Json> onlyShock(Reference reference) {
        List<Front> shocks = reference.fronts().stream()
                .filter(front -> front.kind() == Front.Kind.SHOCK)
                .toList();
        return shocks.stream().filter(shock -> shocks.size() == 1).findFirst().map(shock -> {
            State behind = shock.left().pressure() > shock.right().pressure() ? shock.left() : shock.right();
            return new Json().put("position", shock.from()).putAll(ProblemOutput.json(behind));
        });
    }
}
