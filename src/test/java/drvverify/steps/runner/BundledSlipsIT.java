package drvverify.steps.runner;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.gas.BadInputException;
import drvverify.steps.StepPatterns;
import io.cucumber.core.gherkin.Pickle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One slip at a time in the bundled features: each is refused with its line, or else loses nothing. */
class BundledSlipsIT {
    private static final long SEED = Long.getLong("seed", 1);
    private static final int SLIPS = Integer.getInteger("slips", 1000);
    private static final Pattern KEYWORD = Pattern.compile(
            "(\\s*)(Feature:|Rule:|Background:|Scenario Outline:|Scenario:|Examples:|Given |When |Then |And |But |\\|)(.*)");

    private final Random random = new Random(SEED);

    @Test
    void noSlipPassesWithFewerStepsRun() {
        List<List<String>> files = FeatureFolder.featuresUnder(Path.of("features")).stream()
                .map(file -> FeatureFile.read(file).lines().toList())
                .toList();
        List<String> unnoticed = new ArrayList<>();
        Map<List<String>, List<String>> sound = new HashMap<>();
        int refused = 0;
        for (int made = 0; made < SLIPS; made++) {
            List<String> lines = files.get(random.nextInt(files.size()));
            int index = target(lines);
            List<String> slipped = new ArrayList<>(lines);
            slipped.set(index, slip(lines, index));
            List<String> due = new ArrayList<>(sound.computeIfAbsent(lines, BundledSlipsIT::run));
            if (slipped.get(index).isEmpty()) {
                // Without its heading a scenario joins the one before. That is sound Gherkin, and every step still
                // runs.
                due.removeIf(("heading " + (index + 1))::equals);
            }
            try {
                if (!run(slipped).containsAll(due)) {
                    unnoticed.add(lines.get(index) + " -> " + slipped.get(index));
                }
            } catch (BadInputException e) {
                assertThat(e.getMessage()).matches("f:\\d+: .+").doesNotContain("#StepLine", "Exception");
                refused++;
            }
        }
        System.out.println(refused + " of " + SLIPS + " slips refused; the others lose no step");
        assertThat(unnoticed).isEmpty();
        assertThat(refused).isGreaterThan(SLIPS * 9 / 10);
    }

    /** Gherkin itself refuses most slips after a step, so half are made where it would not: after a heading or prose. */
    private int target(List<String> lines) {
        boolean exposed = random.nextBoolean();
        while (true) {
            int index = random.nextInt(lines.size());
            if (KEYWORD.matcher(lines.get(index)).matches() && (!exposed || !followsStep(lines, index))) {
                return index;
            }
        }
    }

    private static boolean followsStep(List<String> lines, int index) {
        String before =
                lines.subList(0, index).stream().filter(line -> !line.isBlank()).reduce("", (a, b) -> b);
        return before.matches("\\s*((Given|When|Then|And|But) |\\|).*");
    }

    private String slip(List<String> lines, int index) {
        Matcher line = KEYWORD.matcher(lines.get(index));
        assertThat(line.matches()).isTrue();
        String keyword = line.group(2);
        if (keyword.equals("|")) {
            boolean header = lines.get(index - 1).strip().startsWith("Examples:");
            return List.of(
                            line.group(3),
                            lines.get(index).replaceFirst("\\|\\s*$", ""),
                            header ? "" : "! " + line.group(3))
                    .get(random.nextInt(3));
        }
        String word = keyword.substring(0, keyword.length() - 1);
        String end = keyword.substring(word.length());
        int at = random.nextInt(word.length() - 1);
        char letter = (char) ('a' + random.nextInt(26));
        List<String> slips = Stream.of(
                        keyword.toLowerCase(Locale.ROOT),
                        keyword.toUpperCase(Locale.ROOT),
                        word,
                        word + (end.equals(":") ? " :" : ": "),
                        word + (end.equals(":") ? ";" : "\t"),
                        word + (end.equals(":") ? "\uff1a" : "\u00a0"),
                        "\u200b" + keyword,
                        keyword.substring(0, at + 1) + keyword.substring(at + 2),
                        keyword.substring(0, at) + letter + keyword.substring(at),
                        keyword.substring(0, at) + letter + keyword.substring(at + 1),
                        keyword.substring(0, at) + word.charAt(at + 1) + word.charAt(at) + keyword.substring(at + 2),
                        "")
                .filter(slip -> !slip.equals(keyword))
                .toList();
        String slip = slips.get(random.nextInt(slips.size()));
        // A heading is lost whole, and a step loses its keyword alone.
        return slip.isEmpty() && end.equals(":") ? "" : line.group(1) + slip + line.group(3);
    }

    /** Each step that is run, with its line and its row's values, and each scenario and rule by its line. */
    private static List<String> run(List<String> lines) {
        FeatureFile file = FeatureFile.parse("f", String.join("\n", lines), Path.of(""), StepPatterns.GLUE);
        return file.feature().getPickles().stream()
                .flatMap(pickle -> parts(file, pickle))
                .toList();
    }

    private static Stream<String> parts(FeatureFile file, Pickle pickle) {
        return Stream.concat(
                Stream.concat(
                                Stream.of(pickle.getScenarioLocation().getLine()),
                                file.rule(pickle).map(FeatureFile.Rule::line).stream())
                        .map(line -> "heading " + line),
                pickle.getSteps().stream().map(step -> step.getLine() + " " + step.getText()));
    }
}
