package drvverify.cli;

import drvverify.gas.BadInputException;
import drvverify.gas.Region;
import drvverify.io.Numbers;
import drvverify.io.ProblemDraft;
import drvverify.io.ProblemText;
import drvverify.io.Problems;
import drvverify.riemann.Side;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that state a problem. */
final class ProblemOptions {
    @Option(
            names = "--problem",
            paramLabel = "NAME",
            description = "Such as sod or shu-osher; \"drv-verify problems\" lists them. Other options override it.")
    private @Nullable String name;

    @Option(names = "--left", paramLabel = "RHO,U,P", description = "The left state; 0,0,0 is a vacuum.")
    private @Nullable Region left;

    @Option(names = "--right", paramLabel = "RHO,U,P", description = "The right state.")
    private @Nullable Region right;

    @Option(
            names = "--states",
            paramLabel = "RHO,U,P;...",
            description =
                    "Any number of states from left to right. A value may be a formula in x, as in \"1 + 0.2 sin(2 pi x),1,1\".")
    private @Nullable String states;

    @Option(names = "--gamma", paramLabel = "G", description = "The ratio of specific heats, such as 1.4 or 5/3.")
    private @Nullable Double gamma;

    @Option(names = "--gamma-right", paramLabel = "G", description = "That of the right state, if it differs.")
    private @Nullable Double gammaRight;

    @Option(names = "--p-inf-left", paramLabel = "P", description = "Makes the left state a stiffened gas.")
    private @Nullable Double pInfLeft;

    @Option(names = "--p-inf-right", paramLabel = "P", description = "Makes the right state a stiffened gas.")
    private @Nullable Double pInfRight;

    @Option(names = "--energy", paramLabel = "E", description = "Released at the left end, as in Sedov's blast.")
    private @Nullable Double energy;

    @Option(names = "--time", paramLabel = "T", description = "The final time.")
    private @Nullable Double time;

    @Option(names = "--interface", paramLabel = "X", description = "Where the states meet at time 0.")
    private @Nullable Double interfaceAt;

    @Option(names = "--interfaces", paramLabel = "X,X", description = "The same, for more than two states.")
    private @Nullable String interfaces;

    @Option(
            names = "--boundary",
            paramLabel = "B",
            description = "transmissive, reflecting, periodic or fixed; or LEFT,RIGHT.")
    private @Nullable String boundary;

    @Option(names = "--geometry", paramLabel = "G", description = "planar, cylindrical or spherical.")
    private @Nullable String geometry;

    @Option(names = "--domain", paramLabel = "A,B", description = "The ends of the domain. A snapshot has its own.")
    private @Nullable String domain;

    @Option(names = "--cells", paramLabel = "N", description = "From 8 to 1000000. A snapshot has its own.")
    private @Nullable Double cells;

    @Option(names = "--cfl", paramLabel = "C", description = "The CFL number of a run.")
    private @Nullable Double cfl;

    ProblemDraft draft() {
        requireNotBoth("--states", states, "--left and --right", left != null ? left : right);
        requireNotBoth("--interface", interfaceAt, "--interfaces", interfaces);
        ProblemDraft draft = new ProblemDraft();
        apply(name, value -> draft.named(Problems.bundled().named(value)));
        read("--states", states, text -> draft.regions(ProblemText.regions(text)));
        apply(left, region -> draft.outermost(Side.LEFT, region));
        apply(right, region -> draft.outermost(Side.RIGHT, region));
        apply(gamma, draft::gamma);
        apply(gammaRight, draft::gammaRight);
        apply(pInfLeft, value -> draft.pInf(Side.LEFT, value));
        apply(pInfRight, value -> draft.pInf(Side.RIGHT, value));
        apply(energy, draft::energy);
        apply(time, draft::time);
        apply(interfaceAt, draft::interfaceAt);
        read("--interfaces", interfaces, text -> draft.interfaces(ProblemText.positions(text)));
        apply(boundary, text -> draft.boundaries(ProblemText.boundaries(text)));
        apply(geometry, text -> draft.geometry(ProblemText.geometry(text)));
        apply(domain, text -> {
            double[] ends = Numbers.parseList(text, "domain start", "domain end");
            draft.domain(ends[0], ends[1]);
        });
        apply(cells, draft::cells);
        apply(cfl, draft::cfl);
        return draft;
    }

    private static <T> void apply(@Nullable T value, Consumer<T> use) {
        if (value != null) {
            use.accept(value);
        }
    }

    /** Applies an option, and names it in any complaint. */
    private static void read(String option, @Nullable String text, Consumer<String> use) {
        try {
            apply(text, use);
        } catch (BadInputException e) {
            throw e.at(option);
        }
    }

    private static void requireNotBoth(String one, @Nullable Object first, String other, @Nullable Object second) {
        if (first != null && second != null) {
            throw new BadInputException("give " + one + " or " + other + ", not both");
        }
    }
}
