package drvverify.diagnosis;

import drvverify.drv.Closure;
import drvverify.drv.DrvSettings;
import drvverify.gas.Conserved;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.io.ProblemDraft;
import drvverify.io.SolverOutput;
import drvverify.reference.References;
import drvverify.scheme.Scheme;
import drvverify.study.Lab;
import drvverify.study.Method;
import drvverify.study.SnapshotCheck;
import drvverify.study.SolverCheck;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short ways for tests to check profiles. */
final class Checks {
    private Checks() {}

    static SnapshotCheck check(Profile profile, ProblemDraft spec) {
        return SnapshotCheck.of(SolverOutput.of("snapshot", profile), spec);
    }

    static SolverCheck check(Stream<Profile> profiles, ProblemDraft spec) {
        return SolverCheck.of(
                profiles.map(profile -> SolverOutput.of("n" + profile.cells(), profile))
                        .toList(),
                spec);
    }

    static Profile solved(ProblemDraft spec, int cells, Scheme scheme) {
        return new Lab()
                .run(spec.copy().cells(cells).simulation(), Method.of(scheme, DrvSettings.of(Closure.CHECKED), false))
                .baseline();
    }

    static Profile exact(ProblemDraft spec, int cells) {
        return References.of(spec.problem())
                .sample(spec.copy().cells(cells).simulation().mesh());
    }

    /** The same values on a mesh further to the right. */
    static Profile moved(Profile profile, double by) {
        Mesh mesh = profile.mesh();
        return Profile.of(Mesh.uniform(mesh.start() + by, mesh.end() + by, mesh.cells()), profile::state);
    }

    /** Conservative averages between the given edges of a profile's cells. */
    static Profile merged(Profile fine, int... edges) {
        double[] x = Arrays.stream(edges).mapToDouble(fine.mesh()::edge).toArray();
        Mesh mesh = Mesh.uneven(
                IntStream.range(1, x.length)
                        .mapToDouble(i -> (x[i - 1] + x[i]) / 2)
                        .toArray(),
                x);
        return Profile.of(mesh, cell -> {
            Conserved mean = IntStream.range(edges[cell], edges[cell + 1])
                    .mapToObj(i -> IdealGas.AIR.conserved(fine.state(i)))
                    .reduce(Conserved.ZERO, Conserved::plus)
                    .times(1.0 / (edges[cell + 1] - edges[cell]));
            double velocity = mean.momentum() / mean.mass();
            return new State(mean.mass(), velocity, 0.4 * (mean.energy() - 0.5 * mean.momentum() * velocity));
        });
    }
}
