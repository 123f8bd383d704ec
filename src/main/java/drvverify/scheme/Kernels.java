package drvverify.scheme;

import drvverify.gas.IdealGas;
import drvverify.gas.Profile;
import drvverify.scheme.flux.DavisSpeeds;
import drvverify.scheme.flux.EinfeldtSpeeds;
import drvverify.scheme.flux.ExactFlux;
import drvverify.scheme.flux.FixedRoe;
import drvverify.scheme.flux.Hll;
import drvverify.scheme.flux.Hllc;
import drvverify.scheme.flux.InterfaceFlux;
import drvverify.scheme.flux.Roe;
import drvverify.scheme.flux.RusanovSpeeds;
import drvverify.scheme.flux.WaveSpeeds;
import drvverify.scheme.integrator.CellUpdate;
import drvverify.scheme.integrator.ClassicalRk4;
import drvverify.scheme.integrator.ForwardEuler;
import drvverify.scheme.integrator.Hancock;
import drvverify.scheme.integrator.SspRk2;
import drvverify.scheme.integrator.SspRk3;
import drvverify.scheme.integrator.TimeIntegrator;
import drvverify.scheme.limiter.CentralSlope;
import drvverify.scheme.limiter.Minmod;
import drvverify.scheme.limiter.MonotonizedCentral;
import drvverify.scheme.limiter.Superbee;
import drvverify.scheme.limiter.VanLeer;
import drvverify.scheme.robust.RobustKernels;
import drvverify.scheme.robust.RobustStepper;
import drvverify.scheme.stepping.InterfaceReconstruction;
import drvverify.scheme.stepping.RowLayout;
import drvverify.scheme.stepping.Signals;
import drvverify.scheme.stepping.Stepper;

/** Makes the parts of a scheme. These plain ones state the method; {@code VectorKernels} gives the same bits faster. */
class Kernels {
    static final Kernels PLAIN = new Kernels();

    /** The value that Borges et al. give, with power 1. */
    private static final double WENO_Z_EPSILON = 1e-40;

    /** The vector kernels where the JVM has the module for them, or else the plain ones. */
    static Kernels fastest() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return PLAIN;
        }
        try {
            // By name, because linking the class fails without the module.
            Kernels vector = Class.forName("drvverify.scheme.VectorKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor()
                    .newInstance();
            return vector.lanes() > 1 ? vector : PLAIN;
        } catch (ReflectiveOperationException | LinkageError incompatibleIncubator) {
            return PLAIN;
        }
    }

    int lanes() {
        return 1;
    }

    final Stepper stepper(Profile initial, IdealGas gas, RowLayout layout, SchemeSettings settings, boolean skipping) {
        return settings.scheme() == Scheme.ROBUST
                ? new RobustStepper(initial, gas, layout, signals(gas), robust(), skipping)
                : new ComposedStepper(initial, gas, layout, settings, this, skipping);
    }

    final InterfaceReconstruction reconstruction(SchemeSettings settings) {
        return switch (settings.scheme()) {
            case WENO5 -> weno(false, settings.wenoEpsilon());
            case MUSCL_THINC_BVD -> withThinc(muscl(settings.parts().limiter()));
            case WENO_Z_THINC_BVD -> withThinc(weno(true, WENO_Z_EPSILON));
            case FIRST_ORDER, GODUNOV -> new FirstOrder();
            case MUSCL, MUSCL_HANCOCK -> muscl(settings.parts().limiter());
            case WENO_Z -> weno(true, WENO_Z_EPSILON);
            case ROBUST -> throw new IllegalArgumentException("the robust scheme reconstructs all variables at once");
        };
    }

    final InterfaceFlux flux(IdealGas gas, SchemeSettings settings) {
        return switch (settings.parts().flux()) {
            case HLLC -> hllc(gas, settings);
            case HLL -> hll(gas, davisSpeeds(gas));
            case HLLE -> hll(gas, new EinfeldtSpeeds(gas));
            case RUSANOV -> hll(gas, new RusanovSpeeds(davisSpeeds(gas)));
            case ROE -> new Roe(gas);
            case ROE_FIXED -> new FixedRoe(gas);
            case EXACT -> new ExactFlux(gas);
        };
    }

    final TimeIntegrator integrator(IdealGas gas, SchemeSettings settings, RowLayout layout) {
        CellUpdate update = cellUpdate(gas, settings.floor());
        return switch (settings.parts().integrator()) {
            case SSP_RK3 -> new SspRk3(update, layout.length());
            case EULER -> new ForwardEuler(update, layout.length());
            case SSP_RK2 -> new SspRk2(update, layout.length());
            case RK4 -> new ClassicalRk4(update, layout.length());
            case HANCOCK -> new Hancock(update, layout.length());
        };
    }

    InterfaceReconstruction weno(boolean zWeights, double epsilon) {
        return new Weno5(zWeights, epsilon);
    }

    InterfaceReconstruction muscl(Limiter limiter) {
        return switch (limiter) {
            case MC -> new MonotonizedCentral();
            case MINMOD -> new Minmod();
            case VAN_LEER -> new VanLeer();
            case SUPERBEE -> new Superbee();
            case NONE -> new CentralSlope();
        };
    }

    InterfaceReconstruction withThinc(InterfaceReconstruction smooth) {
        return new Bvd(smooth, new Thinc());
    }

    InterfaceFlux hllc(IdealGas gas, SchemeSettings settings) {
        return new Hllc(gas, settings.floor(), settings.positiveContactSpeed(), settings.upwindedHll());
    }

    InterfaceFlux hll(IdealGas gas, WaveSpeeds speeds) {
        return new Hll(gas, speeds);
    }

    DavisSpeeds davisSpeeds(IdealGas gas) {
        return new DavisSpeeds(gas);
    }

    CellUpdate cellUpdate(IdealGas gas, double floor) {
        return new CellUpdate(gas, floor);
    }

    Signals signals(IdealGas gas) {
        return new Signals(gas);
    }

    RobustKernels robust() {
        return new RobustKernels();
    }
}
