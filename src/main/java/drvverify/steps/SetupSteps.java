package drvverify.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Boundary;
import drvverify.gas.Region;
import drvverify.io.NamedProblem;
import drvverify.io.Names;
import drvverify.io.ProblemText;
import drvverify.riemann.Side;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.After;
import io.cucumber.java.Scenario;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Steps that choose a problem and a method. */
public final class SetupSteps {
    private final World world;

    public SetupSteps(World world) {
        this.world = world;
    }

    @Sentence(
            form = "the NAME problem",
            meaning = "a row of problems.csv; also \"the NAME shock tube\" and \"Toro's test N\"",
            example = "Given the severe expansion problem")
    @Given(
            "^(?:the |(?=Toro|\\p{Lu}\\S*['\u2019]s ))(?!reading that |report plots |.* (?:is|matches|set to|down on|up on|final time on) )([^\"]+(?= problem)|[^\"]+ shock tube|Toro\\S* test \\d)(?: problem)?$")
    public void problem(String name) {
        NamedProblem problem = world.workspace.expected().problem(name);
        if (world.choices.wasUsed(Setting.Part.STATES)) {
            throw new BadInputException("the states that this scenario gave would stand in place of those of " + name
                    + "; name the problem before the states, or in a scenario of its own");
        }
        world.ignored.warnOfWhatStands(name, world.setup.problemName);
        world.choose(new Choices.Choice(Choices.PROBLEM, name, Setting.Part.NAMED_PROBLEM, setup -> {
            setup.problem.named(problem);
            setup.problemName = name;
        }));
    }

    @Sentence(
            form = "the states (RHO, U, P) and (RHO, U, P) | the states (...), (...) and (...) split at X and X",
            meaning = "a problem of your own, from left to right; a value may be a formula in x",
            example = "Given the states (1, 0, 1) and (1/8, 0, 0.1)")
    @Given("^the states? (\\(.*\\))(?: split at (.+))?$")
    public void regions(String states, @Nullable String interfaces) {
        choose(ProblemText.regions(states));
        if (interfaces != null) {
            set("interfaces", interfaces);
        }
    }

    @Sentence(
            form = "the states | the states split at X and X, with a table",
            meaning =
                    "a row for each state, from left to right, under the columns density, velocity and pressure; a column \"side\" may say left and right, or a column \"from\" where each begins",
            example =
                    "Given the states\n| side | density | velocity | pressure |\n| left | 1 | 0 | 1 |\n| right | 0.125 | 0 | 0.1 |")
    @Given("^the (?:initial )?states(?: split at (.+?))?:?$")
    public void table(@Nullable String interfaces, DataTable table) {
        StateTable states = new StateTable(table);
        choose(states.regions());
        states.interfaces().ifPresent(positions -> {
            if (interfaces != null) {
                throw new BadInputException("the interfaces are given both in the step and in its table");
            }
            set("interfaces", positions);
        });
        if (interfaces != null) {
            set("interfaces", interfaces);
        }
    }

    private void choose(List<Region> regions) {
        if (regions.size() > 1
                && regions.stream()
                        .allMatch(region -> region.constant()
                                .filter(state -> state.pressure() == 0 && state.velocity() > 0)
                                .isPresent())) {
            world.warn(
                    "every state has a pressure of 0 and moves to the right; a state is (density, velocity, pressure), in that order");
        }
        world.choose(new Choices.Choice(
                "choice of states", "", Setting.Part.STATES, setup -> setup.problem.regions(regions)));
    }

    /** The released form of {@link #regions}, which no step calls. */
    public void states(String left, String right) {
        regions(left + " and " + right, null);
    }

    @Sentence(
            form = "the density FORMULA with velocity FORMULA and pressure FORMULA",
            meaning = "initial data as numbers, or formulas in x",
            example = "Given the density 1 + 0.2 sin(2 pi x) with velocity 1 and pressure 1")
    @Given("^the density (.+?),? with velocity (.+?),? and pressure (.+)$")
    public void formulas(String density, String velocity, String pressure) {
        choose(List.of(ProblemText.region(density, velocity, pressure)));
    }

    @Sentence(
            form = "periodic | transmissive | reflecting | fixed boundaries",
            meaning = "both ends; \"reflecting walls\" says the same as \"reflecting boundaries\"",
            example = "Given periodic boundaries")
    @Given("^(periodic|transmissive|reflecting|reflective|outflow|fixed) (?:boundaries|boundary conditions|ends)$")
    public void boundaries(String kind) {
        set("boundaries", kind);
    }

    @Sentence(
            form = "reflecting walls | a wall on the left | a wall on the right",
            meaning = "walls at both ends, or at one",
            example = "Given a wall on the right")
    @Given(
            "^(?:(?:reflecting |reflective |solid )?walls(?: at both ends)?|a (?:reflecting )?wall (?:on|at) the (left|right)(?: end)?)$")
    public void walls(@Nullable String side) {
        if (side == null) {
            boundaries("reflecting");
            return;
        }
        Side end = Names.choose("side", side, List.of(Side.values()));
        world.choose(new Choices.Choice(
                end + " wall", "", Setting.Part.PROBLEM, setup -> setup.problem.boundary(end, Boundary.REFLECTING)));
    }

    @Sentence(
            form = "planar | cylindrical | spherical geometry",
            meaning = "for exact solutions and snapshots; our schemes are planar",
            example = "Given planar geometry")
    @Given("^(planar|cylindrical|spherical) (?:geometry|symmetry)$")
    public void geometry(String kind) {
        set("geometry", kind);
    }

    @Sentence(
            form = "the NAME problem on N cells",
            meaning = "both at once",
            example = "Given the Lax problem on 200 cells")
    @Given(
            "^(?:the |(?=Toro|\\p{Lu}\\S*['\u2019]s ))(?!reading that |report plots |.* (?:is|matches|set to|down on|up on|final time on) )([^\"]+(?= problem)|[^\"]+ shock tube|Toro\\S* test \\d)(?: problem)? (?:on|with) (\\S+) cells$")
    public void problemOn(String name, String count) {
        problem(name);
        cells(count);
    }

    @Sentence(
            form = "its mirror image",
            meaning = "reflects the problem about the middle of its domain",
            example = "Given its mirror image")
    @Given("^its mirror image$")
    public void mirror() {
        world.choose(new Choices.Choice("mirror image", "", Setting.Part.PROBLEM, setup -> setup.mirrored ^= true));
    }

    @Sentence(form = "N cells", meaning = "the resolution", example = "Given 200 cells")
    @Given("^(\\S+) cells$")
    public void cells(String count) {
        set("cells", count);
    }

    @Sentence(
            form = "the NAME scheme | closure | detector",
            meaning = "short for setting one of these",
            example = "Given the exact closure")
    @Given("^the (\\S+) (scheme|closure|detector)$")
    public void choose(String value, String setting) {
        set(setting, value);
    }

    @Sentence(
            form = "the method without the PART | without the PART and the PART",
            meaning =
                    "takes a stage or a marker away, in place of any that were taken before; see the setting \"removed parts\"",
            example = "Given the method without the fan marker")
    @Given("^the method without (.+)$")
    @API(status = INTERNAL)
    public void without(String parts) {
        set("removed parts", parts);
    }

    @Sentence(
            form = "the SETTING set to VALUE",
            meaning = "any of the settings below; it stands for the rest of the scenario",
            example = "Given the spike threshold set to 0.10")
    @Given("^the (?!reading that |report plots )([^\"]+?) (?:is )?set to (.+)$")
    public void set(String setting, String value) {
        world.choose(Choices.Choice.of(Setting.named(setting), value));
    }

    @Sentence(
            form = "SETTING = VALUE | a SETTING of VALUE",
            meaning = "short for setting it; also t, N, final time and CFL number",
            example = "Given gamma = 5/3")
    @Given(
            "^(?:(?!the |for |we |instead |this |it |an? )([^\" =\\d][^\"=]*?) ?= ?(.+)|an? ([A-Za-z_ -]+?) of ([^A-Za-z]\\S*|[(\\[][^)]*[)\\]])(?: and an? ([A-Za-z_ -]+?) of (.+))?)$")
    public void setBriefly(
            @Nullable String name,
            @Nullable String value,
            @Nullable String first,
            @Nullable String firstValue,
            @Nullable String second,
            @Nullable String secondValue) {
        if (name != null
                && Setting.find(name).isEmpty()
                && SetupGuesses.in(name + " = " + value).size() > 1) {
            throw Suggestions.adding(new BadInputException("\"" + name + "\" is no setting"), name + " = " + value);
        }
        setIfGiven(name, value);
        setIfGiven(first, firstValue);
        setIfGiven(second, secondValue);
    }

    @Sentence(
            form = "the domain from A to B | the interface at x = X | the SETTING VALUE",
            meaning = "short for setting the domain, the interface, the time, gamma or the CFL number",
            example = "Given the domain from 0 to 2")
    @Given(
            "^the (domain|interface|diaphragm|(?:final |end )?time|gamma|CFL(?: number)?) (?:of |at (?:x ?= ?)?|(?=from |[-\\[\\d]))((?:from )?[-+\\[\\]\\d.,;/ ]+?(?:e[-+]?\\d+)?(?: to \\S+)?|from x ?= ?\\S+ to .+)$")
    @API(status = INTERNAL)
    public void setPlainly(String setting, String value) {
        set(setting, value);
    }

    private void setIfGiven(@Nullable String setting, @Nullable String value) {
        if (setting != null && value != null) {
            set(setting, value);
        }
    }

    @Sentence(
            form = "this is called \"NAME\"",
            meaning = "keeps the current run, snapshot or experiment for a later comparison",
            example = "When this is called \"coarse\"")
    @When("^this is called \"([^\"]+)\"$")
    public void name(String name) {
        if (world.named.put(name, world.current()) != null) {
            world.warn("\"" + name
                    + "\" already names an earlier run, which is now forgotten; give this one another name");
        }
    }

    @After(order = 1)
    public void requireAllHeeded(Scenario scenario) {
        if (scenario.getStatus() == io.cucumber.java.Status.PASSED) {
            world.requireAllUsed();
        }
    }
}
