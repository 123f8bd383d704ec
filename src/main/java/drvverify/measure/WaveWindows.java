package drvverify.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Side;
import drvverify.riemann.Wave;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The measures of the paper's Tables 5 and 9, which look at a profile near the exact waves. The paper does not give
 * its window; a half-width of 4% of the domain, and at least 30 cells, reproduces its numbers.
 */
public final class WaveWindows {
    private static final double DOMAIN_SHARE = 0.04;
    private static final int LEAST_CELLS = 30;

    /** A cell is in the contact layer if its internal energy differs from both star values by this share. */
    private static final double OFF_PLATEAU = 0.05;

    private final Profile profile;
    private final SelfSimilarSolution exact;
    private final Mesh mesh;
    private final IdealGas gas;
    private final double halfWidth;

    public WaveWindows(Profile profile, SelfSimilarSolution exact) {
        this(profile, exact, 1);
    }

    /** With windows that are {@code scale} times as wide. */
    @API(status = INTERNAL)
    public WaveWindows(Profile profile, SelfSimilarSolution exact, double scale) {
        this.halfWidth = scale * halfWidth(profile.mesh());
        this.profile = profile;
        this.exact = exact;
        this.mesh = profile.mesh();
        this.gas = exact.gas();
    }

    public static double halfWidth(Mesh mesh) {
        return Math.max(DOMAIN_SHARE * mesh.length(), LEAST_CELLS * mesh.meanWidth());
    }

    /** W_rho: from the first crossing of 10% to that of 90% of the way between the exact star densities. */
    public double contactWidth() {
        return contactWidth(x -> x);
    }

    /** W_rho without interpolation: between the first cells past those two crossings. */
    @API(status = INTERNAL)
    public double contactWidthInWholeCells() {
        return contactWidth(x -> Double.isNaN(x) ? x : mesh.firstFrom(x));
    }

    private double contactWidth(DoubleUnaryOperator place) {
        double left = exact.fan().left().star().density();
        double jump = exact.fan().right().star().density() - left;
        int[] cells = cellsAround(Wave.CONTACT).toArray();
        if (cells.length < 2 || jump == 0) {
            return Double.NaN;
        }
        Crossings density = new Crossings(mesh, profile.densities());
        int last = cells[cells.length - 1];
        return Math.abs(place.applyAsDouble(density.first(left + 0.9 * jump, cells[0], last))
                - place.applyAsDouble(density.first(left + 0.1 * jump, cells[0], last)));
    }

    /** E_e,ct: the L1 error of the specific internal energy in the contact's window. */
    public double contactEnergyError() {
        return cellsAround(Wave.CONTACT)
                .mapToDouble(i -> Math.abs(energy(i) - gas.internalEnergy(exact.at(mesh.centre(i)))) * mesh.width(i))
                .sum();
    }

    /** The range of a variable over its largest size, in the cells of the window that lie between or beyond the two star states. */
    @API(status = INTERNAL)
    public double variationInContactLayer(Variable variable) {
        DoubleSummaryStatistics range = cellsAround(Wave.CONTACT)
                .filter(i -> Stream.of(Side.values())
                        .allMatch(side -> Math.abs(energy(i)
                                                / gas.internalEnergy(
                                                        exact.fan().on(side).star())
                                        - 1)
                                > OFF_PLATEAU))
                .mapToDouble(i -> variable.of(gas, profile.state(i)))
                .summaryStatistics();
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        return range.getCount() == 0 || size == 0 ? 0 : (range.getMax() - range.getMin()) / size;
    }

    /** O_e^+: by how much the internal energy in the contact's window exceeds {@link #energyCeiling}; can be negative. */
    public double overshoot() {
        return cellsAround(Wave.CONTACT).mapToDouble(this::energy).max().orElse(Double.NaN) - energyCeiling();
    }

    /** The larger exact star-state internal energy, or more if the window reaches hotter gas in a fan. */
    public double energyCeiling() {
        double contact = exact.position(Wave.CONTACT);
        double reach = halfWidth + mesh.meanWidth();
        return Stream.of(
                        exact.fan().left().star(),
                        exact.fan().right().star(),
                        exact.at(contact - reach),
                        exact.at(contact + reach))
                .mapToDouble(gas::internalEnergy)
                .reduce(0, Math::max);
    }

    /** E_c of Table 5: how far the cell with the steepest entropy is from the exact contact. */
    public double contactLocationError(Tie tie) {
        return steepestError(Wave.CONTACT, gas::entropy, tie);
    }

    /** E_s of Table 5: how far the cell with the steepest pressure is from the exact right-hand shock. */
    public double shockLocationError(Tie tie) {
        return steepestError(Wave.RIGHT_HEAD, State::pressure, tie);
    }

    /**
     * E_c of Table 5, by the entropy gradient of Section 4.5, D0(p)/p - gamma D0(rho)/rho. Unlike D0(s) it differs on the
     * two sides of a one-cell jump, so it needs no rule for ties.
     */
    @API(status = INTERNAL)
    public double profileBasedContactError() {
        double[] density = profile.densities();
        double[] pressure = profile.pressures();
        return largestSlopeError(
                Wave.CONTACT,
                i -> difference(pressure, i) / pressure[i] - gas.gamma() * difference(density, i) / density[i],
                Tie.LEFT_CELL);
    }

    /** A one-cell jump is equally steep in the cells on both sides of it; this says which one counts. */
    public enum Tie {
        LEFT_CELL,
        RIGHT_CELL
    }

    private double steepestError(Wave wave, ToDoubleFunction<State> field, Tie tie) {
        double[] values = profile.map(field);
        return largestSlopeError(wave, i -> difference(values, i), tie);
    }

    private static double difference(double[] values, int cell) {
        return values[Math.min(values.length - 1, cell + 1)] - values[Math.max(0, cell - 1)];
    }

    private double largestSlopeError(Wave wave, IntToDoubleFunction slope, Tie tie) {
        IntToDoubleFunction steepness = i -> Math.abs(slope.applyAsDouble(i));
        double steepest = cellsAround(wave).mapToDouble(steepness).reduce(0, Math::max);
        return cellsAround(wave)
                .filter(i -> steepness.applyAsDouble(i) == steepest)
                .reduce((first, second) -> tie == Tie.LEFT_CELL ? first : second)
                .stream()
                .mapToDouble(i -> Math.abs(mesh.centre(i) - exact.position(wave)))
                .findFirst()
                .orElse(Double.NaN);
    }

    private double energy(int cell) {
        return gas.internalEnergy(profile.state(cell));
    }

    private IntStream cellsAround(Wave wave) {
        double centre = exact.position(wave);
        return IntStream.rangeClosed(mesh.firstFrom(centre - halfWidth), mesh.lastUpTo(centre + halfWidth));
    }
}
