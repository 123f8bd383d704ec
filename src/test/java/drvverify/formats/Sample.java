package drvverify.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drvverify.formats.data.Hints;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.RiemannProblem;
import drvverify.gas.State;
import drvverify.io.SnapshotReader;
import drvverify.io.SolverOutput;
import drvverify.riemann.ExactRiemannSolver;
import drvverify.riemann.SelfSimilarSolution;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Files that hold Sod's exact solution on 32 cells, as src/test/python/samples.py wrote them.
 *
 * @param timed whether they give the time
 * @param note part of what the reader must say
 */
record Sample(String names, Hints hints, boolean timed, String note) {
    static final State LEFT = new State(1, 0, 1);
    static final State RIGHT = new State(0.125, 0, 0.1);
    static final Hints NOTHING = Hints.columns(List.of());
    static final Hints STATES = NOTHING.withStates(LEFT, RIGHT).withGas(IdealGas.AIR);
    static final Mesh MESH = Mesh.uniform(0, 1, 32);

    static Stream<Sample> all() {
        return Stream.of(
                new Sample("image.vtk", NOTHING, true, "the cell data are used"),
                new Sample("lattice.vtk", NOTHING, true, "the tube lies along z"),
                new Sample("cells-4.2.vtk", NOTHING, true, "the cell data are used"),
                new Sample("cells-5.1.vtk", NOTHING, true, "the tube lies along y"),
                new Sample("ghost.block1.vtk ghost.block0.vtk", NOTHING, true, "2 ghost cells are dropped"),
                new Sample("raw.vti", NOTHING, true, "there is no transverse variation"),
                new Sample("zlib.vtr", NOTHING, true, "128 rows are averaged across the tube into 32 cells"),
                new Sample("text.vts", NOTHING, true, "the point data are used"),
                new Sample("base64-zlib.vtu", NOTHING, true, "64 rows are averaged"),
                new Sample("inline.vtp", NOTHING, true, "the point data are used"),
                new Sample("triangles.vtu", NOTHING, false, "64 rows are averaged"),
                new Sample("fortran.npy", STATES, false, "--columns x,p,u,rho fits"),
                new Sample("record.npy", NOTHING, false, ""),
                new Sample("rho.npy u.npy p.npy x.npy", NOTHING, false, ""),
                new Sample("history.npz", NOTHING, true, "3 times, from 0 to 0.2; the last is taken"),
                new Sample("matrix.npz", STATES, true, "--columns rho,mom,E fits"),
                new Sample("square.npz", NOTHING, false, "the tube lies along y"),
                new Sample("groups.h5", NOTHING, true, "2 times"),
                new Sample("table.h5", columns("x=s,rho=q1,u=solution/q2,p=/solution/q3"), false, ""),
                new Sample("refined.athdf", NOTHING, true, "the ghost zones of each block are dropped"),
                new Sample("growing.h5", NOTHING, true, "3 times"),
                new Sample("unwritten.h5", NOTHING, false, ""),
                new Sample("packed.nc", NOTHING, false, ""),
                new Sample("units.npy", NOTHING, false, ""),
                new Sample("struct.mat", NOTHING, true, ""),
                new Sample("zones.dat", NOTHING, true, "exact solution are left out"),
                new Sample("shared.dat", NOTHING, true, "2 times"),
                new Sample("centred.dat", NOTHING, false, "64 rows are averaged"),
                new Sample("elements.dat", NOTHING, false, ""),
                new Sample("fort.q0002 fort.t0002", NOTHING, true, "the transverse kinetic energy is taken out"),
                new Sample("line_U.xy line_T_p_rho.xy", NOTHING, false, "the tube lies along y"),
                new Sample("sod_x_den.pla sod_x_vel.pla sod_x_pres.pla", NOTHING, false, "taken from its name"),
                new Sample("no-x.txt", NOTHING.withDomain(0, 1).withGasConstant(287), false, "p / (R T)"),
                new Sample("history.txt", NOTHING, true, "3 times"),
                new Sample("plane.txt", NOTHING, false, "64 rows are averaged"),
                new Sample("faces.txt", NOTHING, false, "as 32 cells"),
                new Sample("sideways.txt", STATES, false, "each row of the file is a variable"));
    }

    static Hints columns(String names) {
        return Hints.columns(List.of(names.split(",", -1)));
    }

    static Path path(String name) {
        try {
            return Path.of(
                    Objects.requireNonNull(Sample.class.getResource(name)).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static SelfSimilarSolution sod(double time) {
        return ExactRiemannSolver.solve(new RiemannProblem(IdealGas.AIR, LEFT, RIGHT, 0.5, time));
    }

    static SolverOutput read(Hints hints, List<Path> files) {
        List<SolverOutput> outputs = SnapshotReader.read(files, hints);
        assertThat(outputs).hasSize(1);
        return outputs.get(0);
    }

    static void assertIsSod(SolverOutput output, double time) {
        Profile profile = output.profile(IdealGas.AIR);
        Profile exact = sod(time).sample(MESH);
        assertThat(profile.mesh().isUniform()).isTrue();
        assertThat(profile.mesh().centres()).containsExactly(MESH.centres(), within(1e-6));
        assertThat(profile.densities()).containsExactly(exact.densities(), within(2e-6));
        assertThat(profile.velocities()).containsExactly(exact.velocities(), within(2e-6));
        assertThat(profile.pressures()).containsExactly(exact.pressures(), within(2e-6));
    }

    List<Path> files() {
        return Arrays.stream(names.split(" ", -1)).map(Sample::path).toList();
    }

    @Override
    public String toString() {
        return names;
    }
}
