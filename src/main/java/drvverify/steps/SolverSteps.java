package drvverify.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.audit.bench.Leniency;
import drvverify.audit.bench.Units;
import drvverify.audit.bench.UntestableException;
import drvverify.audit.external.Placeholder;
import drvverify.gas.BadInputException;
import drvverify.gas.CellValues;
import drvverify.io.Numbers;
import drvverify.steps.runner.MySolver;
import drvverify.steps.runner.StepText;
import drvverify.study.Lab;
import drvverify.study.UsedSettings;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Steps that put the user's solver in place of our scheme. None of them can say which program that is. */
@API(status = INTERNAL)
public final class SolverSteps {

    private static final String FACTOR = "(densities|velocities|lengths) times (.+)";

    private final World world;

    public SolverSteps(World world) {
        this.world = world;
    }

    @Sentence(
            form = "my solver",
            meaning =
                    "the one named by --solver, in place of our scheme until a scheme is chosen; with none named, our robust scheme",
            example = "Given my solver")
    @Given("^my (?:own )?(?:solver|code)$")
    public void mySolver() {
        world.choose(
                new Choices.Choice("use of my solver", "", Setting.Part.MY_SOLVER, setup -> setup.mySolver = true));
    }

    @Sentence(
            form = "it is audited | it is audited, though it may be beyond a sound solver",
            meaning =
                    "puts the problem to my solver, on that solver's own terms; in the second form a breakdown is a limit, and is skipped",
            example = "When it is audited")
    @When("^it is audited(, though it may be beyond a sound solver)?$")
    public void audit(@Nullable String harsh) {
        turnTo(Units.SAME, harsh != null ? Leniency.ANY : Leniency.NONE);
    }

    @Sentence(
            form = "it is audited, though the solver may stop with an error of its own",
            meaning =
                    "audits the problem, and skips the test if the solver exits with an error; NaN or a hang is a failure",
            example = "When it is audited, though the solver may stop with an error of its own")
    @When("^it is audited, though the solver may stop with an error of its own$")
    public void auditUnlessItStops() {
        turnTo(Units.SAME, Leniency.OWN_STOP);
    }

    @Sentence(
            form = "it is audited with densities | velocities | lengths times X and ...",
            meaning = "audits the problem in other units",
            example = "When it is audited with densities times 1e-9")
    @When("^it is audited with (.+)$")
    public void auditIn(String factors) {
        Map<String, Double> given = new HashMap<>();
        for (String factor : StepText.listed(factors)) {
            if (!factor.matches(FACTOR)
                    || given.put(factor.replaceFirst(FACTOR, "$1"), Numbers.parse(factor.replaceFirst(FACTOR, "$2")))
                            != null) {
                throw new BadInputException(
                        "give each of densities, velocities and lengths at most once, as in \"densities times 1e-9 and lengths times 1000\"");
            }
        }
        turnTo(
                new Units(
                        given.getOrDefault("densities", 1.0),
                        given.getOrDefault("velocities", 1.0),
                        given.getOrDefault("lengths", 1.0)),
                Leniency.NONE);
    }

    private void turnTo(Units units, Leniency leniency) {
        Set<Setting.Part> parts =
                EnumSet.complementOf(EnumSet.of(Setting.Part.CLOSURE, Setting.Part.FILE, Setting.Part.SEARCH));
        world.turnTo(new Topic("an audit", parts, setup -> {
            if (!setup.mySolver || setup.solverClock != 1 || setup.cellValues != CellValues.POINT_VALUES) {
                throw new BadInputException(
                        "an audit is of your solver as it is; say \"Given my solver\" first, and set nothing of our scheme");
            }
            return use(world).experiment(world.evidence, setup.simulation(), units, leniency);
        }));
    }

    /** Where the scenario's runs are made. */
    static Lab lab(World world, Setup setup) {
        return setup.mySolver ? use(world).lab : world.workspace.lab();
    }

    /** Turns to the user's solver. A setting that cannot reach it is refused, so that it does not seem to have been tried. */
    private static MySolver use(World world) {
        MySolver mine = world.workspace.mine();
        mine.usedBy(world.evidence);
        UsedSettings received = mine.bench.settings();
        Predicate<Choices.Choice> lost = choice -> choice.setting
                .flatMap(Setting::isAmong)
                .filter(isAmong -> !isAmong.test(received))
                .isPresent();
        world.choices
                .since(Setting.Part.MY_SOLVER)
                .filter(choice -> choice.part == Setting.Part.SCHEME)
                .filter(lost)
                .findFirst()
                .ifPresent(choice -> {
                    throw new BadInputException(
                            "the " + choice.name + " belongs to our schemes, and has no effect on your solver");
                });
        // Of the grid, only the CFL number can fail to reach a solver.
        if (world.choices.stream()
                .filter(choice -> choice.part == Setting.Part.GRID)
                .anyMatch(lost)) {
            UntestableException.ifMissing(List.of(Placeholder.CFL));
        }
        return mine;
    }
}
