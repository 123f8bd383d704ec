package drvverify.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Require;
import drvverify.io.Numbers;
import drvverify.language.Grammar;
import drvverify.language.names.QuantityNames;
import drvverify.report.Figure;
import drvverify.report.Plots;
import drvverify.report.output.ProblemOutput;
import drvverify.study.Run;
import drvverify.study.Series;
import drvverify.study.SnapshotSubject;
import drvverify.study.quantity.Kind;
import io.cucumber.java.en.Then;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Steps that plot a quantity against the grid, or against another setting. */
@API(status = INTERNAL)
public final class SeriesPlotSteps {
    private final World world;

    public SeriesPlotSteps(World world) {
        this.world = world;
    }

    @Sentence(
            form = "the report plots the QUANTITY over the series",
            meaning = "against the setting that the series varies, on log scales where they suit",
            example = "And the report plots the baseline density L1 error over the series")
    @Then("^the report plots the (?:(.+) over the series|(.+ error))$")
    public void overTheSeries(@Nullable String named, @Nullable String error) {
        String quantity = Objects.requireNonNull(named != null ? named : error);
        Series series = Series.of(world.plotted()).orElseThrow(SeriesPlotSteps::noSeries);
        if (series.numbers().isPresent()) {
            draw(quantity, Map.of(quantity, series), List.of());
            return;
        }
        double[] values = values(quantity, series);
        addTable(quantity, series, Map.of(quantity, values));
        world.evidence.add(Plots.choices(
                        content(quantity, List.of(series)),
                        series.setting(),
                        series.members().stream().map(Series.Member::value).toList(),
                        quantity,
                        values)
                .named(problemOf(List.of(series))));
    }

    @Sentence(
            form =
                    "the report plots the QUANTITY [on N, N and N cells] [for the A, B and C schemes] [with slopes P and P]",
            meaning =
                    "a convergence plot with a line for each scheme, flux or other value; without \"for\", for each member of the series. An error gets the nearest reference slopes unless they are given",
            example =
                    "And the report plots the baseline density L1 error on 50, 100 and 200 cells for the minmod and MC limiters")
    @Then(
            "^the report plots the (?!(?:density|velocity|pressure|internal energy)(?: on a log scale)? (?:for|of|with|between) |.* for the problems? |.*(?: over the series| error)$)(?=.* (?:on \\d.* cells|(?:for|of) the .*(?:scheme|flux|limiter|integrator)|for the |slopes? ))(.+?)(?: on (\\d.*?) cells| over the series)?(?: (?:for|of(?= the [^ ]*(?:schemes|fluxes|limiters|integrators) )) (the .+?))?(?: on (\\d.*?) cells)?(?:,? with (?:the |an? )?(?:reference )?slopes? (?:of )?(.+))?$")
    public void convergence(
            String quantity,
            @Nullable String grids,
            @Nullable String lines,
            @Nullable String gridsAfter,
            @Nullable String slopes) {
        Optional<List<String>> cells =
                Optional.ofNullable(grids != null ? grids : gridsAfter).map(Grammar::listed);
        Optional<Sweep> each = Optional.ofNullable(lines)
                .map(Sweep::parse)
                .or(() -> world.sweep()
                        .filter(sweep -> !sweep.isOfGrids() && (cells.isPresent() || !sweep.isOfNumbers())));
        Map<String, Series> curves = new LinkedHashMap<>();
        if (each.isEmpty() && cells.isEmpty()) {
            curves.put(quantity, Series.of(world.subject()).orElseThrow(SeriesPlotSteps::noSeries));
        } else {
            Sweep along = cells.map(counts -> new Sweep(Setting.CELLS, counts))
                    .or(() -> world.sweep().filter(Sweep::isOfNumbers))
                    .orElseThrow(
                            () -> new BadInputException(
                                    "the plot needs a series of numbers for its x axis; after the quantity, add for example: on 100, 200 and 400 cells"));
            if (each.filter(sweep -> sweep.setting().equals(along.setting())).isPresent()) {
                throw new BadInputException(
                        "the plot varies the " + along.setting().name() + " both along its axis and from line to line");
            }
            each.ifPresentOrElse(
                    sweep -> sweep.values()
                            .forEach(value -> curves.put(
                                    sweep.label(value),
                                    world.series(along, List.of(Choices.Choice.of(sweep.setting(), value))))),
                    () -> curves.put(quantity, world.series(along, List.of())));
            each.ifPresent(world::markUsed);
        }
        curves.values().forEach(world::plots);
        draw(
                quantity,
                curves,
                slopes == null
                        ? List.of()
                        : Grammar.listed(slopes).stream()
                                .map(slope -> Require.inRange("a slope", Math.abs(Numbers.parse(slope)), 0, 12))
                                .toList());
    }

    private static BadInputException noSeries() {
        return new BadInputException("there is no series to plot; first say: When it is run on 100, 200 and 400 cells");
    }

    /** The series all have the same numbers. */
    private void draw(String quantity, Map<String, Series> curves, List<Double> slopes) {
        List<Series> all = List.copyOf(curves.values());
        Series first = all.get(0);
        Map<String, double[]> values = new LinkedHashMap<>();
        curves.forEach((name, series) -> values.put(name, values(quantity, series)));
        addTable(quantity, first, values);
        double[] x = first.numbers()
                .orElseThrow(() -> new BadInputException(
                        "slopes need a series of numbers, and this one is of the " + first.setting()));
        boolean converges = Arrays.stream(x).allMatch(value -> value > 0)
                && (!slopes.isEmpty()
                        || (first.isOfGrids()
                                && QuantityNames.resolve(quantity).nature().kind() == Kind.ERROR));
        Figure figure = converges
                ? Plots.withSlopes(
                        content(quantity, all), first.setting(), x, first.isOfGrids(), quantity, values, slopes)
                : Plots.series(content(quantity, all), first.setting(), x, quantity, values);
        world.evidence.add(figure.named(problemOf(all)));
    }

    /** NaN for a run that broke down. */
    private double[] values(String quantity, Series series) {
        return Grammar.along(series, quantity, world.workspace.expected(), world.named);
    }

    private void addTable(String quantity, Series series, Map<String, double[]> values) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(series.setting()), values.keySet().stream())
                .toList());
        IntStream.range(0, series.members().size())
                .forEach(i -> rows.add(Stream.concat(
                                Stream.of(series.members().get(i).value()),
                                values.values().stream()
                                        .map(line -> Double.isNaN(line[i]) ? "no value" : Digits.of(line[i], 7)))
                        .toList()));
        world.evidence.addTable("The " + quantity + " against the " + series.setting(), rows);
    }

    private static String content(String quantity, List<Series> all) {
        return quantity + " against the " + all.get(0).setting()
                + sharedBy(all, Run::solverTitle)
                        .map(scheme -> ", by " + scheme)
                        .orElse("")
                + sharedBy(all, run -> run.simulation().cells())
                        .map(cells -> " on " + cells + " cells")
                        .orElse("");
    }

    /** The name or the states of the problem, where all the members share them. */
    private Optional<String> problemOf(List<Series> all) {
        return all.get(0).members().get(0).subject() instanceof SnapshotSubject
                ? world.setup.title()
                : sharedBy(all, run -> ProblemOutput.states(run.simulation().problem()))
                        .map(states -> world.setup.title().orElse(states));
    }

    /** What all the runs have in common, if they do. */
    private static <T> Optional<T> sharedBy(List<Series> all, Function<Run, T> property) {
        List<T> values = all.stream()
                .flatMap(series -> series.members().stream())
                .map(Series.Member::subject)
                .filter(Run.class::isInstance)
                .map(Run.class::cast)
                .map(property)
                .distinct()
                .toList();
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }
}
