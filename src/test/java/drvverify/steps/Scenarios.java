package drvverify.steps;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.Fixtures;
import drvverify.io.ExpectedValues;
import drvverify.report.Claim;
import drvverify.study.Lab;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Runs short scenarios, for tests of the language. */
public final class Scenarios {
    static final Lab LAB = new Lab();

    /** What betrays the program's insides: a class, a stack, or a piece of a regular expression. */
    private static final String INSIDES =
            "(?s).*(?:Exception|\\bjava\\.|drvverify|cucumber|Optional|\\(\\?[:!=]|\\(\\.\\+|\\\\S|\\[\\^|null).*";

    private Scenarios() {}

    public static List<Claim> run(Path folder, String feature) {
        Path tables = folder.resolve("expected");
        return new ClaimRunner(LAB, Files.isDirectory(tables) ? ExpectedValues.from(tables) : ExpectedValues.bundled())
                .run(List.of(Fixtures.write(folder.resolve("mine.feature"), feature)), "")
                .claims();
    }

    public static String resource(String name) {
        try (InputStream in = Scenarios.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * A test for each row. A row is steps, split at " / ", then "=>" and the verdict, then any parts of its failure or
     * notes, each after another "=>". A step that begins with "|" is a row of a table.
     */
    public static Stream<DynamicTest> table(Path folder, String given, String table) {
        List<List<String>> rows =
                table.lines().map(line -> List.of(line.split("\\s*=> ", -1))).toList();
        List<Claim> claims = run(
                folder,
                "Feature: Mine\n"
                        + rows.stream()
                                .map(row -> "Scenario: S\n"
                                        + steps(given.isEmpty() ? row.get(0) : given + " / " + row.get(0)))
                                .collect(Collectors.joining()));
        return IntStream.range(0, rows.size())
                .mapToObj(i -> DynamicTest.dynamicTest(rows.get(i).get(0), () -> {
                    String outcome = outcome(claims.get(i));
                    assertThat(outcome)
                            .as(rows.get(i).get(0))
                            .startsWith(rows.get(i).get(1))
                            .contains(rows.get(i).subList(1, rows.get(i).size()));
                    assertPlain(outcome.replace(folder.toString(), ""));
                }));
    }

    public static void assertPlain(String message) {
        assertThat(message).doesNotMatch(INSIDES);
    }

    private static String steps(String row) {
        return Arrays.stream(row.split(" / ", -1))
                .map(step -> (step.startsWith("|") ? "" : "And ") + step + "\n")
                .collect(Collectors.joining());
    }

    private static String outcome(Claim claim) {
        return claim.verdict() + " " + claim.failure() + claim.evidence().remarks()
                + claim.evidence().warnings().stream()
                        .map(warning -> " WARNING " + warning.cause())
                        .collect(Collectors.joining())
                + claim.evidence().checks().stream()
                        .map(check -> " [" + check.note() + "] held against ["
                                + check.basis().reference() + "]")
                        .collect(Collectors.joining());
    }
}
