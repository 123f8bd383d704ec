package drvverify.scheme.flux;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Block;
import drvverify.scheme.stepping.Rows;
import org.apiguardian.api.API;

/** The flux with one state between two waves, and so with no contact (Harten, Lax and van Leer, SIAM Review 25, 1983). */
@API(status = INTERNAL)
public class Hll implements InterfaceFlux {
    private final WaveSpeeds speeds;
    final double energyPerPressure;
    final double[] slowest = new double[Block.SCRATCH];
    final double[] fastest = new double[Block.SCRATCH];

    public Hll(IdealGas gas, WaveSpeeds speeds) {
        this.speeds = speeds;
        energyPerPressure = 1 / (gas.gamma() - 1);
    }

    @Override
    public final void compute(Rows east, Rows west, int faces, Rows flux) {
        speeds.estimate(east, west, faces, slowest, fastest);
        combine(east, west, faces, flux);
    }

    /** (S_R F_L - S_L F_R + S_L S_R (U_R - U_L)) / (S_R - S_L). With neither speed past zero, this covers supersonic flow. */
    void combine(Rows east, Rows west, int faces, Rows flux) {
        for (int i = 0; i < faces; i++) {
            double sL = Math.min(slowest[i], 0);
            double sR = Math.max(fastest[i], 0);
            double overSpan = 1 / (sR - sL);
            double shareL = sR * overSpan;
            double shareR = -sL * overSpan;
            double uL = east.second[i];
            double uR = west.second[i + 1];
            double pL = east.third[i];
            double pR = west.third[i + 1];
            // What each side sends is its share of F - S U, where S is the wave on that side.
            double sentL = shareL * (uL - sL);
            double sentR = shareR * (uR - sR);
            double momentumL = east.first[i] * uL;
            double momentumR = west.first[i + 1] * uR;
            double energyL = pL * energyPerPressure + momentumL * uL * 0.5;
            double energyR = pR * energyPerPressure + momentumR * uR * 0.5;
            flux.first[i] = east.first[i] * sentL + west.first[i + 1] * sentR;
            flux.second[i] = (momentumL * sentL + shareL * pL) + (momentumR * sentR + shareR * pR);
            flux.third[i] = (energyL * sentL + shareL * pL * uL) + (energyR * sentR + shareR * pR * uR);
        }
    }
}
