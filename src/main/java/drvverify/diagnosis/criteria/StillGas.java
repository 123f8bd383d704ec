package drvverify.diagnosis.criteria;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Boundary;
import drvverify.gas.Conserved;
import drvverify.gas.Material;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.measure.Agreement;
import drvverify.measure.RunningTotal;
import drvverify.measure.Surroundings;
import drvverify.measure.Totals;
import drvverify.measure.Yardstick;
import drvverify.reference.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apiguardian.api.API;

/**
 * The lag of several fans side by side, read in the gas between them that no wave has reached. The flux there has never
 * changed, so a conservative scheme has the total to the left of it exactly, however it smears the waves. The lag is
 * fitted to those totals together with a shift of each interface, which blurs the {@link Lag} of the whole profile.
 *
 * @param lag positive where the snapshot is ahead
 * @param uncertainty of the lag, from printed digits and from the feet of smeared waves
 * @param unexplained what the fit leaves of the totals, in units of their uncertainty
 */
@API(status = INTERNAL)
public record StillGas(double lag, double uncertainty, double unexplained) {
    /** The foot of a wave holds less than its height times this share of its reach. */
    private static final double FOOT = 0.2;

    private static final int MOST_TRIED = 1000;

    // The unknowns: the lag over the time, what has passed the left end, and each shift in half cells.
    private static final int FIRST_PASSED = 1;
    private static final int FIRST_SHIFT = 4;

    /**
     * A face at which the total to the left is known.
     *
     * @param growth what that total gains over the whole time
     * @param uncertainty infinite for a total that is not known
     * @param fromInflow whether what has passed the left end counts, as it does not once round a periodic domain
     */
    private record Station(int face, Conserved growth, Conserved uncertainty, boolean fromInflow) {}

    /** For constant states of one material in a plane. Empty if the totals that are known do not fix the lag. */
    public static Optional<StillGas> of(
            Profile snapshot, Reference reference, Profile sampled, Surroundings surroundings, Agreement agreement) {
        Mesh mesh = snapshot.mesh();
        Conserved noise = Totals.noise(agreement.totals());
        Material material = reference.materialAt(mesh.start());
        List<Station> stations = new ArrayList<>(atEnds(surroundings, mesh, noise));
        for (int cell : stillest(snapshot, sampled, surroundings, material, noise)) {
            stations.add(new Station(
                    cell,
                    material.flux(sampled.state(cell)).times(-reference.time()),
                    noise.plus(stir(snapshot, sampled, material, cell).times(FOOT * agreement.smearReach())),
                    true));
        }
        List<double[]> rows = new ArrayList<>();
        List<Double> surpluses = new ArrayList<>();
        for (Station station : stations) {
            Conserved surplus = surplus(snapshot, reference, station.face).over(station.uncertainty);
            for (int k = 0; k < 3; k++) {
                rows.add(row(station, k, surroundings.seams(), mesh));
                surpluses.add(surplus.get(k));
            }
        }
        return rows.isEmpty() ? Optional.empty() : fit(rows, surpluses, reference.time());
    }

    /** Nothing but momentum passes a wall, and what leaves a periodic domain comes back. */
    private static List<Station> atEnds(Surroundings surroundings, Mesh mesh, Conserved noise) {
        if (surroundings.left().boundary() == Boundary.PERIODIC) {
            return List.of(new Station(mesh.cells(), Conserved.ZERO, noise, false));
        }
        Conserved atWall = new Conserved(noise.mass(), Double.POSITIVE_INFINITY, noise.energy());
        return IntStream.of(0, mesh.cells())
                .filter(face ->
                        (face == 0 ? surroundings.left() : surroundings.right()).boundary() == Boundary.REFLECTING)
                .mapToObj(face -> new Station(face, Conserved.ZERO, atWall, true))
                .toList();
    }

    /** In each region that the reference has left a part of as it was, the cell that the snapshot has stirred least. */
    private static List<Integer> stillest(
            Profile snapshot, Profile sampled, Surroundings surroundings, Material material, Conserved noise) {
        Mesh mesh = snapshot.mesh();
        List<Surroundings.Seam> seams = surroundings.seams();
        List<Integer> cells = new ArrayList<>();
        for (int region = 0; region <= seams.size(); region++) {
            int from = region == 0 ? 0 : mesh.firstFrom(seams.get(region - 1).position());
            int to = region == seams.size()
                    ? mesh.cells()
                    : mesh.firstFrom(seams.get(region).position());
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int i = from + 1; i < to - 1; i += Math.max(1, mesh.cells() / MOST_TRIED)) {
                State initial = surroundings.left().undisturbed().apply(mesh.centre(i));
                if (sampled.state(i - 1).equals(initial) && sampled.state(i + 1).equals(initial)) {
                    double stir =
                            stir(snapshot, sampled, material, i).over(noise).largestMagnitude();
                    best = stir < least ? i : best;
                    least = Math.min(least, stir);
                }
            }
            if (best >= 0) {
                cells.add(best);
            }
        }
        return cells;
    }

    /** Over three cells, since the feet of two waves can cancel in one. */
    private static Conserved stir(Profile snapshot, Profile sampled, Material material, int cell) {
        Conserved sum = Conserved.ZERO;
        for (int i = cell - 1; i <= cell + 1; i++) {
            sum = sum.plus(Yardstick.slightJump(material, snapshot.state(i), sampled.state(cell)));
        }
        return sum.times(1.0 / 3);
    }

    private static Conserved surplus(Profile snapshot, Reference reference, int face) {
        RunningTotal total = new RunningTotal();
        for (int i = 0; i < face; i++) {
            total.add(Totals.inCell(reference, snapshot, i));
        }
        return total.get()
                .minus(reference.integral(
                        snapshot.mesh().start(), snapshot.mesh().edge(face)));
    }

    /** What each unknown adds to one total at a station, in units of its uncertainty. */
    private static double[] row(Station station, int k, List<Surroundings.Seam> seams, Mesh mesh) {
        double[] row = new double[FIRST_SHIFT + seams.size()];
        double unit = station.uncertainty.get(k);
        row[0] = station.growth.get(k) / unit;
        row[FIRST_PASSED + k] = station.fromInflow ? 1 / unit : 0;
        for (int i = 0; i < seams.size() && seams.get(i).position() < mesh.edge(station.face); i++) {
            double halfCell = mesh.width(mesh.cellAt(seams.get(i).position())) / 2;
            row[FIRST_SHIFT + i] = seams.get(i).perShift().get(k) * halfCell / unit;
        }
        return row;
    }

    /** Least squares, in which each shift is also known to be about half a cell at most. */
    private static Optional<StillGas> fit(List<double[]> rows, List<Double> surpluses, double time) {
        RealMatrix design = MatrixUtils.createRealMatrix(rows.toArray(double[][]::new));
        RealVector found = MatrixUtils.createRealVector(
                surpluses.stream().mapToDouble(Double::doubleValue).toArray());
        if (!Double.isFinite(design.getFrobeniusNorm() + found.getNorm())) {
            return Optional.empty();
        }
        for (int passed = FIRST_PASSED; passed < FIRST_SHIFT; passed++) {
            RealVector column = design.getColumnVector(passed);
            design.setColumnVector(passed, column.getNorm() > 0 ? column.unitVector() : column);
        }
        int unknowns = design.getColumnDimension();
        RealMatrix bounded = MatrixUtils.createRealMatrix(rows.size() + unknowns, unknowns);
        bounded.setSubMatrix(design.getData(), 0, 0);
        // The lag is known to be no more than the time itself, which keeps the fit defined where nothing fixes it.
        IntStream.range(0, unknowns)
                .filter(i -> i == 0 || i >= FIRST_SHIFT)
                .forEach(i -> bounded.setEntry(rows.size() + i, i, 1));
        RealMatrix inverse = new SingularValueDecomposition(bounded).getSolver().getInverse();
        RealVector fitted =
                inverse.getSubMatrix(0, unknowns - 1, 0, rows.size() - 1).operate(found);
        return Optional.of(new StillGas(
                fitted.getEntry(0) * time,
                inverse.getRowVector(0).getNorm() * time,
                design.operate(fitted).getDistance(found)));
    }
}
