package drvverify.drv;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Conserved;
import drvverify.gas.Digits;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.measure.Agreement;
import drvverify.measure.Totals;
import drvverify.measure.WaveWindows;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Side;
import drvverify.riemann.Wave;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Turns the checked closure's solution into cell averages that have the snapshot's total mass, momentum and energy.
 *
 * <p>Exact averages already have the totals of a conservative scheme, once the interface is moved to where the mesh put
 * it. What is left (printed digits, a leak through the boundary) is spread by a slight rescaling of cells away from the
 * contact, those in fans if possible.
 */
public final class ConservativeAverages {
    /** The promise, relative to each total. */
    private static final double CONSERVED = 1e-12;

    private static final double LARGEST_RESCALING = 1e-2;
    private static final double LARGEST_OVERSHOOT = 1e-9;

    /** A profile with the right totals, and the one in which to look for an overshoot at the contact. */
    private record Balanced(Profile profile, Profile aroundContact) {}

    private final Snapshot snapshot;
    private final IdealGas gas;
    private final Mesh mesh;
    private final Conserved target;
    private final SelfSimilarSolution solution;

    private ConservativeAverages(Snapshot snapshot, SelfSimilarSolution stated) {
        this.snapshot = snapshot;
        gas = snapshot.gas();
        mesh = snapshot.mesh();
        target = Totals.of(gas, snapshot.profile());
        double shift =
                Agreement.interfaceShift(target.minus(stated.integral(mesh.start(), mesh.end())), stated, mesh, target);
        solution = new SelfSimilarSolution(stated.fan(), stated.origin() + shift, stated.time());
    }

    /** Only an exact fan can be averaged in closed form. */
    public static void requireChecked(DrvSettings settings) {
        if (settings.closure() != Closure.CHECKED) {
            throw new BadInputException("conservative averages need the checked closure, not " + settings.closure());
        }
    }

    /** The checked reconstruction as conservative cell averages, or else the snapshot untouched, with the reason. */
    public static Reconstruction reconstruct(Snapshot snapshot, DrvSettings settings) {
        requireChecked(settings);
        return of(snapshot, new Reconstructor(settings).reconstruct(snapshot));
    }

    /** The same, from a reconstruction that the checked closure has already made. */
    @API(status = INTERNAL)
    public static Reconstruction of(Snapshot snapshot, Reconstruction sharp) {
        return sharp.solution()
                .map(solution -> new ConservativeAverages(snapshot, solution))
                .map(averages -> averages.build(sharp, averages::balanced))
                .orElse(sharp);
    }

    /** The same for the cells of one wave group, whose solution is already placed. */
    @API(status = INTERNAL)
    public static Reconstruction ofGroup(Snapshot cells, SelfSimilarSolution solution) {
        ConservativeAverages group = new ConservativeAverages(cells, solution);
        return group.build(Reconstruction.checked(cells.profile(), solution.waves(), solution), group::balancedGroup);
    }

    private Reconstruction build(Reconstruction sharp, Function<Profile, Optional<Balanced>> balance) {
        Profile averages = Profile.of(mesh, this::average);
        if (IntStream.range(0, mesh.cells()).anyMatch(i -> averages.density(i) == 0)) {
            return refuse(sharp, "the solution holds a vacuum, so density and pressure cannot be positive");
        }
        Optional<Balanced> balanced = balance.apply(averages);
        if (balanced.isEmpty()) {
            return refuse(
                    sharp,
                    "the snapshot's totals differ from the solution's by " + Digits.of(defect(averages), 2)
                            + ", as where a wave has reached the boundary; the cells away from the contact would change by more than "
                            + Digits.exact(100 * LARGEST_RESCALING) + "%");
        }
        WaveWindows windows = new WaveWindows(balanced.get().aroundContact, solution);
        if (windows.overshoot() > LARGEST_OVERSHOOT * windows.energyCeiling()) {
            return refuse(
                    sharp,
                    "a cell holds several waves, and its average overshoots the internal energy by "
                            + Digits.of(windows.overshoot(), 2));
        }
        return Reconstruction.checked(balanced.get().profile, sharp.detected(), solution);
    }

    private Optional<Balanced> balanced(Profile averages) {
        return Optional.of(averages)
                .filter(profile -> defect(profile) <= CONSERVED / 10)
                .or(() -> rescaled(averages, i -> isClearOfContact(i) && isInFan(i)))
                .or(() -> rescaled(averages, this::isClearOfContact))
                .map(profile -> new Balanced(profile, profile));
    }

    /** A group may have no cells clear of its contact. Rescaling all alike moves both sides of it, and adds no peak. */
    private Optional<Balanced> balancedGroup(Profile averages) {
        return rescaled(averages, i -> true)
                .map(profile -> new Balanced(profile, averages))
                .or(() -> balanced(averages));
    }

    private Reconstruction refuse(Reconstruction sharp, String why) {
        return Reconstruction.untouched(
                snapshot.profile(), sharp.detected(), List.of("no conservative averages: " + why));
    }

    private State average(int cell) {
        double from = mesh.edge(cell);
        double to = mesh.edge(cell + 1);
        State state = solution.at(from);
        boolean holdsWave =
                Arrays.stream(Wave.values()).mapToDouble(solution::position).anyMatch(x -> x >= from && x <= to);
        if (!holdsWave && state.equals(solution.at(to))) {
            // Taking the pressure back out of the total energy would cost a cold, fast gas its digits.
            return state;
        }
        Conserved mean = solution.integral(from, to).times(1 / (to - from));
        if (!(mean.mass() > 0)) {
            return new State(0, 0, 0);
        }
        double velocity = mean.momentum() / mean.mass();
        return State.orVacuum(
                mean.mass(),
                velocity,
                Math.max(0, (gas.gamma() - 1) * (mean.energy() - 0.5 * mean.momentum() * velocity)));
    }

    /** Scales the density, shifts the velocity and scales the pressure of the chosen cells so that the totals are right. */
    private Optional<Profile> rescaled(Profile averages, IntPredicate chosen) {
        Conserved has = Totals.of(gas, Profile.of(mesh, i -> chosen.test(i) ? averages.state(i) : new State(0, 0, 0)));
        Conserved wants = has.plus(target.minus(Totals.of(gas, averages)));
        double heat = IntStream.range(0, mesh.cells())
                        .filter(chosen)
                        .mapToDouble(averages::pressure)
                        .sum()
                * mesh.meanWidth()
                / (gas.gamma() - 1);
        double densityScale = wants.mass() / has.mass();
        double shift = wants.momentum() / wants.mass() - has.momentum() / has.mass();
        double motion = densityScale * (has.energy() - heat + shift * (has.momentum() + 0.5 * shift * has.mass()));
        double pressureScale = (wants.energy() - motion) / heat;
        double size = new Conserved(densityScale - 1, shift / Math.sqrt(heat / has.mass()), pressureScale - 1)
                .largestMagnitude();
        if (!(size <= LARGEST_RESCALING)) {
            return Optional.empty();
        }
        Profile profile = Profile.of(
                mesh,
                i -> chosen.test(i)
                        ? new State(
                                averages.density(i) * densityScale,
                                averages.velocity(i) + shift,
                                averages.pressure(i) * pressureScale)
                        : averages.state(i));
        return defect(profile) <= CONSERVED ? Optional.of(profile) : Optional.empty();
    }

    private double defect(Profile profile) {
        return Totals.relativeDefects(gas, profile, target).largestMagnitude();
    }

    private boolean isClearOfContact(int cell) {
        return Math.abs(mesh.centre(cell) - solution.position(Wave.CONTACT))
                > WaveWindows.halfWidth(mesh) + mesh.meanWidth();
    }

    private boolean isInFan(int cell) {
        double x = mesh.centre(cell);
        return Arrays.stream(Side.values())
                .anyMatch(side -> (x < solution.position(side.head())) != (x < solution.position(side.tail())));
    }
}
