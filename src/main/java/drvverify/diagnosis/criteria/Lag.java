package drvverify.diagnosis.criteria;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Conserved;
import drvverify.gas.Geometry;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.measure.Agreement;
import drvverify.measure.RunningTotal;
import drvverify.measure.Totals;
import drvverify.measure.Yardstick;
import drvverify.reference.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * How much later than its reference a snapshot looks. Between walls or periodic ends the grand totals do not change, so
 * they cannot tell the time; but the total to the left of x does, at the rate of the flux through x. Smearing moves
 * little across x, and damping is out of phase with that flux, so neither passes for a lag.
 *
 * @param time positive where the snapshot is ahead
 * @param perCell the time in which the waves move by a cell
 * @param scatter the lag that would be as large as what no lag explains
 */
@API(status = INTERNAL)
public record Lag(double time, double perCell, double scatter) {
    private static final int STATIONS = 1000;

    public static Lag of(Profile snapshot, Reference reference, Agreement agreement) {
        Yardstick yardstick = agreement.yardstick();
        Mesh mesh = snapshot.mesh();
        Conserved scale = yardstick.moved(mesh.length(), agreement.totals());
        boolean planar = reference.geometry() == Geometry.PLANAR;
        boolean oneMaterial = reference.materialAt(mesh.start()).equals(reference.materialAt(mesh.end()));
        // Radial momentum has a source, and the energy of a mixed cell is not known.
        UnaryOperator<Conserved> scaled = all -> agreement
                .held()
                .only(new Conserved(all.mass(), planar ? all.momentum() : 0, oneMaterial ? all.energy() : 0), 0)
                .over(scale);
        List<Station> stations = centred(stations(snapshot, reference, scaled));
        double gain = sum(stations, station -> station.rate.dot(station.rate));
        if (!(gain > 0)) {
            return new Lag(0, Double.POSITIVE_INFINITY, 0);
        }
        double time = sum(stations, station -> station.surplus.dot(station.rate)) / gain;
        double unexplained = sum(stations, station -> station.surplus.dot(station.surplus)) - time * time * gain;
        double speed = mesh.length()
                * IntStream.range(1, stations.size())
                        .mapToObj(i -> stations.get(i)
                                .rate
                                .minus(stations.get(i - 1).rate)
                                .abs())
                        .reduce(Conserved.ZERO, Conserved::plus)
                        .largestMagnitude();
        return new Lag(time, yardstick.width() / speed, Math.sqrt(Math.max(0, unexplained) / gain));
    }

    /** The snapshot's surplus to the left of a face, and how fast the reference's total there grows. */
    private record Station(double weight, Conserved surplus, Conserved rate) {}

    private static List<Station> stations(Profile snapshot, Reference reference, UnaryOperator<Conserved> scaled) {
        Mesh mesh = snapshot.mesh();
        List<Station> stations = new ArrayList<>();
        RunningTotal surplus = new RunningTotal();
        double last = mesh.start();
        for (int i = 0; i < mesh.cells(); i++) {
            surplus.add(Totals.inCell(reference, snapshot, i));
            double x = mesh.edge(i + 1);
            if (x - last >= mesh.length() / STATIONS) {
                surplus.add(reference.integral(last, x).times(-1));
                Conserved rate = reference
                        .materialAt(x)
                        .flux(reference.at(x))
                        .times(-reference.geometry().area(x));
                stations.add(new Station((x - last) / mesh.length(), scaled.apply(surplus.get()), scaled.apply(rate)));
                last = x;
            }
        }
        return stations;
    }

    /** What has passed the left end is not known, and adds a constant. */
    private static List<Station> centred(List<Station> stations) {
        double weight = sum(stations, station -> 1);
        Function<Function<Station, Conserved>, Conserved> mean = part -> stations.stream()
                .map(station -> part.apply(station).times(station.weight / weight))
                .reduce(Conserved.ZERO, Conserved::plus);
        Conserved surplus = mean.apply(Station::surplus);
        Conserved rate = mean.apply(Station::rate);
        return stations.stream()
                .map(station -> new Station(station.weight, station.surplus.minus(surplus), station.rate.minus(rate)))
                .toList();
    }

    private static double sum(List<Station> stations, ToDoubleFunction<Station> term) {
        return stations.stream()
                .mapToDouble(station -> station.weight * term.applyAsDouble(station))
                .sum();
    }
}
