package drvverify.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.language.names.QuantityNames;
import drvverify.steps.runner.Glue;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Tries text against the patterns of our steps, without running anything. */
@API(status = INTERNAL)
public final class StepPatterns implements Glue {
    public static final Glue GLUE = new StepPatterns();

    private record Definition(Pattern pattern, Method method) {
        boolean takesTable() {
            return Arrays.stream(method.getParameterTypes()).anyMatch(type -> type != String.class);
        }
    }

    private static final List<Definition> DEFINITIONS = Vocabulary.STEP_CLASSES.stream()
            .flatMap(glue -> Arrays.stream(glue.getMethods()))
            .flatMap(method -> patterns(method).map(pattern -> new Definition(Pattern.compile(pattern), method)))
            .toList();

    private StepPatterns() {}

    @Override
    public boolean match(String text) {
        return matching(text).findAny().isPresent();
    }

    @Override
    public boolean understand(String text) {
        return match(text) && Vocabulary.understands(text);
    }

    @Override
    public boolean takeTable(String text) {
        return matching(text).anyMatch(Definition::takesTable);
    }

    @Override
    public List<String> forms(String text) {
        return matching(text)
                .map(definition ->
                        definition.method.getAnnotation(Sentence.class).form())
                .sorted()
                .toList();
    }

    @Override
    public boolean isSettingOrQuantity(String name) {
        return name.equalsIgnoreCase(Choices.PROBLEM)
                || Setting.find(name).isPresent()
                || QuantityNames.resolve(name).isListed();
    }

    @Override
    public URI location() {
        return URI.create("classpath:/drvverify/steps");
    }

    @Override
    public String suggestionFor(String step) {
        return Suggestions.forStep(step);
    }

    /** Whether one of that class's steps takes the text. */
    static boolean isOf(Class<?> steps, String text) {
        return matching(text)
                .anyMatch(definition -> definition.method.getDeclaringClass().equals(steps));
    }

    private static Stream<Definition> matching(String text) {
        return DEFINITIONS.stream()
                .filter(definition -> definition.pattern.matcher(text).matches());
    }

    private static Stream<String> patterns(Method method) {
        return Stream.of(
                        Arrays.stream(method.getAnnotationsByType(Given.class)).map(Given::value),
                        Arrays.stream(method.getAnnotationsByType(When.class)).map(When::value),
                        Arrays.stream(method.getAnnotationsByType(Then.class)).map(Then::value))
                .flatMap(patterns -> patterns);
    }
}
