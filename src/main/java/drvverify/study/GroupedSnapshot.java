package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.groups.WaveGroups;
import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.IdealGas;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.UsualGammas;
import drvverify.io.ProblemDraft;
import drvverify.io.SolverOutput;
import drvverify.riemann.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** A solver's snapshot split into wave groups. Of all that was said about its problem, only gamma and the time are used. */
@API(status = INTERNAL)
public final class GroupedSnapshot {

    private final SolverOutput output;
    private final Method method;
    private final IdealGas gas;
    private final double time;
    private final List<String> notes;
    private final WaveGroups groups;
    private final Optional<Double> betterGamma;

    public GroupedSnapshot(List<SolverOutput> outputs, ProblemDraft draft, Method method) {
        if (outputs.size() > 1) {
            throw new BadInputException("wave groups take one snapshot, but the files hold " + outputs.size());
        }
        Problem.unlikeOneGasInAPlane(draft.geometry(), draft.material(Side.LEFT), draft.material(Side.RIGHT))
                .ifPresent(why -> {
                    throw new BadInputException("wave groups are for one ideal gas in a plane, and " + why);
                });
        this.method = method;
        output = outputs.get(0);
        gas = draft.knownGas()
                .orElseThrow(() -> new BadInputException("wave groups need gamma; state it, or name a problem"));
        time = time(output, draft);
        notes = notes(draft);
        WaveGroups found = split(gas);
        betterGamma = betterGamma(found);
        groups = betterGamma.isPresent() ? found.withNone(profile(), "a contact fits any gamma") : found;
    }

    /** A stated time wins over the file's, and the file's over a named problem's. */
    private static double time(SolverOutput output, ProblemDraft draft) {
        double time = draft.statedTime()
                .or(() -> output.time().stream().boxed().findFirst())
                .or(draft::namedTime)
                .orElseThrow(() ->
                        new BadInputException(output.name() + " gives no time, which wave groups need; state it"));
        if (!(time > 0)) {
            throw new BadInputException(output.name() + ": the file gives the time " + Digits.exact(time)
                    + ", and only a later snapshot has waves");
        }
        return time;
    }

    private List<String> notes(ProblemDraft draft) {
        String source = draft.statedTime().isPresent()
                ? "as stated"
                : output.time().isPresent() ? "from the file" : "from the named problem";
        List<String> all = new ArrayList<>(List.of(output.columnsRead()));
        all.addAll(output.notes());
        all.add("told only gamma " + Digits.of(gas.gamma(), 6) + " and the time " + Digits.of(time, 6) + " (" + source
                + ")");
        output.time().stream()
                .filter(own -> Math.abs(own / time - 1) > 1e-3)
                .forEach(own -> all.add("the file's own time is " + Digits.of(own, 6)));
        return List.copyOf(all);
    }

    private WaveGroups split(IdealGas assumed) {
        return WaveGroups.of(output.profile(assumed), assumed, time, method.groups(), method.conservative());
    }

    /** A usual gamma that explains every wave, if the stated one does not. A contact fits any gamma, so it is no evidence. */
    private Optional<Double> betterGamma(WaveGroups found) {
        if (found.refused().isEmpty() || found.testsGamma()) {
            return Optional.empty();
        }
        return UsualGammas.ALL.stream()
                .filter(gamma -> gamma != gas.gamma())
                .filter(gamma -> {
                    WaveGroups other = split(new IdealGas(gamma));
                    return other.refused().isEmpty() && other.testsGamma();
                })
                .findFirst();
    }

    public SolverOutput output() {
        return output;
    }

    public Profile profile() {
        return output.profile(gas);
    }

    public IdealGas gas() {
        return gas;
    }

    public double time() {
        return time;
    }

    /** How the file was read, and what the reconstruction was told. */
    public List<String> notes() {
        return notes;
    }

    public WaveGroups groups() {
        return groups;
    }

    /** Whether waves that do not fit the stated time and gamma fit others, and none confirm them. */
    public boolean isMisstated() {
        return groups.isMistimed() || betterGamma.isPresent();
    }

    private List<String> reasons() {
        return betterGamma
                .map(gamma ->
                        List.of("every wave fits gamma " + Digits.brief(gamma) + ", not " + Digits.brief(gas.gamma())))
                .orElseGet(groups::reasons);
    }

    public Sharpened sharpened() {
        return Sharpened.byGroups(groups, reasons());
    }
}
