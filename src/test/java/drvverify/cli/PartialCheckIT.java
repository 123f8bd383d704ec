package drvverify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.Fixtures;
import drvverify.Processes;
import drvverify.gas.IdealGas;
import drvverify.gas.Profile;
import drvverify.measure.Variable;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartialCheckIT {
    private static final Profile SOD = Fixtures.baseline("sod", 400);

    @TempDir
    Path folder;

    private Path file(String header, Variable... variables) {
        return Fixtures.write(
                folder.resolve("run.txt"),
                IntStream.range(0, SOD.cells())
                        .mapToObj(i -> SOD.mesh().centre(i)
                                + Stream.of(variables)
                                        .map(variable -> " " + variable.of(IdealGas.AIR, SOD.state(i)))
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x rho | DENSITY | velocity, pressure",
                "x p | PRESSURE | density, velocity",
                "x u | VELOCITY | density, pressure"
            })
    void oneVariableIsJudgedAndTheOthersAreSaidToBeUntested(String header, Variable held, String lacking) {
        Path file = file(header, held);
        Processes.Result sound = Commands.run("check {} --problem sod", file);
        assertThat(sound.exit()).isZero();
        assertThat(sound.out()).contains("in a partial check", "not in the file, and not tested: " + lacking);
        assertThat(Commands.run("check {} --problem sod --strict", file).exit()).isEqualTo(1);
        assertThat(Commands.run("check {} --problem sod --time 0.25", file).out())
                .contains("INCONSISTENT", "the data fit time = 0.1");
    }

    @Test
    void aColumnOfUnknownNameMustBeNamedOrSkipped() {
        Path file = file("x rho speed p", Variable.DENSITY, Variable.VELOCITY, Variable.PRESSURE);
        assertThat(Commands.run("check {} --problem sod", file).err())
                .contains("is known as velocity", "--columns _=NAME");
        assertThat(Commands.run("check {} --problem sod --columns _=speed", file)
                        .out())
                .contains("consistent, in a partial check");
    }

    @Test
    void nothingIsSharpenedOrTakenFromTheEndsOfAPartialFile() {
        Path file = file("x rho", Variable.DENSITY);
        assertThat(Commands.run("sharpen {} --problem sod --out {}", file, folder.resolve("sharp.csv"))
                        .exit())
                .isEqualTo(2);
        assertThat(Commands.run("check {}", file).err()).contains("give both states");
    }
}
