package drvverify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.Fixtures;
import drvverify.Processes;
import drvverify.diagnosis.OutsideSolver;
import drvverify.gas.IdealGas;
import drvverify.io.ProfileCsv;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdict of check as a command and as a claim. */
class CheckIT {
    @TempDir
    private Path folder;

    private Path run(String options) {
        Path file = folder.resolve(options.replaceAll("\\W", "") + ".csv");
        assertThat(Commands.run("exact " + options + " --out {}", file).exit()).isZero();
        return file;
    }

    private Path solved(String problem, int cells) {
        Path file = folder.resolve(problem + cells + ".csv");
        ProfileCsv.write(
                file,
                new OutsideSolver(OutsideSolver.Slope.MINMOD, OutsideSolver.Flux.HLLC)
                        .solve(Fixtures.spec(problem).problem(), cells),
                IdealGas.AIR);
        return file;
    }

    @Test
    void anInconclusiveCheckFailsOnlyIfStrict() {
        Path file = run("--problem sod");
        Processes.Result lenient = Commands.run("check {} --json", file);
        assertThat(lenient.exit()).isZero();
        assertThat(lenient.out()).contains("\"consistent\" : true", "\"conclusive\" : false");
        Processes.Result strict = Commands.run("check {} --strict", file);
        assertThat(strict.exit()).isOne();
        assertThat(strict.out()).contains("\ninconclusive\n");
        assertThat(Commands.run("check {} --problem sod --strict", file).exit()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"inconclusive, 0", "not inconsistent, 0", "consistent, 1", "not consistent, 1", "inconsistent, 1"})
    void anInconclusiveCheckConfirmsNeitherSide(String claim, int exit) {
        assertThat(verify("Given the snapshot \"" + run("--problem sod").getFileName()
                        + "\"\nThen the check verdict is " + claim))
                .isEqualTo(exit);
    }

    @Test
    void threeGridsGiveTheIndexEverywhere() {
        List<Path> files =
                Stream.of(50, 100, 200).map(cells -> solved("noh", cells)).toList();
        assertThat(Commands.run("check {} {} {} --problem noh", files.toArray()).out())
                .contains("the exact planar Noh solution", "extrapolated value", "grid convergence index");
        assertThat(Commands.run("check {} {} {} --problem noh --json", files.toArray())
                        .out())
                .contains("\"kind\" : \"exact\"")
                .containsPattern("\"gridConvergenceIndex\" : 0\\.0");
        assertThat(verify("""
                Given the snapshots "noh50.csv", "noh100.csv", "noh200.csv"
                And the Noh problem
                Then the check verdict is consistent
                And the shock error in cells is below 1
                And the extrapolated value is 2 within 1%
                And the grid convergence index is below 2%
                """)).isZero();
    }

    @Test
    void sharpenRefusesWhatTheClosuresAreNotMeantFor() {
        Path out = folder.resolve("sharp.csv");
        Processes.Result result = Commands.run("sharpen {} --problem noh --out {}", run("--problem noh"), out);
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("closure is meant for");
        assertThat(out).doesNotExist();
    }

    private int verify(String steps) {
        Path feature = Fixtures.write(folder.resolve("mine.feature"), "Feature: Mine\nScenario: Mine\n" + steps + "\n");
        return Commands.run("verify {} --out {}", feature, folder.resolve("report"))
                .exit();
    }
}
