package drvverify.study.quantity;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.Constant;
import drvverify.io.Names;
import drvverify.scheme.SchemeSettings;
import drvverify.study.Run;
import drvverify.study.RunSetting;
import drvverify.study.Subject;
import drvverify.study.UsedSettings;
import drvverify.study.Value;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A quantity that a statement asks of a subject. */
@API(status = INTERNAL)
public record Measurement(Subject subject, Quantity quantity) {

    /** Empty if the subject is one of ours and has no such quantity. Any other subject is asked by name. */
    public Optional<Value> value() {
        return definition()
                .map(definition -> definition.measure().apply(subject))
                .or(() -> Catalogue.tablesOf(subject).isEmpty()
                        ? Optional.of(subject.measure(quantity.name()))
                        : Optional.empty());
    }

    public boolean uses(Input input) {
        return inputs().contains(input);
    }

    public Set<Convention> conventions() {
        return definition().map(Definition::conventions).orElse(Set.of());
    }

    /** The settings of a run that went into the value. It may need the run's reconstruction, so measure first. */
    public UsedSettings settingsUsed() {
        UsedSettings used = UsedSettings.NONE;
        if (subject instanceof Run run) {
            if (needsSolve()) {
                used = used.plus(run.usedBySolve());
            }
            if (uses(Input.DRV_SETTINGS)) {
                used = used.plus(UsedSettings.byAClosure(Set.of(Constant.values())));
            }
            if (needsReconstruction() && run.isSolved()) {
                used = used.plus(run.sharpened().used());
            }
        }
        return used;
    }

    /** Whether a scheme, or the user's solver, had to run for it. */
    public boolean needsSolve() {
        return inputs().stream().anyMatch(Input::needsSolve);
    }

    public boolean needsReconstruction() {
        return inputs().stream().anyMatch(Input::needsReconstruction);
    }

    /** Whether it is taken of a solve in which every cell ends with the same state. */
    public boolean isOfUniformFlow() {
        return needsSolve()
                && subject instanceof Run run
                && run.isSolved()
                && IntStream.range(0, run.baseline().cells())
                        .allMatch(i ->
                                run.baseline().state(i).equals(run.baseline().first()));
    }

    /** How the solve broke down, if that is what it found. */
    public Optional<String> breakdown() {
        return uses(Input.END_OF_SOLVE) && subject instanceof Run run ? run.breakdown() : Optional.empty();
    }

    /** Whether it found that a solve finishes, which the same scheme without floors would not. */
    public boolean finishesOnlyByItsFloors() {
        if (!(uses(Input.END_OF_SOLVE)
                && subject instanceof Run run
                && run.isSolved()
                && settingsUsed().has(RunSetting.FLOORS))) {
            return false;
        }
        SchemeSettings scheme = run.method().scheme();
        return !run.by(run.method()
                        .with(
                                scheme.withStep(scheme.timeStep(), false),
                                run.method().drv()))
                .isSolved();
    }

    /** Whether the value belongs to the reference alone, and so is the same on any grid and by any method. */
    public boolean isOfReferenceAlone() {
        return inputs().equals(Set.of(Input.REFERENCE));
    }

    /** Whether it only reads what the scenario has set, as the cell width does. */
    public boolean isOfSettings() {
        return inputs().isEmpty();
    }

    /** Whether the name leaves open which of a run's profiles is meant. */
    public boolean lacksAProfile() {
        return subject instanceof Run
                && (definition().isEmpty()
                        || quantity.query()
                                .filter(query -> query.source().isEmpty())
                                .isPresent());
    }

    /** Whether it speaks of a reconstruction that the guard replaced with the baseline. */
    public boolean isOfFallback() {
        return (uses(Input.SHARP_PROFILE) || uses(Input.REFINED_WAVES))
                && subject instanceof Run run
                && run.isReconstructed()
                && run.fellBack();
    }

    /** The same against each coarser version of a fine-grid reference, finest first; none for an exact one. */
    public List<Measurement> againstCoarser() {
        // A snapshot's groups can be asked for with no problem stated, and so with no reference to be had.
        return uses(Input.GROUPS)
                ? List.of()
                : subject.againstCoarser().stream()
                        .map(other -> new Measurement(other, quantity))
                        .toList();
    }

    /** Equal for two measurements of the same thing, whichever of its names each used. It measures nothing. */
    public Object identity() {
        return List.of(subject, definition().map(Definition::identity).orElse(Names.key(quantity.name())));
    }

    /** Another's subject is taken to measure a name that we know as we would. */
    private Set<Input> inputs() {
        return definition()
                .or(quantity::firstDefinition)
                .map(Definition::inputs)
                .orElse(Set.of());
    }

    private Optional<Definition> definition() {
        return quantity.definitionFor(subject);
    }
}
