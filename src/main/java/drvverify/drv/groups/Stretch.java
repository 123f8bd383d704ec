package drvverify.drv.groups;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The cells of a snapshot from {@code from} up to, but without, {@code to}. */
@API(status = INTERNAL)
public record Stretch(int from, int to) {
    int cells() {
        return to - from;
    }

    IntStream indices() {
        return IntStream.range(from, to);
    }

    /** These cells of a profile, as a profile of their own. */
    Profile of(Profile whole) {
        Mesh mesh = whole.mesh();
        double[] centres = indices().mapToDouble(mesh::centre).toArray();
        return Profile.of(Mesh.uniform(start(mesh), end(mesh), centres), i -> whole.state(from + i));
    }

    public double start(Mesh mesh) {
        return mesh.edge(from);
    }

    public double end(Mesh mesh) {
        return mesh.edge(to);
    }
}
