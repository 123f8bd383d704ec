package drvverify.scheme;

import drvverify.gas.IdealGas;
import drvverify.gas.Profile;
import drvverify.scheme.robust.RobustKernels;
import drvverify.scheme.robust.RobustStepper;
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
                : new PaperStepper(initial, gas, layout, settings, this, skipping);
    }

    final InterfaceReconstruction reconstruction(SchemeSettings settings) {
        return switch (settings.scheme()) {
            case WENO5 -> weno(false, settings.wenoEpsilon());
            case MUSCL_THINC_BVD -> withThinc(muscl());
            case WENO_Z_THINC_BVD -> withThinc(weno(true, WENO_Z_EPSILON));
            case FIRST_ORDER -> new FirstOrder();
            case MUSCL -> muscl();
            case WENO_Z -> weno(true, WENO_Z_EPSILON);
            case ROBUST -> throw new IllegalArgumentException("the robust scheme reconstructs all variables at once");
        };
    }

    InterfaceReconstruction weno(boolean zWeights, double epsilon) {
        return new Weno5(zWeights, epsilon);
    }

    InterfaceReconstruction muscl() {
        return new Muscl();
    }

    InterfaceReconstruction withThinc(InterfaceReconstruction smooth) {
        return new Bvd(smooth, new Thinc());
    }

    InterfaceFlux flux(IdealGas gas, SchemeSettings settings) {
        return new Hllc(gas, settings);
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
