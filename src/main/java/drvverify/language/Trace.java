package drvverify.language;

import drvverify.study.Subject;
import drvverify.study.quantity.Measurement;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What is recorded while a statement is worked out once. */
final class Trace {
    /** Each subject is replaced by what this makes of it, just before it is measured. */
    final UnaryOperator<Subject> replacement;

    final Set<Measurement> measurements = new LinkedHashSet<>();
    final Set<String> notes = new LinkedHashSet<>();

    final Set<String> warnings = new LinkedHashSet<>();

    /** The values along each series that a figure was taken from. */
    final Set<String> series = new LinkedHashSet<>();

    /** How many coarser references its subjects have. */
    int coarser;

    /** Whether it measured one member of a series, and so must be tried on every other. */
    boolean usedMember;

    /** Whether a quantity was set against itself. */
    boolean circular;

    Trace(UnaryOperator<Subject> replacement) {
        this.replacement = replacement;
    }
}
