package drvverify.diagnosis.criteria;

import drvverify.gas.Digits;
import drvverify.gas.Material;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.measure.Surroundings;
import drvverify.reference.Reference;
import drvverify.riemann.Side;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Compares each end of a snapshot that no wave is near with the state that it should have kept. */
record EndStates(Profile profile, Reference reference, Profile sampled, Surroundings surroundings, double smearReach) {
    /** States are often quoted to three or four digits. */
    private static final double SAME_STATE = 2e-3;

    /** Solvers give cold gas a small pressure: up to this share of the highest counts as none. */
    private static final double COLD = 0.01;

    List<String> objections() {
        return Arrays.stream(Side.values()).flatMap(this::compare).toList();
    }

    private Stream<String> compare(Side side) {
        int cell = side == Side.LEFT ? 0 : profile.cells() - 1;
        double x = profile.mesh().centre(cell);
        State stated = surroundings.on(side).undisturbed().apply(x);
        if (stated.isVacuum() || !surroundings.on(side).boundary().isOpen() || !isClear(side, stated)) {
            return Stream.empty();
        }
        State found = profile.state(cell);
        Material material = reference.materialAt(x);
        double warm = stated.pressure() > 0
                ? material.shifted(stated).pressure()
                : COLD / SAME_STATE * StatUtils.max(sampled.pressures());
        double speed = Math.abs(stated.velocity()) + Math.sqrt(material.gamma() * warm / stated.density());
        // The pressure of a cold, fast gas is a small difference of large energies, and has fewer digits.
        double ram = stated.density() * stated.velocity() * stated.velocity();
        return Stream.of(
                        compare(side + " density", found.density(), stated.density(), stated.density()),
                        compare(side + " velocity", found.velocity(), stated.velocity(), speed),
                        compare(side + " pressure", found.pressure(), stated.pressure(), warm + SAME_STATE * ram))
                .flatMap(Optional::stream);
    }

    /** Whether the reference has the stated state, and no wave, as far in as a scheme can smear. */
    private boolean isClear(Side side, State stated) {
        Mesh mesh = profile.mesh();
        IntStream near = side == Side.LEFT
                ? IntStream.rangeClosed(0, Math.max(0, mesh.lastUpTo(mesh.start() + smearReach)))
                : IntStream.range(Math.min(mesh.cells() - 1, mesh.firstFrom(mesh.end() - smearReach)), mesh.cells());
        return reference.fronts().stream()
                        .allMatch(front -> (side == Side.LEFT ? front.from() - mesh.start() : mesh.end() - front.to())
                                >= smearReach)
                && near.allMatch(i ->
                        isKept(sampled.density(i), stated.density()) && isKept(sampled.pressure(i), stated.pressure()));
    }

    private static boolean isKept(double now, double initial) {
        return Math.abs(now - initial) <= SAME_STATE / 100 * initial;
    }

    private static Optional<String> compare(String name, double found, double stated, double scale) {
        return Math.abs(found - stated) > SAME_STATE * scale
                ? Optional.of("the snapshot's " + name + " is " + Digits.of(found, 6) + ", not " + Digits.of(stated, 6))
                : Optional.empty();
    }
}
