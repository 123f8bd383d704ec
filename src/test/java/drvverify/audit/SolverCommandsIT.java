package drvverify.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import drvverify.Fixtures;
import drvverify.Processes;
import drvverify.cli.Commands;
import drvverify.io.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code audit} and {@code verify --solver}, as a user types them. */
class SolverCommandsIT {
    private static final String ALL = AuditCalibration.ALL_STATES;

    @TempDir
    Path folder;

    private Processes.Result audit(String options, List<String> command, Object... arguments) {
        List<Object> all = new ArrayList<>(List.of(folder.resolve("out")));
        all.addAll(List.of(arguments));
        all.addAll(command);
        return Commands.run("audit --out {} " + options + " --" + " {}".repeat(command.size()), all.toArray());
    }

    private Processes.Result verify(String steps, @Nullable String options) {
        Path feature = Fixtures.write(
                folder.resolve("mine.feature"), "Feature: Mine\nScenario: S\n* " + steps.replace(" / ", "\n* ") + "\n");
        return options == null
                ? Commands.run("verify {} --out {}", feature, folder.resolve("out"))
                : Commands.run(
                        "verify {} --out {} --solver {}",
                        feature,
                        folder.resolve("out"),
                        String.join(" ", Outside.command(options)));
    }

    @Test
    void aFailureComesWithACommandThatRepeatsIt() throws IOException, InterruptedException {
        Processes.Result result =
                audit("--json --cases 0 --tags @time", Outside.command(Outside.CELLS + " slip=last-step-not-cut"));
        assertThat(result.exit()).as(result.err()).isEqualTo(1);
        assertThat(result.err()).contains("auditing");
        assertThat(result.json().get("passed").asBoolean()).isFalse();
        assertThat(result.json().get("tests").findValuesAsText("verdict")).containsOnly("passed", "failed");
        JsonNode cause = result.json().get("causes").get(0);
        assertThat(cause.get("problem").asText()).contains("32 cells");
        assertThat(Files.readString(folder.resolve("out/index.html")))
                .contains("Likely cause: the run does not stop exactly");

        Processes.Result again = Processes.run(
                folder,
                Map.of(),
                List.of(
                        "sh",
                        "-c",
                        cause.get("commands").get(0).asText() + " && cat output.csv && rm -r \"$(dirname \"$PWD\")\""));
        assertThat(again.out().lines()).hasSize(33);
    }

    @Test
    void nothingAuditedHasNotPassed() throws IOException {
        Processes.Result result = audit("--json --tags @time", Outside.command("output={output}"));
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.json().get("passed").asBoolean()).isFalse();
        assertThat(result.json().get("tests").findValuesAsText("verdict")).containsOnly("skipped");
        assertThat(result.json().get("tests").get(0).get("reason").asText()).contains("{input}", "{rho_left}");
        assertThat(folder.resolve("out/junit.xml")).content().contains("failures=\"0\"", "<skipped");
    }

    @Test
    void aSolverThatCannotRunAtAllIsOneFinding() throws IOException {
        Processes.Result result = audit("--tags @time", Outside.command(Outside.CELLS + " boundary=outflow"));
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out()).contains("exit code 3", "| outside: unknown boundary", "0 tests passed, 1 failed");
        Path kept = Path.of(result.out().replaceFirst("(?s).*cd (\\S+) .*", "$1"));
        assertThat(kept.resolve("input.csv")).exists();
        PathUtils.deleteDirectory(kept.getParent());
    }

    @Test
    void outputWithNoPositionsIsPlacedByTheDomain() {
        String solver =
                String.join(" ", Outside.command(Outside.STATES + " time={time} domain=0,4 interface=2 output=all"));
        List<String> noX = List.of("sh", "-c", solver + "; cut -d, -f2- all > {output}");
        assertThat(audit("--cases 0 --tags @time --domain 0,4", noX).out()).contains("the domain [0, 4]", "PASSED");
        assertThat(audit("--domain 0,4", Outside.command(Outside.CELLS)).err()).contains("leave it out");
    }

    @Test
    void aTimeOutOnALongRunGoesWithAFixedTimeStep() {
        assertThat(audit("--cases 0 --tags @units --timeout 1", Outside.command(Outside.CELLS + " dt=0.001"))
                        .out())
                .contains("Likely cause: the time step or a formula holds only for speeds near 1")
                .doesNotContain("Also");
    }

    @Test
    void nanOnTheFirstTubeIsNoMistakeInAttaching() {
        Processes.Result result =
                audit("--tags @time", List.of("sh", "-c", "sed '5s/,[^,]*$/,NaN/' {input} > {output}"));
        assertThat(result.out()).contains("Likely cause: the solver writes NaN or an infinity for a gentle tube");
    }

    @Test
    void badInputIsRefusedAndNothingOfTheUsersIsReplaced() {
        assertThat(audit("", List.of("./no-such-solver", "{output}")).exit()).isEqualTo(2);
        assertThat(audit("", List.of("sh", "{ouput}")).err()).contains("did you mean {output}?");
        assertThat(audit("--order 2", List.of()).err()).contains("no command");
        Path page = Fixtures.write(folder.resolve("out/index.html"), "mine");
        assertThat(audit("", Outside.command(Outside.CELLS)).exit()).isEqualTo(2);
        assertThat(page).hasContent("mine");
    }

    @Test
    void theTestsCanBeWrittenOutAndExtended() throws IOException {
        Path tests = folder.resolve("tests");
        assertThat(Commands.run("audit --export {}", tests).exit()).isZero();
        Fixtures.write(
                tests.resolve("5-mine.feature"),
                "@mine\n" + documented("gherkin")
                        + "\n  Scenario: Forgets\n    Given the robust scheme\n    And the Sod problem\n    Then the star pressure is above 0\n");
        Processes.Result result =
                audit("--json --cases 0 --tags @mine --features {}", Outside.command(Outside.CELLS), tests);
        assertThat(result.json().get("tests").findValuesAsText("verdict"))
                .as(result.out())
                .containsExactly("passed", "failed");
        assertThat(result.out()).contains("never runs your solver");

        Path edited = Fixtures.write(tests.resolve("1-basics.feature"), "edited");
        assertThat(Commands.run("audit --export {}", tests).exit()).isEqualTo(2);
        assertThat(edited).hasContent("edited");
    }

    @Test
    void theDocumentedScriptPasses() {
        Path script = Fixtures.write(folder.resolve("my solver.py"), documented("python"));
        Processes.Result result = audit(
                "--order 2 --cases 0 --tags {}",
                List.of(
                        "/usr/bin/python3",
                        script.toString(),
                        "{gamma}",
                        "{time}",
                        "{boundary}",
                        "{input}",
                        "{output}"),
                "@order or @conservation");
        assertThat(result.out()).contains("PASSED", "0 skipped");
    }

    private static String documented(String language) {
        return TextFile.read(Path.of("docs/audit.md")).replaceFirst("(?s).*?```" + language + "\n(.*?)```.*", "$1");
    }

    @Test
    void anyClaimRunsOnMySolver() {
        String claim =
                "my solver / the Sod problem / the refined contact error is below 1e-3 / the baseline density L1 error is below 3e-3";
        assertThat(verify(claim, ALL).exit()).isZero();
        assertThat(verify(claim, ALL + " recon=none").out()).contains("FAILED");
        assertThat(verify(claim, Outside.STATES).out())
                .contains("needs {time}, {cells}, {domain_left}", "every scenario that says \"my solver\" was skipped");
    }

    @Test
    void noMistakeAboutMySolverIsSilent() {
        String sod = "the Sod problem / 50 cells / ";
        String claim = "the baseline density L1 error is below 0.1";
        assertThat(verify("my solver / " + sod + claim, null).out()).contains("No solver was named");
        assertThat(verify(sod + claim, ALL).err()).contains("no selected scenario says \"Given my solver\"");
        assertThat(verify("my solver / " + sod + "the step count is below 1000", ALL)
                        .out())
                .contains("FAILED", "does not tell its step count");
        assertThat(verify("my solver / " + sod + "the cell update count is 0", ALL)
                        .out())
                .contains("FAILED", "does not tell its step count");
        assertThat(verify("my solver / " + sod + "the WENO epsilon set to 1e-9 / " + claim, ALL)
                        .out())
                .contains("no effect on your solver");
        assertThat(verify("my solver / " + sod + "the CFL set to 0.9 / " + claim, ALL)
                        .out())
                .contains("needs {cfl}");
        assertThat(verify("my solver / " + sod + "it is run with the CFL set to 0.5, 0.9 and 5 / " + claim, ALL)
                        .out())
                .contains(
                        "mine.feature:6: no claim depends on the series of the CFL",
                        "your solver's command has no place for it");
        assertThat(verify("my solver \"./other\" / " + sod + claim, ALL).exit()).isNotZero();
    }

    @Test
    void fewTestsMakeAnIncompleteAuditThatFailsOnlyIfStrict() {
        List<String> few = Outside.command("left={rho_left},0,{p_left} right={rho_right},0,{p_right} output={output}");
        Processes.Result result = audit("--cases 0", few);
        assertThat(result.exit()).isZero();
        assertThat(result.out()).contains("INCOMPLETE", "the audit needs {u_left}, {u_right}");
        assertThat(audit("--cases 0 --strict", few).exit()).isEqualTo(1);
    }

    @Test
    void endsThatTheSolverLacksAreSuggestedAndThenSkipped() {
        List<String> command = Outside.command(Outside.CELLS);
        String options = "--cases 0 --tags @boundaries --boundary-names reflecting=none";
        assertThat(audit(options, command).out())
                .contains("every run with reflecting ends breaks down", "--boundaries");
        assertThat(audit(options + " --boundaries transmissive,periodic", command)
                        .out())
                .contains("PASSED", "needs reflecting ends");
        assertThat(audit("--cases 0 --boundaries periodic --boundary-names transmissive=none", command)
                        .out())
                .contains("PASSED");
    }

    @Test
    void aHangIsAFindingOfItsOwnAndOneThatDoesNotRepeatIsNone() {
        String solver = String.join(" ", Outside.command(Outside.CELLS));
        Processes.Result hangs = audit(
                "--cases 0 --timeout 1 --tags @units",
                List.of("sh", "-c", "grep -q E-9 {input} && sleep 30; " + solver));
        assertThat(hangs.out())
                .contains("Likely cause: the solver does not finish")
                .doesNotContain("has units");
        Processes.Result once = audit(
                "--cases 0 --timeout 1 --tags @time",
                List.of("sh", "-c", "mkdir " + folder.resolve("once") + " && sleep 30; " + solver));
        assertThat(once.out()).contains("PASSED");
    }

    @Test
    void conservedStatesAndAFileForEachVariableAreTaken() {
        Path script = Fixtures.write(
                folder.resolve("split.sh"),
                "state() { echo $1 $2 $3 | awk -v g=$G '{printf \"%.17g,%.17g,%.17g\", $1, $2/$1, (g-1)*($3-$2*$2/$1/2)}'; }\nG=$7\n"
                        + String.join(" ", Outside.command(""))
                        + " gamma=$7 time=$8 left=$(state $1 $2 $3) right=$(state $4 $5 $6) output=all.csv\n"
                        + "for k in 1:x 2:rho 3:u 4:p; do tail -n +2 all.csv | cut -d, -f${k%:*} > ${k#*:}.dat; done\n");
        Processes.Result result = audit(
                "--cases 0 --tags @conservation --output *.dat",
                List.of(
                        "sh",
                        script.toString(),
                        "{rho_left}",
                        "{mom_left}",
                        "{energy_left}",
                        "{rho_right}",
                        "{mom_right}",
                        "{energy_right}",
                        "{gamma}",
                        "{time}"));
        assertThat(result.out()).contains("3 tests passed, 0 failed");
    }

    @Test
    void theReportSpeaksToTheAuthorOfASolver() throws IOException {
        audit(
                "--cases 0 --tags @mirror",
                Outside.command(Outside.CELLS + " flux=rusanov slip=rusanov-left-speed-only"));
        String page = Files.readString(folder.resolve("out/index.html"));
        assertThat(page.substring(page.indexOf("id=\"drv-overview\""), page.indexOf("id=\"drv-figures\"")))
                .containsOnlyOnce("The first instant of a tube at rest is the same")
                .contains("data-plot")
                .doesNotContain("Statement", "iscrepanc", "signed defect");
    }

    @Test
    void nanAtAPressureRatioOf100IsAFailure() {
        String solver = String.join(" ", Outside.command(Outside.CELLS));
        assertThat(audit(
                                "--cases 0 --tags @tubes",
                                List.of(
                                        "sh",
                                        "-c",
                                        solver
                                                + "; grep -q ',100.0$' {input} && sed -i '9s/,[^,]*$/,nan/' {output}; true"))
                        .out())
                .contains("Likely cause: a strong jump goes wrong");
    }
}
