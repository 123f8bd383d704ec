package drvverify.language;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.Processes;
import drvverify.cli.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Model-written features, in folders that say what their result must be. */
class RightResultsIT {
    private static final Path ROOT = Path.of("src/test/resources/drvverify/language");

    @TempDir
    Path out;

    private Stream<DynamicTest> each(String folder, Consumer<Path> test) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
            return files.sorted().toList().stream()
                    .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> test.accept(file)));
        }
    }

    /** The one that needs a solver's command is in {@code SolverCommandsIT}. */
    @TestFactory
    Stream<DynamicTest> aFalseOrEmptyClaimFailsWithItsFileAndLine() throws IOException {
        return each("must-not-pass", file -> {
            Processes.Result result = Commands.run("verify {} --out {}", file, out);
            assertThat(result.exit()).isNotZero();
            assertThat(result.out() + result.err()).containsPattern(Pattern.quote(file.toString()) + ":\\d+: \\S");
        });
    }

    @TestFactory
    Stream<DynamicTest> aMisleadingClaimPassesWithTheOtherResultAndFailsAStrictRun() throws IOException {
        return each("misleading", file -> {
            Processes.Result result = Commands.run("verify {} --out {}", file, out);
            assertThat(result.exit()).isZero();
            assertThat(result.out()).contains("1 warning", "It may also mean", "which does not hold");
            assertThat(out.resolve("verdicts.json")).content().contains("It may also mean", "\"meaning\"");
            assertThat(out.resolve("review.html")).content().contains("It may also mean");
            assertThat(Commands.run("verify {} --strict --out {}", file, out).exit())
                    .isEqualTo(1);
        });
    }

    @Test
    void trueClaimsPassAndOnlyWhatIsForPeopleGetsAWarning() {
        Processes.Result result =
                Commands.run("verify {} {} --out {}", ROOT.resolve("must-pass"), ROOT.resolve("first-tries"), out);
        assertThat(result.exit()).as(result.out()).isZero();
        assertThat(result.out())
                .contains("2 warnings", "no step uses the column \"page\"", "the table belongs to nothing");
    }
}
