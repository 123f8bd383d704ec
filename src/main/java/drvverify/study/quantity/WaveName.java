package drvverify.study.quantity;

import drvverify.reference.FanOutline;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Side;
import drvverify.riemann.Wave;
import drvverify.study.UndefinedQuantityException;
import java.util.List;
import java.util.Locale;

/** The names that a claim can call a wave edge by. */
enum WaveName {
    LEFT_HEAD,
    LEFT_TAIL,
    CONTACT,
    RIGHT_TAIL,
    RIGHT_HEAD,
    FAN_HEAD,
    FAN_TAIL,
    SHOCK,
    LEFT_SHOCK,
    RIGHT_SHOCK;

    /** The five edges, and the names of the paper's Table 3, which fit a problem with one fan and one shock. */
    static final List<WaveName> OF_ONE_FAN =
            List.of(LEFT_HEAD, LEFT_TAIL, CONTACT, RIGHT_TAIL, RIGHT_HEAD, FAN_HEAD, FAN_TAIL, SHOCK);

    static final List<WaveName> SHOCKS = List.of(SHOCK, LEFT_SHOCK, RIGHT_SHOCK);

    /** Throws {@link UndefinedQuantityException} if the pattern has no such wave, or two of them. */
    Wave in(FanOutline fan) {
        return switch (this) {
            case LEFT_HEAD -> Wave.LEFT_HEAD;
            case LEFT_TAIL -> Wave.LEFT_TAIL;
            case CONTACT -> Wave.CONTACT;
            case RIGHT_TAIL -> Wave.RIGHT_TAIL;
            case RIGHT_HEAD -> Wave.RIGHT_HEAD;
            case FAN_HEAD -> only(fan, false).head();
            case FAN_TAIL -> only(fan, false).tail();
            case SHOCK -> only(fan, true).head();
            case LEFT_SHOCK -> shockOn(Side.LEFT, fan);
            case RIGHT_SHOCK -> shockOn(Side.RIGHT, fan);
        };
    }

    Wave in(SelfSimilarSolution solution) {
        return in(FanOutline.of(solution));
    }

    /** What begins the names of the states beside a shock, as in "left post-shock density". */
    String sidePrefix() {
        return this == LEFT_SHOCK ? "left " : this == RIGHT_SHOCK ? "right " : "";
    }

    private Wave shockOn(Side side, FanOutline fan) {
        if (!fan.shockSides().contains(side)) {
            throw new UndefinedQuantityException("the pattern " + fan.pattern() + " has no " + this);
        }
        return side.head();
    }

    private static Side only(FanOutline fan, boolean shock) {
        if (fan.shockSides().size() != 1) {
            throw new UndefinedQuantityException(
                    "the pattern " + fan.pattern() + " has no single " + (shock ? "shock" : "fan")
                            + (shock && fan.shockSides().size() == 2
                                    ? "; say left shock or right shock"
                                    : "; say left head, left tail, right tail or right head"));
        }
        return fan.shockSides().contains(Side.LEFT) == shock ? Side.LEFT : Side.RIGHT;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
