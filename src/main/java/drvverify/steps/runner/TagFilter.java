package drvverify.steps.runner;

import drvverify.gas.BadInputException;
import drvverify.io.Names;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Selects scenarios by a tag expression, and refuses one whose misspelt tag would leave scenarios out. */
final class TagFilter {
    private TagFilter() {}

    static Predicate<Pickle> of(String tags, List<FeatureFile> files) {
        if (tags.isBlank()) {
            return pickle -> true;
        }
        Expression expression = parse(tags);
        List<List<String>> tagged = files.stream()
                .flatMap(file -> file.feature().getPickles().stream())
                .map(Pickle::getTags)
                .toList();
        Set<String> known = tagged.stream().flatMap(List::stream).collect(Collectors.toCollection(TreeSet::new));
        if (tagged.stream().noneMatch(expression::evaluate)) {
            throw new BadInputException("the tags \"" + tags + "\" select no scenario" + hint(tags, known));
        }
        Arrays.stream(tags.split("[\\s()]+"))
                .filter(tag ->
                        !known.contains(tag) && tagged.stream().anyMatch(own -> wouldSelect(expression, tag, own)))
                .findFirst()
                .ifPresent(tag -> {
                    throw new BadInputException("no scenario has the tag \"" + tag + "\"" + hint(tag, known));
                });
        return pickle -> expression.evaluate(pickle.getTags());
    }

    /** Whether a scenario would be selected if only it had this tag. A tag under "not" never is, and may well be absent. */
    private static boolean wouldSelect(Expression expression, String tag, List<String> own) {
        return !expression.evaluate(own)
                && expression.evaluate(
                        Stream.concat(own.stream(), Stream.of(tag)).toList());
    }

    private static String hint(String tag, Set<String> known) {
        return known.isEmpty() ? "" : "; did you mean \"" + Names.nearest(tag, known) + "\"?";
    }

    private static Expression parse(String tags) {
        try {
            return TagExpressionParser.parse(tags);
        } catch (TagExpressionException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
    }
}
