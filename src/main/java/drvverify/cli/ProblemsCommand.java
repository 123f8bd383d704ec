package drvverify.cli;

import drvverify.gas.Simulation;
import drvverify.io.NamedProblem;
import drvverify.io.Problems;
import drvverify.reference.References;
import drvverify.report.output.Printout;
import drvverify.report.output.ProblemOutput;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Lists the named problems, with their sources and what each is held against.",
        footer = "  drv-verify problems")
final class ProblemsCommand implements Runnable {
    private static final String PAPER = "Shkoller's DRV paper";

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        Problems problems = Problems.bundled();
        List<NamedProblem> all = problems.names().stream().map(problems::named).toList();
        console.print(new Printout()
                .list(
                        "problems",
                        IntStream.range(0, all.size())
                                .mapToObj(i ->
                                        new Printout().lines(i == 0 ? "" : "\n").add(describe(all.get(i))))
                                .toList()));
    }

    private static Printout describe(NamedProblem named) {
        Simulation simulation = named.simulation();
        String source = named.source().isEmpty() ? PAPER : named.source();
        return new Printout()
                .data("name", named.name())
                .line(named.name())
                .field(
                        "problem",
                        "problem",
                        ProblemOutput.of(simulation.problem()),
                        ProblemOutput.brief(simulation.problem()))
                .data("cells", simulation.cells())
                .data("cfl", simulation.cfl())
                .nest("reference", ProblemOutput.of(References.of(simulation.problem())))
                .field("source", "source", source, source);
    }
}
