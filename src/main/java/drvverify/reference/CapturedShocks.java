package drvverify.reference;

import drvverify.gas.Profile;
import drvverify.gas.State;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the shocks in a numerical solution: where the velocity falls and the pressure jumps within a few cells. */
record CapturedShocks(Profile profile, boolean periodic) {
    /** The cells on each side of its steepest face that a shock is smeared over. */
    private static final int HALF_WIDTH = 5;

    /** The least jump, as a share of the higher pressure. Weaker shocks are smeared too widely to be told from smooth waves. */
    private static final double LEAST_JUMP = 0.02;

    /** The share of the jump that the middle four cells must hold. A smooth slope has a third there. */
    private static final double STEEPNESS = 0.6;

    List<Front> fronts() {
        return IntStream.range(periodic ? 0 : 1, profile.cells())
                .filter(face -> isSteepest(face) && isShock(face))
                .mapToObj(this::shock)
                .toList();
    }

    private boolean isSteepest(int face) {
        double own = Math.abs(rise(face, 1));
        for (int offset = 1; offset <= HALF_WIDTH; offset++) {
            if (Math.abs(rise(face - offset, 1)) >= own || Math.abs(rise(face + offset, 1)) > own) {
                return false;
            }
        }
        return true;
    }

    /** Across a shock du^2 = -dp d(1/rho), which noise at a contact or in cold gas does not come near. */
    private boolean isShock(int face) {
        State left = state(face - HALF_WIDTH);
        State right = state(face + HALF_WIDTH - 1);
        double jump = rise(face, HALF_WIDTH);
        double fall = left.velocity() - right.velocity();
        double expected = Math.sqrt(jump * (1 / left.density() - 1 / right.density()));
        return Math.abs(jump) > LEAST_JUMP * Math.max(left.pressure(), right.pressure())
                && rise(face, 2) / jump > STEEPNESS
                && fall > expected / 2
                && fall < expected * 2;
    }

    /** Placed where a sharp jump would hold the same mass as the smeared one. */
    private Front shock(int face) {
        State left = state(face - HALF_WIDTH);
        State right = state(face + HALF_WIDTH - 1);
        double cellsOfLeftGas = IntStream.range(face - HALF_WIDTH, face + HALF_WIDTH)
                .mapToDouble(cell -> (density(cell) - right.density()) / (left.density() - right.density()))
                .sum();
        double position = profile.mesh().edge(face)
                + (cellsOfLeftGas - HALF_WIDTH) * profile.mesh().meanWidth();
        return Front.jump(Front.Kind.SHOCK, position, left, right);
    }

    /** The rise of the pressure across so many cells on each side of a face. */
    private double rise(int face, int cells) {
        return profile.pressure(inside(face + cells - 1)) - profile.pressure(inside(face - cells));
    }

    private double density(int cell) {
        return profile.density(inside(cell));
    }

    private State state(int cell) {
        return profile.state(inside(cell));
    }

    private int inside(int cell) {
        return periodic ? Math.floorMod(cell, profile.cells()) : Math.max(0, Math.min(profile.cells() - 1, cell));
    }
}
