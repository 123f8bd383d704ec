package drvverify.drv;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.Require;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.WaveFan;
import org.apiguardian.api.API;

/** All that a reconstruction may know: a profile on a uniform mesh, the gas, and where and when the waves began. */
public record Snapshot(Profile profile, IdealGas gas, double interfaceAt, double time) {
    public static final int MIN_CELLS = 8;

    public Snapshot {
        Require.finite("interface", interfaceAt);
        requireUsable(profile, time);
    }

    @API(status = INTERNAL)
    public static void requireUsable(Profile profile, double time) {
        Require.positive("time", time);
        if (!profile.mesh().isUniform()) {
            throw new BadInputException("the reconstruction needs equal cells, and this mesh is uneven");
        }
        if (profile.cells() < MIN_CELLS) {
            throw new BadInputException(
                    "the reconstruction needs at least " + MIN_CELLS + " cells, but there are " + profile.cells());
        }
    }

    Mesh mesh() {
        return profile.mesh();
    }

    SelfSimilarSolution place(WaveFan fan) {
        return new SelfSimilarSolution(fan, interfaceAt, time);
    }
}
