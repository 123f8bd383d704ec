package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.theory.ViscousShock;
import org.apiguardian.api.API;

/** The quantities of a viscous Burgers layer, which put Lemma 2.1 to the test. */
public final class BurgersLayer implements Subject {

    private final ViscousShock shock;

    public BurgersLayer(double left, double right, double viscosity) {
        shock = new ViscousShock(left, right, viscosity);
    }

    @API(status = INTERNAL)
    public ViscousShock shock() {
        return shock;
    }

    @Override
    public Value measure(String quantity) {
        return Quantities.measure(this, quantity);
    }
}
