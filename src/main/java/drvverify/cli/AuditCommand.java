package drvverify.cli;

import drvverify.audit.Audit;
import drvverify.audit.AuditReport;
import drvverify.audit.external.Adapter;
import drvverify.audit.external.Program;
import drvverify.gas.BadInputException;
import drvverify.io.Names;
import drvverify.report.ReportFolder;
import drvverify.report.output.Printout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Runs your solver on well-chosen problems, and names the likely cause of what fails. Exit 1 unless it passes.",
            "In the command or its template, these are filled in: {input} (a CSV of x,rho,u,p), {output}, {gamma}, {time}, {boundary}, {cells}, {cfl}, {domain_left}, {domain_right}, {interface}, {rho_left}, {u_left}, {p_left} or {mom_left} and {energy_left}, the same for the right, {boundary_left} and {boundary_right}."
        },
        footer = {
            "  drv-verify audit --order 2 -- ./mysolver {gamma} {time} {input} {output} {boundary}",
            "  drv-verify audit --template sod.in --output '*.tab' -- athena -i sod.in"
        })
final class AuditCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "COMMAND",
            description =
                    "After --, the solver and its arguments; no shell reads them. With none, our robust scheme is audited.")
    private List<String> command = new ArrayList<>();

    @Mixin
    private SolverOptions solver = new SolverOptions();

    @Option(
            names = "--cases",
            paramLabel = "N",
            description = "Random tubes. Default: 40; 0 leaves out the limits too.")
    private int cases = 40;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    private long seed = 1;

    @Option(
            names = "--features",
            paramLabel = "PATH",
            description = "A file, folder or FILE:LINE to run in place of the audit's own tests.")
    private List<String> features = new ArrayList<>();

    @Option(names = "--tags", paramLabel = "EXPR", description = "Run only these tests, as in \"not @units\".")
    private String tags = "";

    @Option(
            names = "--export",
            paramLabel = "DIR",
            description = "Write the audit's tests there, to read and extend, and stop.")
    private @Nullable Path export;

    @Option(
            names = "--adapter",
            paramLabel = "LANGUAGE",
            description =
                    "Print the lines that read {input} and write {output} in python, c, fortran or matlab, and stop.")
    private @Nullable String adapter;

    @Option(names = "--strict", description = "Exit with 1 too if the audit is INCOMPLETE.")
    private boolean strict;

    @Option(names = "--out", paramLabel = "DIR", description = "For the report. Default: target/audit.")
    private Path out = Path.of("target", "audit");

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() {
        if (export != null) {
            return export(export);
        }
        if (adapter != null) {
            return adapter(adapter);
        }
        ReportFolder.clear(out);
        Audit audit = new Audit(features, tags, cases, seed);
        Optional<Program> program = solver.program(command);
        try {
            AuditReport found = audit.run(solver.bench(program), console::remark);
            program.ifPresent(ran -> ran.keepFoldersIn(found.allText()));
            Path report = found.verdicts().write(out);
            console.print(found.printout().line("Report: " + report));
            return found.passed() && (!strict || found.isComplete()) ? Main.FINE : Main.NEGATIVE;
        } finally {
            program.ifPresent(Program::close);
        }
    }

    private int export(Path folder) {
        if (!command.isEmpty()) {
            throw new BadInputException("--export only writes the tests; leave out the command");
        }
        List<Path> files = Audit.export(folder);
        Printout printout = new Printout().data("features", files);
        files.forEach(file -> printout.line(file.toString()));
        console.print(printout.line("Run them with: drv-verify audit --features " + folder + " -- COMMAND"));
        return Main.FINE;
    }

    private int adapter(String language) {
        if (!command.isEmpty()) {
            throw new BadInputException("--adapter only prints a few lines; leave out the command");
        }
        String source =
                Names.choose("language", language, List.of(Adapter.values())).source();
        console.print(new Printout().data("source", source).line(source.stripTrailing()));
        return Main.FINE;
    }
}
