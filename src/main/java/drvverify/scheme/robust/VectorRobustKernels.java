package drvverify.scheme.robust;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Rows;
import org.apiguardian.api.API;

/** The parts of the robust scheme on the Vector API. */
@API(status = INTERNAL)
public final class VectorRobustKernels extends RobustKernels {
    @Override
    CharacteristicWeno characteristicWeno(IdealGas gas) {
        return new VectorCharacteristicWeno(gas);
    }

    @Override
    PointValueFlux pointValueFlux(IdealGas gas) {
        return new VectorPointValueFlux(gas);
    }

    @Override
    FloorlessUpdate floorlessUpdate(IdealGas gas, Rows initial) {
        return new VectorFloorlessUpdate(gas, initial);
    }
}
