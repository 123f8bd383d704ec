package drvverify.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import drvverify.Fixtures;
import drvverify.gas.BadInputException;
import drvverify.gas.IdealGas;
import drvverify.io.SnapshotReader;
import drvverify.io.SolverOutput;
import drvverify.study.SolverCheck;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Cuts and corrupts every sample. -Ddamage.trials=N tries more. */
class DamagedFilesIT {
    private static final int TRIALS = Integer.getInteger("damage.trials", 40);
    private static final int JUDGED_EVERY = 20;
    private static final List<String> WORDS = List.of(
            "0", "-1", "1e308", "2147483647", "99999999999", "nan", "", " ", "\n", "\"", "<", "=", "(", "1e-320");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("drvverify.formats.Sample#all")
    void damageGivesAVerdictOrAClearRefusal(Sample sample) throws IOException {
        List<Path> files = copies(sample);
        byte[] whole = Files.readAllBytes(files.get(0));
        Random random = new Random(sample.names().hashCode());
        for (int trial = 0; trial < TRIALS; trial++) {
            Files.write(files.get(0), damaged(whole, random));
            boolean judged = trial % JUDGED_EVERY == 0;
            assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
                try {
                    List<SolverOutput> outputs = SnapshotReader.read(files, sample.hints());
                    assertThat(outputs)
                            .allSatisfy(output -> assertThat(
                                            output.profile(IdealGas.AIR).cells())
                                    .isPositive());
                    if (judged) {
                        SolverCheck check = SolverCheck.of(
                                outputs, Fixtures.spec("sod").interfaceAt(0.5).time(0.2));
                        assertThat(check.consistent() || !check.reasons().isEmpty())
                                .isTrue();
                    }
                } catch (BadInputException e) {
                    assertThat(e.getMessage()).doesNotContain("Exception", "java.");
                }
            });
        }
    }

    /** A table that is cut between its rows is a shorter table; every other format knows its length. */
    @ParameterizedTest
    @MethodSource("allButTables")
    void aCutFileIsRefusedOrHasLostNothing(Sample sample) throws IOException {
        List<Path> files = copies(sample);
        byte[] whole = Files.readAllBytes(files.get(0));
        Random random = new Random(sample.names().hashCode());
        for (int trial = 0; trial < TRIALS; trial++) {
            Files.write(files.get(0), Arrays.copyOf(whole, random.nextInt(whole.length - 32)));
            try {
                Sample.assertIsSod(Sample.read(sample.hints(), files), 0.2);
            } catch (BadInputException e) {
                assertThat(e.getMessage()).contains(files.get(0).toString());
            }
        }
    }

    static Stream<Sample> allButTables() {
        return Sample.all().filter(sample -> !sample.names().matches(".*\\.(txt|csv|dat|xy|pla|t\\d+)"));
    }

    private List<Path> copies(Sample sample) throws IOException {
        List<Path> copies = new ArrayList<>();
        for (Path file : sample.files()) {
            copies.add(Files.copy(file, folder.resolve(file.getFileName())));
        }
        return copies;
    }

    private static byte[] damaged(byte[] whole, Random random) {
        StringBuilder text = new StringBuilder(new String(whole, StandardCharsets.ISO_8859_1));
        for (int left = 1 + random.nextInt(3); left > 0 && !text.isEmpty(); left--) {
            // Headers come first, and have the most to go wrong.
            int at = (int) (text.length() * Math.pow(random.nextDouble(), 2));
            int end = Math.min(text.length(), at + 1 + random.nextInt(8));
            Matcher number = Pattern.compile("[\\d.]+").matcher(text);
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, Math.min(text.length(), at + random.nextInt(200)));
                case 2 -> text.replace(at, end, (random.nextBoolean() ? "\u00ff" : "\0").repeat(end - at));
                case 3, 4 ->
                    text.replace(
                            number.find(at) ? number.start() : at,
                            number.find(at) ? number.end() : end,
                            WORDS.get(random.nextInt(WORDS.size())));
                case 5 -> text.setCharAt(at, (char) (text.charAt(at) ^ (1 << random.nextInt(8))));
                default -> text.setCharAt(at, (char) random.nextInt(256));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
