package drvverify.study.quantity;

import drvverify.gas.Material;
import drvverify.gas.State;
import drvverify.measure.FlowVariable;
import drvverify.reference.FanOutline;
import drvverify.reference.Front;
import drvverify.reference.Reference;
import drvverify.riemann.Side;
import drvverify.riemann.Wave;
import drvverify.study.UndefinedQuantityException;
import java.util.List;

/** Finds the waves of any reference by the names that a claim gives them. */
final class NamedWaves {

    private final Flow flow;
    private final Reference reference;

    NamedWaves(Flow flow) {
        this.flow = flow;
        this.reference = flow.exact();
    }

    /** One side of a front. */
    record Beside(double x, Material material, State state) {
        double of(FlowVariable variable) {
            return variable.of(material, state);
        }
    }

    FanOutline outline() {
        return reference
                .outline()
                .orElseThrow(() -> new UndefinedQuantityException(
                        "that belongs to the waves of one interface, and this problem is held against "
                                + reference.description()));
    }

    double position(WaveName edge) {
        return reference.outline().isPresent() ? outline().waves().at(edge.in(outline())) : edge(edge).x;
    }

    /** Its speed at the final time. */
    double speed(WaveName edge) {
        if (reference.outline().isPresent()) {
            return speedTo(position(edge));
        }
        Beside side = edge(edge);
        if (WaveName.SHOCKS.contains(edge)) {
            // The jump condition for mass.
            Beside ahead = ahead(edge);
            return (side.of(FlowVariable.MOMENTUM) - ahead.of(FlowVariable.MOMENTUM))
                    / (side.state.density() - ahead.state.density());
        }
        return side.state.velocity()
                + (edge == WaveName.CONTACT
                        ? 0
                        : highSide(only(Front.Kind.RAREFACTION)) * side.of(FlowVariable.SOUND_SPEED));
    }

    /** The speed of a wave that left the only interface at time zero, and is now at this position. */
    double speedTo(double position) {
        if (reference.outline().isEmpty()) {
            throw new UndefinedQuantityException(
                    "a speed is taken from a position only for the waves of one interface");
        }
        return (position - flow.problem().initial().interfaces().get(0))
                / flow.problem().time();
    }

    Beside behind(WaveName shock) {
        return beside(shock(shock), highSide(shock(shock)));
    }

    Beside ahead(WaveName shock) {
        return beside(shock(shock), -highSide(shock(shock)));
    }

    Beside star(Side side) {
        FanOutline fan = outline();
        double x = fan.waves().at(Wave.CONTACT);
        Front contact = only(Front.Kind.CONTACT);
        State state = side == Side.LEFT ? contact.left() : contact.right();
        return new Beside(
                x, side == Side.LEFT ? flow.problem().left() : flow.problem().right(), state);
    }

    /** "shock" is the only one; "left shock" and "right shock" are the outermost of several, or an interface's. */
    Front shock(WaveName name) {
        if (reference.outline().isPresent()) {
            List<Front> fronts = reference.fronts();
            return fronts.get(name.in(outline()) == Wave.LEFT_HEAD ? 0 : fronts.size() - 1);
        }
        List<Front> shocks = all(Front.Kind.SHOCK);
        if (name == WaveName.SHOCK || shocks.isEmpty()) {
            return only(Front.Kind.SHOCK);
        }
        if (shocks.size() == 1) {
            throw new UndefinedQuantityException(reference.description() + " has one shock only; say just \"shock\"");
        }
        return shocks.get(name == WaveName.LEFT_SHOCK ? 0 : shocks.size() - 1);
    }

    private Beside edge(WaveName name) {
        if (WaveName.SHOCKS.contains(name)) {
            return behind(name);
        }
        if (name == WaveName.CONTACT) {
            return beside(only(Front.Kind.CONTACT), -1);
        }
        if (name != WaveName.FAN_HEAD && name != WaveName.FAN_TAIL) {
            throw new UndefinedQuantityException("only the waves of one interface have a " + name
                    + "; say shock, left shock, right shock, contact, fan head or fan tail");
        }
        Front fan = only(Front.Kind.RAREFACTION);
        return beside(fan, name == WaveName.FAN_HEAD ? highSide(fan) : -highSide(fan));
    }

    /** The side of the higher pressure, -1 or 1: behind a shock, and ahead of a fan. */
    private static int highSide(Front front) {
        return front.left().pressure() > front.right().pressure() ? -1 : 1;
    }

    private Beside beside(Front front, int side) {
        double x = side < 0 ? front.from() : front.to();
        return new Beside(x, flow.materialBeside(x, side), side < 0 ? front.left() : front.right());
    }

    private Front only(Front.Kind kind) {
        List<Front> fronts = all(kind);
        if (fronts.size() != 1) {
            throw new UndefinedQuantityException("the reference has "
                    + (fronts.isEmpty()
                            ? "no " + kind
                            : fronts.size() + " " + kind + "s"
                                    + (kind == Front.Kind.SHOCK ? "; say left shock or right shock" : ", not one"))
                    + " (it is " + reference.description() + ")");
        }
        return fronts.get(0);
    }

    private List<Front> all(Front.Kind kind) {
        return reference.fronts().stream()
                .filter(front -> front.kind() == kind
                        && (front.hasStrength() || reference.outline().isPresent()))
                .toList();
    }
}
