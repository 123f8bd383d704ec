package drvverify.scheme;

import drvverify.gas.IdealGas;
import drvverify.scheme.flux.DavisSpeeds;
import drvverify.scheme.flux.InterfaceFlux;
import drvverify.scheme.flux.VectorDavisSpeeds;
import drvverify.scheme.flux.VectorHll;
import drvverify.scheme.flux.VectorHllc;
import drvverify.scheme.flux.WaveSpeeds;
import drvverify.scheme.integrator.CellUpdate;
import drvverify.scheme.integrator.VectorCellUpdate;
import drvverify.scheme.limiter.VectorCentralSlope;
import drvverify.scheme.limiter.VectorMinmod;
import drvverify.scheme.limiter.VectorMonotonizedCentral;
import drvverify.scheme.limiter.VectorSuperbee;
import drvverify.scheme.limiter.VectorVanLeer;
import drvverify.scheme.robust.RobustKernels;
import drvverify.scheme.robust.VectorRobustKernels;
import drvverify.scheme.stepping.InterfaceReconstruction;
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
    InterfaceReconstruction muscl(Limiter limiter) {
        return switch (limiter) {
            case MC -> new VectorMonotonizedCentral();
            case MINMOD -> new VectorMinmod();
            case VAN_LEER -> new VectorVanLeer();
            case SUPERBEE -> new VectorSuperbee();
            case NONE -> new VectorCentralSlope();
        };
    }

    @Override
    InterfaceReconstruction withThinc(InterfaceReconstruction smooth) {
        return new VectorBvd(smooth, new VectorThinc());
    }

    @Override
    InterfaceFlux hllc(IdealGas gas, SchemeSettings settings) {
        return new VectorHllc(gas, settings.floor(), settings.positiveContactSpeed(), settings.upwindedHll());
    }

    @Override
    InterfaceFlux hll(IdealGas gas, WaveSpeeds speeds) {
        return new VectorHll(gas, speeds);
    }

    @Override
    DavisSpeeds davisSpeeds(IdealGas gas) {
        return new VectorDavisSpeeds(gas);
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
