package drvverify.drv;

import drvverify.gas.State;
import drvverify.riemann.AcousticWave;
import drvverify.riemann.Side;
import drvverify.riemann.WaveFan;
import drvverify.riemann.Waves;
import java.util.function.UnaryOperator;

/** Reconstructors with one planted fault each. */
public final class FaultyReconstructors {
    private FaultyReconstructors() {}

    /** The sign of the pressure term is swapped, which exchanges the two acoustic DRVs. */
    public static Reconstructor swappedDrvSign(DrvSettings settings) {
        return new Reconstructor(settings) {
            @Override
            Surrogates surrogates(Fields fields) {
                Surrogates right = super.surrogates(fields);
                return new Surrogates(right.z, right.w, right.s);
            }
        };
    }

    /** The gas behind the shock is given the density of an isentropic compression. */
    public static Reconstructor wrongStarDensity(DrvSettings settings) {
        return changing(settings, fan -> {
            AcousticWave shock = fan.right();
            double density = shock.outer().density()
                    * Math.pow(
                            fan.starPressure() / shock.outer().pressure(),
                            1 / fan.gas().gamma());
            State star = new State(density, fan.contactSpeed(), fan.starPressure());
            return new WaveFan(
                    fan.left(),
                    fan.contactSpeed(),
                    new AcousticWave(fan.gas(), Side.RIGHT, shock.outer(), star, shock.headSpeed(), shock.tailSpeed()));
        });
    }

    /** The fan's tail moves at the sound speed of the undisturbed gas. */
    public static Reconstructor wrongTailSpeed(DrvSettings settings) {
        return changing(settings, fan -> {
            AcousticWave left = fan.left();
            double tail = fan.contactSpeed() - fan.gas().soundSpeed(left.outer());
            return new WaveFan(
                    new AcousticWave(fan.gas(), Side.LEFT, left.outer(), left.star(), left.headSpeed(), tail),
                    fan.contactSpeed(),
                    fan.right());
        });
    }

    private static Reconstructor changing(DrvSettings settings, UnaryOperator<WaveFan> change) {
        return new Reconstructor(settings) {
            @Override
            Pass close(Snapshot snapshot, Plateaus plateaus, Waves tracked, Tuning tuning) {
                Pass pass = super.close(snapshot, plateaus, tracked, tuning);
                return pass.fan() == null
                        ? pass
                        : new Pass(change.apply(pass.fan()), pass.newtonSteps(), pass.residual(), pass.reasons());
            }
        };
    }
}
