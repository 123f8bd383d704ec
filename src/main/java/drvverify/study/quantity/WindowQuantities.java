package drvverify.study.quantity;

import drvverify.measure.Variable;
import drvverify.measure.WaveWindows;
import drvverify.measure.WaveWindows.Tie;
import drvverify.study.Run;
import java.util.EnumSet;
import java.util.List;

/** The measures of Tables 5 and 9, for which the paper gives no window and no exact rule. */
final class WindowQuantities {
    /** A value by our convention or, if {@code otherwise}, by another that the text allows as well. */
    private interface Measure {
        double of(Run run, WaveWindows windows, boolean otherwise);
    }

    private WindowQuantities() {}

    static void addTo(QuantityTable table) {
        String width = "W_rho, from 10% to 90% of the density jump";
        add(table, "contact width", Nature.LENGTH, width, Convention.WIDTH, WindowQuantities::width);
        add(
                table,
                "contact width in cells",
                Nature.CELLS,
                width,
                Convention.WIDTH,
                (run, windows, otherwise) -> width(run, windows, otherwise) / run.cellWidth());
        add(
                table,
                "contact energy error",
                Nature.FLOW_ERROR,
                "E_e,ct, the internal-energy L1 error near the contact",
                Convention.WINDOW,
                (run, windows, otherwise) -> windows.contactEnergyError());
        add(
                table,
                "overshoot",
                Nature.FLOW_EXCESS,
                "O_e+, the internal energy near the contact above the larger exact star value",
                Convention.WINDOW,
                (run, windows, otherwise) -> windows.overshoot());
        for (Variable variable : List.of(Variable.DENSITY, Variable.VELOCITY, Variable.PRESSURE)) {
            add(
                    table,
                    variable + " variation in the contact layer",
                    Nature.NUMBER,
                    "its range over its largest size, in the cells of the contact's window whose internal energy is more than 5% from both star values",
                    Convention.WINDOW,
                    (run, windows, otherwise) -> windows.variationInContactLayer(variable));
        }
        String profileBased =
                "E_c and E_s of Table 5, from the first steepest cell; the entropy gradient is Section 4.5's";
        add(
                table,
                "profile-based contact error",
                Nature.LENGTH_ERROR,
                profileBased,
                Convention.LOCATION,
                (run, windows, otherwise) ->
                        otherwise ? windows.contactLocationError(Tie.LEFT_CELL) : windows.profileBasedContactError());
        add(
                table,
                "profile-based shock error",
                Nature.LENGTH_ERROR,
                profileBased,
                Convention.LOCATION,
                shockLocation(Tie.LEFT_CELL));
        String location = "the same with D0(s); of two tied cells the left one, unless the name says otherwise";
        for (Tie tie : Tie.values()) {
            String suffix = tie == Tie.LEFT_CELL ? "" : " with ties to the right";
            add(
                    table,
                    "contact location error" + suffix,
                    Nature.LENGTH_ERROR,
                    location,
                    Convention.TIES,
                    (run, windows, otherwise) -> windows.contactLocationError(pick(tie, otherwise)));
            add(
                    table,
                    "shock location error" + suffix,
                    Nature.LENGTH_ERROR,
                    location,
                    Convention.TIES,
                    shockLocation(tie));
        }
    }

    /** For each of a run's profiles. Every measure depends on the window, and most on one more convention. */
    private static void add(
            QuantityTable table, String name, Nature nature, String meaning, Convention convention, Measure measure) {
        for (ProfileKind profile : ProfileKind.OF_A_RUN) {
            table.declare(Facet.WINDOWS, nature, meaning, profile.inputs(Input.REFERENCE))
                    .by(EnumSet.of(Convention.WINDOW, convention))
                    .number(
                            profile + " " + name,
                            it -> measure.of(
                                    it.run(),
                                    new WaveWindows(
                                            profile.of(it.run()), it.run().exact(), it.windowScale()),
                                    it.replaces(convention)));
            if (profile == ProfileKind.BASELINE) {
                table.synonym("computed " + name, profile + " " + name, meaning);
            }
        }
    }

    private static double width(Run run, WaveWindows windows, boolean otherwise) {
        return otherwise ? windows.contactWidthInWholeCells() * run.cellWidth() : windows.contactWidth();
    }

    private static Measure shockLocation(Tie tie) {
        return (run, windows, otherwise) -> {
            // Refuses a pattern whose right-hand wave is a fan.
            WaveName.RIGHT_SHOCK.in(run.exact());
            return windows.shockLocationError(pick(tie, otherwise));
        };
    }

    private static Tie pick(Tie tie, boolean otherwise) {
        return (tie == Tie.LEFT_CELL) != otherwise ? Tie.LEFT_CELL : Tie.RIGHT_CELL;
    }
}
