package drvverify.scheme.robust;

import static drvverify.scheme.stepping.Floors.NOT_ZERO;
import static drvverify.scheme.stepping.VectorShape.LANES;
import static drvverify.scheme.stepping.VectorShape.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Rows;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * {@link PointValueFlux} and its {@link FloorlessHllc} on vectors. The two passes that divide nothing each find one
 * side's sound speeds as well, so that the divider is never idle. It writes past the last face, where the next block
 * or no face lies.
 */
final class VectorPointValueFlux extends PointValueFlux {
    private final Rows correction = new Rows(RobustStepper.SCRATCH);

    VectorPointValueFlux(IdealGas gas) {
        super(gas);
    }

    @Override
    void compute(Rows primitive, int first, int faces, CharacteristicWeno cells, Rows flux) {
        findCellFluxes(primitive, first - HALF_STENCIL, faces + 2 * HALF_STENCIL - 1, cells.east);
        findCorrections(cells.east, cells.west, cells.smoothness, faces);
        findFluxes(cells.east, cells.west, faces, flux, first);
    }

    private void findCellFluxes(Rows primitive, int first, int count, Rows east) {
        for (int i = 0; i < count; i += LANES) {
            fromArray(SPECIES, east.third, i)
                    .mul(hllc.gamma)
                    .div(fromArray(SPECIES, east.first, i).add(NOT_ZERO))
                    .sqrt()
                    .intoArray(leftSound, i);

            DoubleVector u = fromArray(SPECIES, primitive.second, first + i);
            DoubleVector p = fromArray(SPECIES, primitive.third, first + i);
            DoubleVector momentum =
                    fromArray(SPECIES, primitive.first, first + i).mul(u);
            DoubleVector ram = momentum.mul(u);
            momentum.intoArray(cellFlux.first, i);
            ram.add(p).intoArray(cellFlux.second, i);
            u.mul(p.mul(enthalpyPerPressure).add(ram.mul(0.5))).intoArray(cellFlux.third, i);
        }
    }

    private void findCorrections(Rows east, Rows west, double[] smoothness, int faces) {
        for (int i = 0; i < faces; i += LANES) {
            DoubleVector rhoR = fromArray(SPECIES, west.first, i + 1);
            DoubleVector pR = fromArray(SPECIES, west.third, i + 1);
            pR.mul(hllc.gamma).div(rhoR.add(NOT_ZERO)).sqrt().intoArray(rightSound, i);

            DoubleVector share = fromArray(SPECIES, smoothness, i);
            DoubleVector other = fromArray(SPECIES, smoothness, i + 1);
            share = share.blend(other, other.lt(share));
            DoubleVector u = fromArray(SPECIES, east.second, i)
                    .add(fromArray(SPECIES, west.second, i + 1))
                    .mul(0.5);
            DoubleVector p = fromArray(SPECIES, east.third, i).add(pR).mul(0.5);
            DoubleVector momentum =
                    fromArray(SPECIES, east.first, i).add(rhoR).mul(0.5).mul(u);
            DoubleVector ram = momentum.mul(u);
            DoubleVector central = fromArray(SPECIES, cellFlux.first, i + 2)
                    .add(fromArray(SPECIES, cellFlux.first, i + 3))
                    .mul(37)
                    .sub(fromArray(SPECIES, cellFlux.first, i + 1)
                            .add(fromArray(SPECIES, cellFlux.first, i + 4))
                            .mul(8))
                    .add(fromArray(SPECIES, cellFlux.first, i).add(fromArray(SPECIES, cellFlux.first, i + 5)))
                    .mul(1.0 / 60);
            share.mul(central.sub(momentum)).intoArray(correction.first, i);
            central = fromArray(SPECIES, cellFlux.second, i + 2)
                    .add(fromArray(SPECIES, cellFlux.second, i + 3))
                    .mul(37)
                    .sub(fromArray(SPECIES, cellFlux.second, i + 1)
                            .add(fromArray(SPECIES, cellFlux.second, i + 4))
                            .mul(8))
                    .add(fromArray(SPECIES, cellFlux.second, i).add(fromArray(SPECIES, cellFlux.second, i + 5)))
                    .mul(1.0 / 60);
            share.mul(central.sub(ram.add(p))).intoArray(correction.second, i);
            central = fromArray(SPECIES, cellFlux.third, i + 2)
                    .add(fromArray(SPECIES, cellFlux.third, i + 3))
                    .mul(37)
                    .sub(fromArray(SPECIES, cellFlux.third, i + 1)
                            .add(fromArray(SPECIES, cellFlux.third, i + 4))
                            .mul(8))
                    .add(fromArray(SPECIES, cellFlux.third, i).add(fromArray(SPECIES, cellFlux.third, i + 5)))
                    .mul(1.0 / 60);
            share.mul(central.sub(u.mul(p.mul(enthalpyPerPressure).add(ram.mul(0.5)))))
                    .intoArray(correction.third, i);
        }
    }

    private void findFluxes(Rows east, Rows west, int faces, Rows flux, int first) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        for (int i = 0; i < faces; i += LANES) {
            DoubleVector rhoL = fromArray(SPECIES, east.first, i);
            DoubleVector uL = fromArray(SPECIES, east.second, i);
            DoubleVector pL = fromArray(SPECIES, east.third, i);
            DoubleVector cL = fromArray(SPECIES, leftSound, i);
            DoubleVector rhoR = fromArray(SPECIES, west.first, i + 1);
            DoubleVector uR = fromArray(SPECIES, west.second, i + 1);
            DoubleVector pR = fromArray(SPECIES, west.third, i + 1);
            DoubleVector cR = fromArray(SPECIES, rightSound, i);
            DoubleVector closing = uL.sub(uR);
            DoubleVector intoL = closing.add(cR);
            intoL = intoL.blend(cL, intoL.lt(cL));
            DoubleVector intoR = closing.add(cL);
            intoR = intoR.blend(cR, intoR.lt(cR));
            DoubleVector sweptL = rhoL.mul(intoL);
            DoubleVector sweptR = rhoR.mul(intoR);
            DoubleVector swept = sweptL.add(sweptR);
            DoubleVector overSwept = one.div(swept.add(NOT_ZERO));
            DoubleVector shareL = sweptL.mul(overSwept);
            DoubleVector shareR = sweptR.mul(overSwept);
            DoubleVector sM = pL.sub(pR).mul(overSwept).add(shareL.mul(uL).add(shareR.mul(uR)));
            DoubleVector pM = shareR.mul(pL)
                    .add(shareL.mul(pR))
                    .add(shareL.mul(shareR).mul(swept).mul(closing));

            VectorMask<Double> leftward = uL.lt(intoL);
            VectorMask<Double> rightward = zero.lt(uR.add(intoR));
            VectorMask<Double> subsonic = leftward.and(rightward);
            VectorMask<Double> fromRight =
                    one.neg().blend(sM, rightward).lt(zero).and(leftward);
            DoubleVector rho = rhoL.blend(rhoR, fromRight);
            DoubleVector u = uL.blend(uR, fromRight);
            DoubleVector p = pL.blend(pR, fromRight);
            DoubleVector relative = intoL.neg().blend(intoR, fromRight);
            DoubleVector energy =
                    p.mul(hllc.energyPerPressure).add(rho.mul(u).mul(u).mul(0.5));
            DoubleVector overGap = one.div(u.add(relative).sub(sM));
            energy = energy.blend(
                    relative.mul(energy).add(pM.mul(sM).sub(p.mul(u))).mul(overGap), subsonic);
            rho = rho.blend(rho.mul(relative).mul(overGap), subsonic);
            u = u.blend(sM, subsonic);
            p = p.blend(pM, subsonic);

            DoubleVector momentum = rho.mul(u);
            momentum.add(fromArray(SPECIES, correction.first, i)).intoArray(flux.first, first + i);
            momentum.mul(u).add(p).add(fromArray(SPECIES, correction.second, i)).intoArray(flux.second, first + i);
            u.mul(energy.add(p)).add(fromArray(SPECIES, correction.third, i)).intoArray(flux.third, first + i);
        }
    }
}
