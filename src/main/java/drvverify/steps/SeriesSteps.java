package drvverify.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.io.SchemeText;
import drvverify.language.Grammar;
import drvverify.study.GivenResult;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.When;
import java.util.List;
import java.util.OptionalInt;
import org.apiguardian.api.API;

/** Steps that vary one setting. */
@API(status = INTERNAL)
public final class SeriesSteps {
    private final World world;

    public SeriesSteps(World world) {
        this.world = world;
    }

    @Sentence(
            form =
                    "it is run on N, N and N cells | it is run with the SETTING set to A, B and C | with the A, B and C fluxes",
            meaning =
                    "a series: a claim may speak of its order, extrapolated value, convergence index or trend, and any other must hold for each member",
            example = "When it is run on 100, 200 and 400 cells")
    @When("^(?:it is (?:run|solved)|we (?:run|solve) it) (?:on|with|at|for|until|to) (?!these )(.+)$")
    public void series(String text) {
        if (SchemeText.isSchemeOrParts(text)) {
            SchemeSteps.choices(text).forEach(world::choose);
        } else {
            begin(Sweep.parse(text));
        }
    }

    @Sentence(
            form = "it is run with these values, with a table",
            meaning = "a series, from one column that is headed by the setting",
            example = "When it is run with these values\n| CFL |\n| 0.2 |\n| 0.4 |")
    @When("^(?:it is (?:run|solved)|we (?:run|solve) it) (?:on|with)(?: these [a-z]+)?:?$")
    public void table(DataTable cells) {
        StepTable table = new StepTable(cells, "| cells |");
        table.requireOnly(List.of(OptionalInt.of(0)), "one: the setting that the series varies");
        begin(new Sweep(Setting.named(table.header.get(0)), table.map(row -> table.filled(row, 0))));
    }

    @Sentence(
            form = "the results A, B and C on N, N and N cells",
            meaning = "a series of grids from elsewhere, such as a publication; its one quantity is the result",
            example = "Given the results 0.96178, 0.96854 and 0.97050 on 100, 200 and 400 cells")
    @Given("^the results ([-+\\d].*) on (\\d.*) cells$")
    public void results(String values, String counts) {
        world.turnTo(Topic.fixed("the results", GivenResult.series(Grammar.listed(values), Grammar.listed(counts))));
    }

    private void begin(Sweep sweep) {
        if (sweep.values().size() == 1) {
            world.choose(Choices.Choice.of(sweep.setting(), sweep.values().get(0)));
        } else {
            world.sweep(sweep);
        }
    }
}
