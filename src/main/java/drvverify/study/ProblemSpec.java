package drvverify.study;

import drvverify.drv.Closure;
import drvverify.gas.BadInputException;
import drvverify.gas.ShockTube;
import drvverify.gas.State;
import drvverify.io.NamedProblem;
import drvverify.io.ProblemDraft;
import drvverify.riemann.Side;
import java.util.List;

/**
 * What a user has said about a problem: perhaps a named one, and any values that override it. A run fills the rest
 * with defaults; a check takes it from the data.
 */
public final class ProblemSpec {
    final ProblemDraft draft;

    public ProblemSpec() {
        this(new ProblemDraft());
    }

    private ProblemSpec(ProblemDraft draft) {
        this.draft = draft;
    }

    /** A copy that can be changed without changing this one. */
    public ProblemSpec copy() {
        return new ProblemSpec(draft.copy());
    }

    public ProblemSpec named(NamedProblem problem) {
        draft.named(problem);
        return this;
    }

    public ProblemSpec left(State state) {
        draft.left(state);
        return this;
    }

    public ProblemSpec right(State state) {
        draft.right(state);
        return this;
    }

    /** Sets the gamma of all the gas, or of the left side if the right has its own. */
    public ProblemSpec gamma(double value) {
        draft.gamma(value);
        return this;
    }

    public ProblemSpec gammaRight(double value) {
        draft.gammaRight(value);
        return this;
    }

    /** Makes one side a stiffened gas, with p = (gamma - 1) rho e - gamma p_inf. */
    public ProblemSpec pInf(Side side, double value) {
        draft.pInf(side, value);
        return this;
    }

    /** Released at the left end at time zero, as in Sedov's blast. */
    public ProblemSpec energy(double value) {
        draft.energy(value);
        return this;
    }

    public ProblemSpec time(double value) {
        draft.time(value);
        return this;
    }

    public ProblemSpec interfaceAt(double value) {
        draft.interfaceAt(value);
        return this;
    }

    public ProblemSpec interfaces(List<Double> positions) {
        draft.interfaces(positions);
        return this;
    }

    public ProblemSpec domain(double start, double end) {
        draft.domain(start, end);
        return this;
    }

    public ProblemSpec cells(double value) {
        draft.cells(value);
        return this;
    }

    public ProblemSpec cfl(double value) {
        draft.cfl(value);
        return this;
    }

    /** R in p = rho R T, for a snapshot that holds a temperature. */
    public ProblemSpec gasConstant(double value) {
        draft.gasConstant(value);
        return this;
    }

    /** The tube to solve. Unnamed, it has gamma 1.4, the domain [-0.5, 0.5] split in the middle, 400 cells and CFL 0.4. */
    public ShockTube tube() {
        return draft.simulation()
                .tube()
                .orElseThrow(() -> new BadInputException("the problem is not a shock tube of one ideal gas"));
    }

    /** The named problem's closure while its states are its own, or else the adaptive one, which takes any pattern. */
    public Closure defaultClosure() {
        return draft.defaultClosure();
    }
}
