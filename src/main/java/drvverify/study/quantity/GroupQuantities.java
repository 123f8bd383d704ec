package drvverify.study.quantity;

import drvverify.drv.groups.WaveGroups;
import drvverify.gas.BadInputException;
import drvverify.study.Feedback;
import drvverify.study.GroupScore;
import drvverify.study.Run;
import drvverify.study.UndefinedQuantityException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What a scenario can ask about wave groups and feedback. */
final class GroupQuantities {
    private enum Ordinal {
        FIRST,
        SECOND,
        THIRD,
        FOURTH,
        LAST;

        int indexAmong(int count) {
            return switch (this) {
                case FIRST -> 0;
                case SECOND -> 1;
                case THIRD -> 2;
                case FOURTH -> 3;
                case LAST -> count - 1;
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private GroupQuantities() {}

    static QuantityTable ofGroups() {
        QuantityTable table = new QuantityTable("wave groups, of a run or a snapshot", Facet.GROUPS);
        table.declare(Facet.GROUPS, Nature.COUNT, "groups that the guard accepted", Input.GROUPS)
                .number("group count", groups -> groups.accepted().size());
        table.declare(Facet.GROUPS, Nature.COUNT, "regions in which the gas varies, and is left as it is", Input.GROUPS)
                .number("refused region count", groups -> groups.refused().size());
        for (Ordinal ordinal : Ordinal.values()) {
            table.declare(
                            Facet.GROUPS,
                            Nature.LENGTH,
                            "where conservation places the interface of an accepted group, counted from the left",
                            Input.GROUPS)
                    .number(
                            ordinal + " group interface",
                            groups -> group(groups, ordinal).solution().origin());
            table.word(
                    Facet.GROUPS,
                    ordinal + " group pattern",
                    "of an accepted group",
                    QuantityTable.PATTERNS.subList(0, 7),
                    groups -> group(groups, ordinal).pattern(),
                    Input.GROUPS);
        }
        return table;
    }

    static QuantityTable ofRun() {
        QuantityTable table = new QuantityTable("a run with wave groups or feedback", Facet.RUN);
        table.declare(
                        Facet.RUN,
                        Nature.CELL_ERROR,
                        "of the wave groups, if there is one for each interface",
                        Input.GROUPS)
                .number("largest interface error in cells", GroupQuantities::interfaceError);
        table.declare(Facet.RUN, Nature.COUNT, "of the problem")
                .number(
                        "interface count",
                        run -> run.simulation().problem().initial().interfaces().size());
        table.declare(Facet.RUN, Nature.COUNT, "groups that feedback replaced, summed over its times", Input.SOLVE)
                .number("feedback group count", run -> feedback(run).replacedGroups());
        table.declare(
                        Facet.RUN,
                        Nature.NUMBER,
                        "the largest relative change of total mass, momentum or energy in one replacement",
                        Input.SOLVE)
                .number("largest feedback change", run -> feedback(run).largestDefect());
        table.declare(
                        Facet.RUN,
                        Nature.COUNT,
                        "cells times time steps: a cost that does not depend on the clock",
                        Input.SOLVE)
                .number(
                        "cell update count",
                        run -> (double) run.simulation().cells()
                                * run.solution().steps());
        return table;
    }

    private static double interfaceError(Run run) {
        double error = GroupScore.interfaceError(run);
        if (Double.isNaN(error)) {
            throw new UndefinedQuantityException(
                    run.groups().accepted().size() + " groups were accepted, which is not one for each interface");
        }
        return error;
    }

    private static Feedback feedback(Run run) {
        if (run.method().feedback().isEmpty()) {
            throw new BadInputException("this run has no feedback; add \"the feedback times set to T, T and T\"");
        }
        return run.feedback();
    }

    private static WaveGroups.Group group(WaveGroups groups, Ordinal ordinal) {
        List<WaveGroups.Group> accepted = groups.accepted();
        int index = ordinal.indexAmong(accepted.size());
        if (index < 0 || index >= accepted.size()) {
            throw new UndefinedQuantityException("there is no " + ordinal + " group, since the guard accepted "
                    + accepted.size()
                    + groups.reasons().stream().map(reason -> "; " + reason).collect(Collectors.joining()));
        }
        return accepted.get(index);
    }
}
