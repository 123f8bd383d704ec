package drvverify.scheme.flux;

import static drvverify.scheme.stepping.VectorShape.LANES;
import static drvverify.scheme.stepping.VectorShape.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Block;
import drvverify.scheme.stepping.Rows;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.apiguardian.api.API;

/**
 * {@link Hllc} on vectors. A vector with a face that needs a floor or the HLL fallback goes to the plain code.
 *
 * <p>The divider sets the pace, so each turn of the loop also finds the sound speeds for a later one: that work waits on
 * nothing, and keeps the divider busy while the flux is put together.
 */
@API(status = INTERNAL)
public final class VectorHllc extends Hllc {
    private static final int AHEAD = 2 * LANES;

    private final double[] leftSound = new double[Block.SCRATCH];
    private final double[] rightSound = new double[Block.SCRATCH];

    public VectorHllc(IdealGas gas, double floor, boolean positiveContactSpeed, boolean upwindedHll) {
        super(gas, floor, positiveContactSpeed, upwindedHll);
    }

    @Override
    public void compute(Rows east, Rows west, int faces, Rows flux) {
        for (int i = 0; i < AHEAD; i += LANES) {
            fromArray(SPECIES, east.third, i)
                    .mul(gamma)
                    .div(fromArray(SPECIES, east.first, i))
                    .sqrt()
                    .intoArray(leftSound, i);
            fromArray(SPECIES, west.third, i + 1)
                    .mul(gamma)
                    .div(fromArray(SPECIES, west.first, i + 1))
                    .sqrt()
                    .intoArray(rightSound, i);
        }
        for (int i = regularFaces(east, west, 0, faces, flux);
                i < faces;
                i = regularFaces(east, west, i + LANES, faces, flux)) {
            for (int face = i; face < Math.min(faces, i + LANES); face++) {
                face(east, west, face, flux);
            }
        }
    }

    /** Returns where it met a vector that needs the plain code, or a face past the end. */
    private int regularFaces(Rows east, Rows west, int from, int to, Rows flux) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector least = DoubleVector.broadcast(SPECIES, floor);
        DoubleVector belowLeast = DoubleVector.broadcast(SPECIES, Math.nextDown(floor));
        DoubleVector minusLeast = DoubleVector.broadcast(SPECIES, -floor);
        DoubleVector slowestContact = DoubleVector.broadcast(SPECIES, leastContactSpeed);
        int i = from;
        for (; i < to; i += LANES) {
            int later = i + AHEAD;
            fromArray(SPECIES, east.third, later)
                    .mul(gamma)
                    .div(fromArray(SPECIES, east.first, later))
                    .sqrt()
                    .intoArray(leftSound, later);

            DoubleVector rhoL = fromArray(SPECIES, east.first, i);
            DoubleVector uL = fromArray(SPECIES, east.second, i);
            DoubleVector pL = fromArray(SPECIES, east.third, i);
            DoubleVector rhoR = fromArray(SPECIES, west.first, i + 1);
            DoubleVector uR = fromArray(SPECIES, west.second, i + 1);
            DoubleVector pR = fromArray(SPECIES, west.third, i + 1);
            DoubleVector cL = fromArray(SPECIES, leftSound, i);
            DoubleVector cR = fromArray(SPECIES, rightSound, i);
            DoubleVector sL = uL.sub(cL);
            DoubleVector other = uR.sub(cR);
            sL = sL.blend(other, other.lt(sL));
            DoubleVector sR = uL.add(cL);
            other = uR.add(cR);
            sR = sR.blend(other, sR.lt(other));
            DoubleVector massL = rhoL.mul(sL.sub(uL));
            DoubleVector massR = rhoR.mul(sR.sub(uR));
            DoubleVector masses = massL.sub(massR);
            DoubleVector sM = pR.sub(pL).add(massL.mul(uL).sub(massR.mul(uR))).div(masses);
            fromArray(SPECIES, west.third, later + 1)
                    .mul(gamma)
                    .div(fromArray(SPECIES, west.first, later + 1))
                    .sqrt()
                    .intoArray(rightSound, later);
            DoubleVector gapL = sL.sub(sM);
            DoubleVector gapR = sR.sub(sM);
            VectorMask<Double> fromRight = sM.lt(zero);
            DoubleVector overGap = one.div(gapL.blend(gapR, fromRight));
            VectorMask<Double> regular = belowLeast
                    .lt(rhoL)
                    .and(belowLeast.lt(pL))
                    .and(belowLeast.lt(rhoR))
                    .and(belowLeast.lt(pR))
                    .and(masses.lt(minusLeast))
                    .and(gapL.lt(minusLeast))
                    .and(least.lt(gapR))
                    .and(slowestContact.lt(sM))
                    .and(zero.lt(pL.add(massL.mul(sM.sub(uL)))))
                    .and(zero.lt(pR.add(massR.mul(sM.sub(uR)))));

            DoubleVector rho = rhoL.blend(rhoR, fromRight);
            DoubleVector u = uL.blend(uR, fromRight);
            DoubleVector p = pL.blend(pR, fromRight);
            DoubleVector relative = sL.blend(sR, fromRight).sub(u);
            DoubleVector crossing = sL.blend(zero, zero.lt(sL)).blend(sR.blend(zero, sR.lt(zero)), fromRight);
            DoubleVector momentum = rho.mul(u);
            DoubleVector ram = momentum.mul(u);
            DoubleVector energy = p.mul(energyPerPressure).add(ram.mul(0.5));
            DoubleVector mass = rho.mul(relative);
            DoubleVector starDensity = mass.mul(overGap);
            DoubleVector starEnergy =
                    relative.mul(energy).add(sM.sub(u).mul(mass.mul(sM).add(p))).mul(overGap);
            momentum.add(crossing.mul(starDensity.sub(rho))).intoArray(flux.first, i);
            ram.add(p).add(crossing.mul(starDensity.mul(sM).sub(momentum))).intoArray(flux.second, i);
            u.mul(energy.add(p)).add(crossing.mul(starEnergy.sub(energy))).intoArray(flux.third, i);
            if (!regular.allTrue()) {
                break;
            }
        }
        return i;
    }
}
