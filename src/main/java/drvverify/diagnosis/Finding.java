package drvverify.diagnosis;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.diagnosis.criteria.Criterion;
import drvverify.diagnosis.criteria.Examination;
import drvverify.diagnosis.given.Observed;
import drvverify.diagnosis.given.Premise;
import drvverify.diagnosis.given.Unknown;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The verdict on one snapshot.
 *
 * @param examination against the stated problem, with what it left out fitted
 * @param reasons why the snapshot is inconsistent; the last one is the likely cause
 * @param implied what the data imply for each value that was missing or does not fit
 * @param isMisstated whether the data are a sound solution of another problem
 */
@API(status = INTERNAL)
public record Finding(
        Examination examination, List<String> reasons, Map<Unknown, Double> implied, boolean isMisstated) {
    public static Finding of(Observed data, Premise premise) {
        Examination examination = Completion.of(data, premise);
        Optional<Cause> cause = cause(data, premise, examination);
        boolean misstated = cause.filter(Cause::clearsSolver).isPresent();
        Map<Unknown, Double> implied = Cause.values(premise.missing(), examination.problem());
        cause.ifPresent(found -> implied.putAll(found.implied()));
        return new Finding(
                examination,
                Stream.concat(symptoms(examination, misstated).stream(), cause.map(Cause::explanation).stream())
                        .toList(),
                Collections.unmodifiableMap(implied),
                misstated);
    }

    /** Whether the snapshot fails one of the tests that a wrongly stated problem can fail. No cause is looked for, since that takes far longer. */
    public static boolean fails(Observed data, Premise premise) {
        return fails(Completion.of(data, premise));
    }

    static boolean fails(Examination examination) {
        return Stream.of(Criterion.values())
                .filter(criterion -> criterion.suspect != Criterion.Suspect.SOLVER)
                .anyMatch(examination::fails);
    }

    /** If the profile fails, a fit to the whole profile finds the cause. If only the totals are off, the value that they imply is the cause. */
    private static Optional<Cause> cause(Observed data, Premise premise, Examination examination) {
        if (!examination.passes()
                || (examination.reference().outline().isEmpty() && examination.fails(Criterion.SHOCK_POSITIONS))) {
            return Optional.of(Diagnosis.of(data, premise, examination));
        }
        return examination
                .valueImpliedByTotals()
                .map(wrong -> Cause.wrongValues(premise, examination.problem(), Map.ofEntries(wrong)))
                .or(() -> examination.surroundings().isOpen()
                        ? new OtherEnds(new Refit(data, premise, examination)).cause()
                        : Optional.empty());
    }

    /** What would blame the solver is left out where a stated value explains the data. */
    private static List<String> symptoms(Examination examination, boolean misstated) {
        if (!misstated) {
            return examination.objections(
                    Criterion.Suspect.EITHER, Criterion.Suspect.SOLVER, Criterion.Suspect.CONSERVATION);
        }
        List<String> plain = examination.objections(Criterion.Suspect.EITHER);
        return plain.isEmpty() ? examination.objections(Criterion.Suspect.STATED_VALUE) : plain;
    }
}
