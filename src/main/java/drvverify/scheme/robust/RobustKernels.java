package drvverify.scheme.robust;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Rows;
import org.apiguardian.api.API;

/** Makes the parts of the robust scheme. These plain ones state the method. */
@API(status = INTERNAL)
public class RobustKernels {
    CharacteristicWeno characteristicWeno(IdealGas gas) {
        return new CharacteristicWeno(gas);
    }

    PointValueFlux pointValueFlux(IdealGas gas) {
        return new PointValueFlux(gas);
    }

    FloorlessUpdate floorlessUpdate(IdealGas gas, Rows initial) {
        return new FloorlessUpdate(gas, initial);
    }
}
