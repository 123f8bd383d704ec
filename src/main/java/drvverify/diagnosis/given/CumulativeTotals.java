package drvverify.diagnosis.given;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Conserved;
import drvverify.gas.Geometry;
import drvverify.gas.IdealGas;
import drvverify.gas.Material;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.measure.RunningTotal;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** The mass, momentum and energy that a snapshot holds to the left of each of a few stations. */
@API(status = INTERNAL)
public final class CumulativeTotals {
    private static final int STATIONS = 48;

    /** Kinetic and internal energy are apart because only the second depends on gamma. */
    private record Station(double x, Conserved motion, double heat) {}

    private final Observed data;
    private final Geometry geometry;
    private final List<Station> stations = new ArrayList<>();

    CumulativeTotals(Observed data, Geometry geometry) {
        this.data = data;
        this.geometry = geometry;
        Mesh mesh = data.mesh();
        Profile stored = data.stored();
        RunningTotal motion = new RunningTotal();
        double heat = 0;
        int stride = Math.max(1, mesh.cells() / STATIONS);
        for (int i = 0; i < mesh.cells(); i++) {
            double volume = geometry.volume(mesh.edge(i), mesh.edge(i + 1));
            motion.add(IdealGas.AIR
                    .conserved(stored.density(i), stored.velocity(i), 0)
                    .times(volume));
            heat += stored.pressure(i) * volume;
            if ((mesh.cells() - 1 - i) % stride == 0) {
                stations.add(new Station(mesh.edge(i + 1), motion.get(), heat));
            }
        }
    }

    public int stations() {
        return stations.size();
    }

    public double position(int station) {
        return stations.get(station).x;
    }

    public Conserved upTo(int station, Material material) {
        Station at = stations.get(station);
        double stiffness =
                material.gamma() * material.pInf() * geometry.volume(data.mesh().start(), at.x);
        return at.motion.plus(new Conserved(
                0, 0, (at.heat * data.pressureFactor(material.gas()) + stiffness) / (material.gamma() - 1)));
    }

    public Conserved grand(Material material) {
        return upTo(stations.size() - 1, material);
    }
}
