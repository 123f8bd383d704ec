package drvverify.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.language.Grammar;
import drvverify.report.Figure;
import drvverify.report.Plots;
import drvverify.report.output.ProblemOutput;
import drvverify.study.GivenResult;
import drvverify.study.Run;
import drvverify.study.Series;
import drvverify.study.SnapshotSubject;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Steps that vary one setting, and plot a quantity against it. */
@API(status = INTERNAL)
public final class SeriesSteps {
    private final World world;

    public SeriesSteps(World world) {
        this.world = world;
    }

    @Sentence(
            form = "it is run on N, N and N cells | it is run with the SETTING set to A, B and C",
            meaning =
                    "a series: a claim may speak of its order, extrapolated value, convergence index or trend, and any other must hold for each member",
            example = "When it is run on 100, 200 and 400 cells")
    @When("^(?:it is (?:run|solved)|we (?:run|solve) it) (?:on|with|at|for|until|to) (?!these )(.+)$")
    public void series(String text) {
        String[] words = text.replaceFirst("^the ", "").split(" ", -1);
        for (int cut = words.length - 1; cut > 0; cut--) {
            String before = String.join(" ", Arrays.copyOfRange(words, 0, cut));
            String after = String.join(" ", Arrays.copyOfRange(words, cut, words.length));
            Optional<World.Sweep> sweep = Setting.find(before)
                    .map(setting ->
                            new World.Sweep(setting, Grammar.listed(after.replaceFirst("^(?:set to|of|=) ", ""))))
                    .or(() -> Setting.find(after).map(setting -> new World.Sweep(setting, Grammar.listed(before))));
            if (sweep.isPresent()) {
                begin(sweep.get());
                return;
            }
        }
        if (text.contains(" set to ")) {
            Setting.named(text.replaceFirst("^the ", "").replaceFirst(" set to .*", ""));
        }
        throw new BadInputException(
                "\"" + text
                        + "\" names no setting; write: it is run on 100 and 200 cells, or: it is run with the CFL set to 0.2 and 0.4");
    }

    @Sentence(
            form = "it is run with these values, with a table",
            meaning = "the same series, from one column that is headed by the setting",
            example = "When it is run with these values\n| CFL |\n| 0.2 |\n| 0.4 |")
    @When("^(?:it is (?:run|solved)|we (?:run|solve) it) (?:on|with)(?: these [a-z]+)?:?$")
    public void table(DataTable cells) {
        StepTable table = new StepTable(cells, "| cells |");
        table.requireOnly(List.of(OptionalInt.of(0)), "one: the setting that the series varies");
        begin(new World.Sweep(Setting.named(table.header.get(0)), table.map(row -> table.filled(row, 0))));
    }

    @Sentence(
            form = "the results A, B and C on N, N and N cells",
            meaning = "a series of grids from elsewhere, such as a publication; its one quantity is the result",
            example = "Given the results 0.96178, 0.96854 and 0.97050 on 100, 200 and 400 cells")
    @Given("^the results ([-+\\d].*) on (\\d.*) cells$")
    public void results(String values, String counts) {
        world.turnTo(Topic.fixed("the results", GivenResult.series(Grammar.listed(values), Grammar.listed(counts))));
    }

    @Sentence(
            form = "the report plots the QUANTITY over the series",
            meaning = "against the setting that the series varies, on log scales where they suit",
            example = "And the report plots the baseline density L1 error over the series")
    @Then("^the report plots the (?:(.+) over the series|(.+ error))$")
    public void plot(@Nullable String named, @Nullable String error) {
        String quantity = Objects.requireNonNull(named != null ? named : error);
        Series series = Series.of(world.plotted())
                .orElseThrow(() -> new BadInputException(
                        "there is no series to plot; first say: When it is run on 100, 200 and 400 cells"));
        double[] values = Grammar.along(series, quantity, world.workspace.expected(), world.named);
        List<List<String>> rows = new ArrayList<>(List.of(List.of(series.setting(), quantity)));
        IntStream.range(0, values.length)
                .forEach(i -> rows.add(List.of(series.members().get(i).value(), Digits.of(values[i], 7))));
        String content = quantity + " against the " + series.setting();
        world.evidence.addTable("The " + content, rows);
        String drawn = content
                + sharedBy(
                                series,
                                run -> run.isUserSolver()
                                        ? "my solver"
                                        : run.method().scheme().scheme())
                        .map(scheme -> ", by " + scheme)
                        .orElse("")
                + sharedBy(series, run -> run.simulation().cells())
                        .map(cells -> " on " + cells + " cells")
                        .orElse("");
        Figure figure = series.numbers()
                .map(x -> Plots.series(drawn, series.setting(), x, quantity, Map.of(quantity, values)))
                .orElseGet(() -> Plots.choices(
                        drawn,
                        series.setting(),
                        series.members().stream().map(Series.Member::value).toList(),
                        quantity,
                        values));
        world.evidence.add(figure.named(problemOf(series)));
    }

    /** The name or the states of the problem, where all the members share them. */
    private Optional<String> problemOf(Series series) {
        return series.members().get(0).subject() instanceof SnapshotSubject
                ? world.setup.title()
                : sharedBy(series, run -> ProblemOutput.states(run.simulation().problem()))
                        .map(states -> world.setup.title().orElse(states));
    }

    /** What all the runs of a series have in common, if they do. */
    private static <T> Optional<T> sharedBy(Series series, Function<Run, T> property) {
        List<T> values = series.members().stream()
                .map(Series.Member::subject)
                .filter(Run.class::isInstance)
                .map(Run.class::cast)
                .map(property)
                .distinct()
                .toList();
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    private void begin(World.Sweep sweep) {
        if (sweep.values().size() == 1) {
            world.choose(Choices.Choice.of(sweep.setting(), sweep.values().get(0)));
        } else {
            world.sweep(sweep);
        }
    }
}
