package drvverify.steps;

import drvverify.study.Subject;
import java.util.Set;
import java.util.function.Function;

/**
 * What the claims of a scenario are about.
 *
 * @param name as in "a search"
 * @param parts the kinds of setting that it uses
 * @param make called when a claim first needs it, so that settings may follow the step that names it
 */
record Topic(String name, Set<Setting.Part> parts, Function<Setup, Subject> make) {
    /** A topic that no setting bears on. */
    static Topic fixed(String name, Subject subject) {
        return new Topic(name, Set.of(), setup -> subject);
    }
}
