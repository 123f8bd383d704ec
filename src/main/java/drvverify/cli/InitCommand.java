package drvverify.cli;

import drvverify.gas.BadInputException;
import drvverify.io.AtomicFile;
import drvverify.io.Bundled;
import drvverify.report.output.Printout;
import drvverify.steps.runner.Paper;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Starts a folder for the claims of another paper: a feature, a table and a problem that pass, ready to edit.",
            "It replaces no file."
        },
        footer = "  drv-verify init my-paper --title \"A New Scheme\" --author \"A. Author\"")
final class InitCommand implements Callable<Integer> {
    private static final List<String> FILES =
            List.of(Paper.FILE, "features/claims.feature", "expected/table-1.csv", "expected/problems.csv");

    @Parameters(paramLabel = "DIR", description = "Made if it does not exist.")
    private Path folder = Path.of("");

    @Option(names = "--title", paramLabel = "TEXT", description = "Heads the report. Default: the folder's name.")
    private String title = "";

    @Option(names = "--author", paramLabel = "TEXT", description = "Stands before the title.")
    private String author = "";

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() {
        List<Path> files = FILES.stream().map(folder::resolve).toList();
        for (Path file : files) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new BadInputException(file + " exists already, so nothing was written; choose another folder");
            }
            AtomicFile.requireWritable(file);
        }
        for (String name : FILES) {
            AtomicFile.write(folder.resolve(name), Bundled.starter(name) + (name.equals(Paper.FILE) ? naming() : ""));
        }
        String quoted = folder.toString().matches("[\\w./\\\\:-]+") ? folder.toString() : "\"" + folder + "\"";
        Printout printout = new Printout().data("files", files);
        files.forEach(file -> printout.line("Wrote " + file));
        console.print(printout.line("")
                .line("Run it, and then edit the files while it watches:")
                .row("cd " + quoted)
                .row("drv-verify verify --watch"));
        return Main.FINE;
    }

    private String naming() {
        String name = title.isBlank()
                ? String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                : title;
        return line("title", name) + line("author", author);
    }

    private static String line(String key, String value) {
        return (key + " = " + value.replaceAll("\\s+", " ").strip()).strip() + "\n";
    }
}
