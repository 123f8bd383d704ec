package drvverify.theory;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.DrvSettings;
import drvverify.drv.Surrogates;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Wave;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The discrete DRVs of an exact solution, where Propositions 3.2 and 3.4 speak of them. */
@API(status = INTERNAL)
public final class ExactDrvs {
    private static final int NEAR_CELLS = 5;

    private final SelfSimilarSolution exact;
    private final Profile profile;
    private final Mesh mesh;
    private final Surrogates drvs;

    public ExactDrvs(SelfSimilarSolution exact, Mesh mesh, DrvSettings settings) {
        this.exact = exact;
        this.mesh = mesh;
        profile = exact.sample(mesh);
        drvs = Surrogates.of(profile, exact.gas(), settings);
    }

    public double acousticAtContact() {
        return largest(nearContact(), j -> Math.max(Math.abs(drvs.w(j)), Math.abs(drvs.z(j))));
    }

    /** Equation 3.5, in which alpha sigma is the sound speed. */
    public double sourceAtContact() {
        return largest(nearContact(), j -> sound(j) / (4 * exact.gas().gamma()) * (drvs.w(j) + drvs.z(j)) * drvs.s(j));
    }

    public double entropyMassAtContact() {
        return nearContact().mapToDouble(drvs::s).sum() * mesh.meanWidth();
    }

    public double wInFan() {
        return largest(inFan(), j -> drvs.w(j) / zSlope());
    }

    /** The entropy DRV is multiplied by the sound speed, which gives it the units of w and z. */
    public double entropyInFan() {
        return largest(inFan(), j -> sound(j) * drvs.s(j) / zSlope());
    }

    public double zErrorInFan() {
        return largest(inFan(), j -> drvs.z(j) / zSlope() - 1);
    }

    /** In a left fan u - c = x / t and u + c / alpha is constant, so z = u - c / alpha has this slope. */
    private double zSlope() {
        return 4 / ((exact.gas().gamma() + 1) * exact.time());
    }

    private double sound(int cell) {
        return exact.gas().soundSpeed(profile.state(cell));
    }

    private IntStream nearContact() {
        int cell = mesh.cellAt(exact.position(Wave.CONTACT));
        return IntStream.rangeClosed(Math.max(0, cell - NEAR_CELLS), Math.min(mesh.cells() - 1, cell + NEAR_CELLS));
    }

    private IntStream inFan() {
        return IntStream.range(
                mesh.cellAt(exact.position(Wave.LEFT_HEAD)) + 2, mesh.cellAt(exact.position(Wave.LEFT_TAIL)) - 1);
    }

    private static double largest(IntStream cells, IntToDoubleFunction value) {
        return cells.mapToDouble(value).map(Math::abs).max().orElse(Double.NaN);
    }
}
