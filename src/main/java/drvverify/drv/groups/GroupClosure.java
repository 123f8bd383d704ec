package drvverify.drv.groups;

import drvverify.drv.ConservativeAverages;
import drvverify.drv.Reconstruction;
import drvverify.drv.Snapshot;
import drvverify.gas.Digits;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.riemann.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Accepts or refuses each fan of a snapshot, and puts the result together. */
final class GroupClosure {
    /** A fan with what becomes of it: new cells, or else a reason. */
    private record Decision(Candidate fan, Stretch stretch, Optional<Profile> cells, String reason) {
        static Decision refused(Candidate fan, String reason) {
            return new Decision(fan, fan.stretch, Optional.empty(), reason);
        }
    }

    /** Cells by which the origins of two groups must differ, if one could be a part of the other. */
    private static final int DISTINCT_ORIGINS = 3;

    private final Profile snapshot;
    private final Mesh mesh;
    private final IdealGas gas;
    private final double time;
    private final boolean conservative;
    private final Leftovers leftovers;

    GroupClosure(Profile snapshot, IdealGas gas, double time, boolean conservative) {
        this.snapshot = snapshot;
        this.gas = gas;
        this.time = time;
        this.conservative = conservative;
        mesh = snapshot.mesh();
        leftovers = new Leftovers(snapshot);
    }

    WaveGroups close(List<GroupGuard> fans) {
        List<Decision> decisions =
                withoutFragments(fans.stream().map(this::judge).toList());
        List<WaveGroups.Group> accepted = new ArrayList<>();
        List<WaveGroups.Refusal> refused = new ArrayList<>();
        int done = 0;
        for (Decision decision : decisions) {
            Candidate fan = decision.fan;
            Stretch stretch = decision.stretch;
            if (decision.cells.isEmpty() && decision.reason.isEmpty()) {
                continue;
            }
            leftovers.refusal(new Stretch(done, stretch.from())).ifPresent(refused::add);
            done = stretch.to();
            if (decision.cells.isPresent()) {
                accepted.add(new WaveGroups.Group(stretch, fan.solution, fan.waves));
            } else {
                refused.add(new WaveGroups.Refusal(stretch, decision.reason, fan.isMistimed()));
            }
        }
        leftovers.refusal(new Stretch(done, mesh.cells())).ifPresent(refused::add);
        return new WaveGroups(patched(decisions), accepted, refused);
    }

    private Profile patched(List<Decision> decisions) {
        Function<Function<Profile, double[]>, double[]> patched = variable -> {
            double[] values = variable.apply(snapshot);
            for (Decision decision : decisions) {
                decision.cells
                        .map(variable)
                        .ifPresent(part -> System.arraycopy(part, 0, values, decision.stretch.from(), part.length));
            }
            return values;
        };
        return new Profile(
                mesh,
                patched.apply(Profile::densities),
                patched.apply(Profile::velocities),
                patched.apply(Profile::pressures));
    }

    private Decision judge(GroupGuard guard) {
        Candidate fan = guard.group;
        if (fan.solution.time() != time) {
            return Decision.refused(fan, Leftovers.otherAge(fan.solution.time(), time));
        }
        double origin = fan.solution.origin();
        if (origin < mesh.start() - mesh.meanWidth() || origin > mesh.end() + mesh.meanWidth()) {
            return Decision.refused(
                    fan,
                    "it traces back to x = " + Digits.brief(origin) + ", outside the domain, as a reflected wave does");
        }
        return guard.objection().map(reason -> Decision.refused(fan, reason)).orElseGet(() -> rebuilt(guard));
    }

    private Decision rebuilt(GroupGuard guard) {
        Candidate fan = guard.group;
        Optional<Profile> points = guard.pointValues();
        if (points.isEmpty()) {
            return Decision.refused(fan, "conservation does not place its interface well enough to gain anything");
        }
        if (!conservative) {
            return new Decision(fan, guard.replaced, points, "");
        }
        Reconstruction averages = ConservativeAverages.ofGroup(
                new Snapshot(guard.replaced.of(snapshot), gas, fan.solution.origin(), time), fan.solution);
        return averages.fellBack()
                ? Decision.refused(fan, String.join("; ", averages.reasons()))
                : new Decision(fan, guard.replaced, Optional.of(averages.profile()), "");
    }

    /**
     * A fan that lacks an outer wave may be what is left of a group that has met another. It stands only if all is
     * explained on that side. Its refusal has no reason of its own: it joins the cells around it.
     */
    private List<Decision> withoutFragments(List<Decision> judged) {
        List<Decision> decisions = new ArrayList<>(judged);
        for (Side side : List.of(Side.LEFT, Side.RIGHT, Side.LEFT)) {
            for (int k = 0; k < decisions.size(); k++) {
                int i = side == Side.LEFT ? k : decisions.size() - 1 - k;
                Candidate fan = decisions.get(i).fan;
                if (fan.isOpen(side) && fan.solution.time() == time && !isExplained(decisions, i, side)) {
                    decisions.set(i, Decision.refused(fan, ""));
                }
            }
        }
        return decisions;
    }

    private boolean isExplained(List<Decision> decisions, int index, Side side) {
        Candidate fan = decisions.get(index).fan;
        int next = index + side.outward();
        boolean left = side == Side.LEFT;
        if (next < 0 || next == decisions.size()) {
            return !leftovers.couldHideAWave(
                    left ? new Stretch(0, fan.stretch.from()) : new Stretch(fan.stretch.to(), mesh.cells()), fan);
        }
        Candidate other = decisions.get(next).fan;
        Stretch gap = left
                ? new Stretch(other.stretch.to(), fan.stretch.from())
                : new Stretch(fan.stretch.to(), other.stretch.from());
        return decisions.get(next).cells.isPresent()
                && !leftovers.couldHideAWave(gap, fan)
                && side.outward() * (other.solution.origin() - fan.solution.origin())
                        > DISTINCT_ORIGINS * mesh.meanWidth();
    }
}
