package drvverify.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Interval;
import drvverify.gas.Mesh;
import drvverify.io.Names;
import drvverify.io.Numbers;
import drvverify.io.ProblemDraft;
import drvverify.language.names.QuantityNames;
import drvverify.measure.Variable;
import drvverify.report.Figure;
import drvverify.report.Plots;
import drvverify.steps.runner.StepText;
import drvverify.study.Run;
import drvverify.study.SnapshotSubject;
import drvverify.study.quantity.Scale;
import io.cucumber.java.en.Then;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Steps that add a figure to the report. */
public final class PlotSteps {
    private final World world;

    public PlotSteps(World world) {
        this.world = world;
    }

    @Sentence(
            form = "the report plots the VARIABLE [on a log scale]",
            meaning =
                    "density, velocity, pressure or internal energy: the reference, the scheme and, for a shock tube, the reconstruction; in a series of schemes or grids, each member",
            example = "And the report plots the density")
    @Then("^the report plots the (density|velocity|pressure|internal energy)( on a log scale)?$")
    public void profile(String variable, @Nullable String logarithmic) {
        Optional<Sweep> series = world.sweep()
                .filter(sweep -> Set.of(Setting.Part.SCHEME, Setting.Part.GRID)
                        .contains(sweep.setting().part()));
        if (series.isPresent() && world.isOfOurRuns()) {
            compare(variable, logarithmic != null, series.get(), Optional.empty(), Optional.empty());
            return;
        }
        add(Plots.run(world.run(), List.of(variable(variable)), logarithmic != null));
    }

    @Sentence(
            form = "the report plots the DRVs",
            meaning = "the three filtered DRVs under the density, with the exact waves or the wave groups marked",
            example = "And the report plots the DRVs")
    @Then("^the report plots the (?:filtered )?(?:DRVs|DRV spikes|wave groups)$")
    public void spikes() {
        if (world.current() instanceof SnapshotSubject snapshot
                && snapshot.grouped().isPresent()) {
            // A snapshot's groups are always plotted.
            world.plotted();
            return;
        }
        add(Plots.spikes(world.run()));
    }

    @Sentence(
            form = "the report plots the VARIABLE of the schemes A, B and C",
            meaning = "several schemes beside the reconstruction",
            example = "And the report plots the density of the schemes weno5 and first-order")
    @Then("^the report plots the (density|velocity|pressure|internal energy) of the schemes (.+)$")
    public void schemes(String variable, String names) {
        compare(variable, false, Sweep.parse("schemes " + names), Optional.of(world.run()), Optional.empty());
    }

    @Sentence(
            form =
                    "the report plots the VARIABLE [on a log scale] [between x = A and x = B] for the A, B and C schemes | fluxes | limiters",
            meaning = "one named profile for each, or for each value of another setting of the scheme or the grid",
            example = "And the report plots the density for the HLL and HLLC fluxes")
    @Then(
            "^the report plots the (density|velocity|pressure|internal energy)( on a log scale)?(?: between x ?= ?(\\S+) and x ?= ?(\\S+))? (?!of the schemes )(?:for|of|with) (?!.* for the problems? |.*(?: over the series| error)$)(.+?)( on a log scale)?$")
    @API(status = INTERNAL)
    public void several(
            String variable,
            @Nullable String logarithmic,
            @Nullable String from,
            @Nullable String to,
            String values,
            @Nullable String logarithmicAfter) {
        compare(
                variable,
                logarithmic != null || logarithmicAfter != null,
                Sweep.parse(values),
                Optional.empty(),
                from == null || to == null
                        ? Optional.empty()
                        : Optional.of(new Interval(Numbers.parse(from), Numbers.parse(to))));
    }

    /** @param sharpened the run whose reconstruction is drawn too */
    private void compare(
            String variable, boolean logarithmic, Sweep sweep, Optional<Run> sharpened, Optional<Interval> detail) {
        Map<String, Run> runs = new LinkedHashMap<>();
        world.members(sweep).forEach((label, subject) -> {
            if (!(subject instanceof Run run)) {
                throw new BadInputException("only runs can be compared in a plot of profiles");
            }
            world.plots(run);
            runs.put(label, run);
        });
        Mesh mesh = runs.values().iterator().next().simulation().mesh();
        if (detail.filter(part ->
                        part.start() < mesh.start() || part.end() > mesh.end() || part.length() < mesh.meanWidth())
                .isPresent()) {
            throw new BadInputException(
                    "the stretch to enlarge must span a cell or more from left to right, and lie in the domain, "
                            + Digits.exact(mesh.start()) + " to " + Digits.exact(mesh.end()));
        }
        add(Plots.comparison(runs, sharpened, variable(variable), logarithmic, detail));
    }

    @Sentence(
            form = "the report plots the QUANTITY on N, N and N cells for the problems A, B and C",
            meaning = "a grid study, on log scales",
            example =
                    "And the report plots the largest refined error on 100 and 200 cells for the problems sod and lax")
    @Then("^the report plots the (.+) on (.+) cells for the problems? (.+)$")
    public void gridStudy(String quantity, String resolutions, String problems) {
        world.plotsNamedProblems();
        double[] cells = StepText.listed(resolutions).stream()
                .mapToDouble(Numbers::parse)
                .toArray();
        Map<String, double[]> values = new LinkedHashMap<>();
        for (String name : StepText.listed(problems)) {
            values.put(name, sweep(name, cells, quantity));
        }
        boolean isLength = QuantityNames.resolve(quantity).nature().scale() == Scale.LENGTH;
        world.evidence.add(Plots.convergence(
                quantity,
                cells,
                values,
                isLength ? sweep(StepText.listed(problems).get(0), cells, "cell width") : new double[0]));
    }

    private void add(Figure ofTheRun) {
        world.evidence.add(ofTheRun.named(world.setup.title()));
    }

    private double[] sweep(String problem, double[] cells, String quantity) {
        ProblemDraft draft = new ProblemDraft().named(world.workspace.expected().problem(problem));
        return Arrays.stream(cells)
                .map(count -> Statement.number(SolverSteps.lab(world, world.setup)
                        .run(draft.cells(count).simulation(), world.setup.method(draft.defaultClosure()))
                        .measure(quantity)))
                .toArray();
    }

    private static Variable variable(String name) {
        return Names.choose("variable", name, List.of(Variable.values()));
    }
}
