package drvverify.steps;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.steps.runner.FeatureFile;
import drvverify.steps.runner.Selection;
import io.cucumber.core.gherkin.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.Test;

/** Cucumber's editor plugins read the source, and know a step only if its annotation holds one string literal. */
class EditorsIT {
    private static final Pattern ANNOTATION =
            Pattern.compile("^\\s*@(?:Given|When|Then|And|But)\\(", Pattern.MULTILINE);
    private static final Pattern LITERAL = Pattern.compile("\\s*\"((?:[^\"\\\\]++|\\\\.)*+)\"\\s*\\)");

    private static List<Pattern> patternsInTheSource() throws IOException {
        List<Pattern> patterns = new ArrayList<>();
        try (Stream<Path> files =
                Files.list(Path.of("src/main/java/drvverify/steps")).filter(Files::isRegularFile)) {
            for (Path file : files.toList()) {
                String source = Files.readString(file);
                for (MatchResult annotation :
                        ANNOTATION.matcher(source).results().toList()) {
                    Matcher literal = LITERAL.matcher(source).region(annotation.end(), source.length());
                    assertThat(literal.lookingAt())
                            .as(
                                    "a literal pattern in %s at %s",
                                    file, source.substring(annotation.start(), annotation.end() + 40))
                            .isTrue();
                    patterns.add(Pattern.compile(StringEscapeUtils.unescapeJava(literal.group(1))));
                }
            }
        }
        return patterns;
    }

    @Test
    void everyBundledAndDocumentedStepHasExactlyOneDefinition() throws IOException {
        List<Pattern> patterns = patternsInTheSource();
        Stream<String> bundled = Stream.concat(
                        FeatureFile.bundled("", StepPatterns.GLUE).stream(),
                        Selection.parse(List.of("src/test/resources/drvverify/steps/natural.feature"), "")
                                .files(StepPatterns.GLUE)
                                .stream())
                .flatMap(file -> file.feature().getPickles().stream())
                .flatMap(pickle -> pickle.getSteps().stream())
                .map(Step::getText);
        Stream<String> documented = Vocabulary.sentences().stream()
                .map(sentence ->
                        sentence.example().lines().findFirst().orElseThrow().split(" ", 2)[1]);
        assertThat(Stream.concat(bundled, documented).distinct())
                .hasSizeGreaterThan(300)
                .allSatisfy(step -> assertThat(patterns)
                        .as(step)
                        .filteredOn(pattern -> pattern.matcher(step).matches())
                        .hasSize(1));
    }
}
