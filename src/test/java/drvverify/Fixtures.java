package drvverify;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.drv.Closure;
import drvverify.drv.DrvSettings;
import drvverify.gas.Digits;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.ShockTube;
import drvverify.gas.State;
import drvverify.io.AtomicFile;
import drvverify.io.ProblemDraft;
import drvverify.io.Problems;
import drvverify.scheme.Scheme;
import drvverify.study.Lab;
import drvverify.study.Method;
import drvverify.study.Run;
import java.nio.file.Path;

/** Problems, runs and files that several tests share. */
public final class Fixtures {

    private static final Lab LAB = new Lab();

    private Fixtures() {}

    public static ProblemDraft spec(String problem) {
        return new ProblemDraft().named(Problems.bundled().named(problem));
    }

    public static ShockTube tube(String problem, int cells) {
        return spec(problem).cells(cells).simulation().tube().orElseThrow();
    }

    public static Run run(ShockTube tube, Scheme scheme) {
        return LAB.run(tube, Method.of(scheme, DrvSettings.of(Closure.CHECKED), false));
    }

    public static Profile baseline(String problem, int cells) {
        return run(tube(problem, cells), Scheme.WENO5).baseline();
    }

    /** The same flow in other units of density, velocity and length. */
    public static Profile inUnits(Profile profile, double density, double velocity, double length) {
        Mesh mesh = Mesh.uniform(profile.mesh().start() * length, profile.mesh().end() * length, profile.cells());
        return Profile.of(mesh, i -> inUnits(profile.state(i), density, velocity));
    }

    public static State inUnits(State state, double density, double velocity) {
        return new State(
                state.density() * density,
                state.velocity() * velocity,
                state.pressure() * density * velocity * velocity);
    }

    /** The profile as a file with six significant digits would hold it. */
    public static Profile printed(Profile profile) {
        return Profile.of(
                profile.mesh(),
                i -> new State(
                        Digits.round(profile.density(i), 6),
                        Digits.round(profile.velocity(i), 6),
                        Digits.round(profile.pressure(i), 6)));
    }

    public static void assertSameBits(Profile actual, Profile expected) {
        assertThat(actual.densities()).isEqualTo(expected.densities());
        assertThat(actual.velocities()).isEqualTo(expected.velocities());
        assertThat(actual.pressures()).isEqualTo(expected.pressures());
    }

    public static Path write(Path file, String text) {
        AtomicFile.write(file, text);
        return file;
    }
}
