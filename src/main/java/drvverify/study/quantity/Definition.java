package drvverify.study.quantity;

import drvverify.study.SnapshotSubject;
import drvverify.study.Subject;
import drvverify.study.Value;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * How a quantity is measured on one kind of subject. "mass defect" has one for a run and another for a snapshot.
 *
 * @param identity the same for all the names that reach one measure
 */
record Definition(
        String identity,
        Predicate<Subject> applies,
        Set<Input> inputs,
        Set<Convention> conventions,
        Function<Subject, Value> measure) {

    Definition forSnapshotsOnly() {
        return new Definition(identity, applies.and(SnapshotSubject.class::isInstance), inputs, conventions, measure);
    }
}
