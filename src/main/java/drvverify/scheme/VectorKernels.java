package drvverify.scheme;

import drvverify.gas.IdealGas;
import drvverify.scheme.robust.RobustKernels;
import drvverify.scheme.robust.VectorRobustKernels;
import drvverify.scheme.stepping.Signals;
import drvverify.scheme.stepping.VectorShape;
import drvverify.scheme.stepping.VectorSignals;

/** The kernels on the Vector API; see {@link VectorShape}. */
final class VectorKernels extends Kernels {

    @Override
    int lanes() {
        return VectorShape.LANES;
    }

    @Override
    InterfaceReconstruction weno(boolean zWeights, double epsilon) {
        return new VectorWeno5(zWeights, epsilon);
    }

    @Override
    InterfaceReconstruction muscl() {
        return new VectorMuscl();
    }

    @Override
    InterfaceReconstruction withThinc(InterfaceReconstruction smooth) {
        return new VectorBvd(smooth, new VectorThinc());
    }

    @Override
    InterfaceFlux flux(IdealGas gas, SchemeSettings settings) {
        return new VectorHllc(gas, settings);
    }

    @Override
    CellUpdate cellUpdate(IdealGas gas, double floor) {
        return new VectorCellUpdate(gas, floor);
    }

    @Override
    Signals signals(IdealGas gas) {
        return new VectorSignals(gas);
    }

    @Override
    RobustKernels robust() {
        return new VectorRobustKernels();
    }
}
