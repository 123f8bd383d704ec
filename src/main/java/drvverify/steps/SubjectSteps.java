package drvverify.steps;

import drvverify.drv.Closure;
import drvverify.drv.groups.Groups;
import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import drvverify.io.AtomicFile;
import drvverify.io.Numbers;
import drvverify.io.ProfileCsv;
import drvverify.io.SnapshotReader;
import drvverify.report.Plots;
import drvverify.report.SearchReport;
import drvverify.report.SnapshotReport;
import drvverify.report.Warning;
import drvverify.steps.runner.StepPlace;
import drvverify.steps.runner.StepText;
import drvverify.study.BurgersLayer;
import drvverify.study.GroupedSnapshot;
import drvverify.study.Method;
import drvverify.study.ModelSpikes;
import drvverify.study.Outcome;
import drvverify.study.Run;
import drvverify.study.Search;
import drvverify.study.SearchResult;
import drvverify.study.Series;
import drvverify.study.Sharpened;
import drvverify.study.SmoothFlows;
import drvverify.study.SnapshotSubject;
import drvverify.study.SolverCheck;
import drvverify.study.Subject;
import drvverify.study.quantity.Measurement;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Steps that turn from the run to something else: snapshots, a search or an experiment. */
public final class SubjectSteps {
    private static final Set<Setting.Part> SNAPSHOT_PARTS = Set.of(
            Setting.Part.STATES,
            Setting.Part.NAMED_PROBLEM,
            Setting.Part.PROBLEM,
            Setting.Part.CLOSURE,
            Setting.Part.FILE);

    /** A search draws its own problems and grids. */
    private static final Set<Setting.Part> SEARCH_PARTS =
            Set.of(Setting.Part.SCHEME, Setting.Part.MY_SOLVER, Setting.Part.CLOSURE, Setting.Part.SEARCH);

    private final World world;
    private final List<Path> inputs = new ArrayList<>();

    public SubjectSteps(World world) {
        this.world = world;
    }

    @Sentence(
            form = "the snapshot \"FILE\" | the snapshots \"FILE\", \"FILE\", ...",
            meaning = "a solver's output, held against the problem as check does",
            example = "Given the snapshot \"out/sod.tab\"")
    @Given("^the snapshots? (\".+\")$")
    public void snapshots(String names) {
        List<Path> files = StepText.quoted(names).stream().map(this::locate).toList();
        world.turnTo(new Topic("a snapshot", SNAPSHOT_PARTS, setup -> {
            if (setup.mirrored) {
                throw new BadInputException("a snapshot cannot be held against a mirror image; give its states");
            }

            SnapshotSubject subject = new SnapshotSubject(
                    SnapshotReader.read(files, setup.columns, setup.problem),
                    setup.problem,
                    setup.method(Closure.CHECKED));
            subject.grouped()
                    .ifPresentOrElse(grouped -> describe(grouped, setup.groups), () -> describe(subject.check()));
            return subject;
        }));
    }

    private void describe(SolverCheck check) {
        check.reasons().forEach(world.evidence::addRemark);
        check.snapshots().forEach(snapshot -> SnapshotReport.describe(snapshot, world.evidence));
        // To say how many cells a snapshot has is idle, but no mistake.
        world.choices.markUsed(choice -> choice.sets(Setting.CELLS)
                && Numbers.parse(choice.value) == check.finest().profile().cells());
    }

    private void describe(GroupedSnapshot snapshot, Groups by) {
        Stream.concat(snapshot.notes().stream(), snapshot.sharpened().reasons().stream())
                .forEach(world.evidence::addRemark);
        world.evidence.add(Plots.spikes(snapshot, by));
    }

    @Sentence(
            form = "it is sharpened into \"FILE\"",
            meaning =
                    "writes the snapshot's reconstruction as sharpen does, and fails if that is refused; it replaces only a profile that we wrote",
            example = "When it is sharpened into \"out/sharp.csv\"")
    @When("^it is sharpened into \"([^\"]+)\"$")
    public void sharpen(String name) {
        AtomicFile.requireDistinct(List.of(Path.of(name)), SnapshotReader.withCompanions(inputs));
        AtomicFile.requireReplaceable(Path.of(name), ProfileCsv::isOurs);

        if (!(world.subject() instanceof SnapshotSubject subject)) {
            throw new BadInputException("there is no snapshot to sharpen; name one first");
        }
        Sharpened sharp = subject.sharpened();
        if (sharp.fellBack()) {
            throw new AssertionError("not sharpened: " + String.join("; ", sharp.reasons()));
        }
        ProfileCsv.write(Path.of(name), sharp.profile(), subject.gas());
        // Wave groups were plotted when the snapshot was read.
        if (sharp.groups().isEmpty()) {
            world.evidence.add(
                    Plots.sharpened(subject.check().finest(), sharp.reconstruction(), world.setup.conservative));
        }
    }

    @Sentence(
            form = "N random problems with seed S",
            meaning = "a search, whose counts are the quantities; its counterexamples are the degraded cases",
            example = "Given 100 random problems with seed 1")
    @Given("^(\\S+) random problems with seed (\\S+)$")
    public void search(String cases, String seed) {
        turnToSearch(cases, seed, run -> run.outcome() != Outcome.DEGRADED, List.of());
    }

    @Sentence(
            form = "N random problems with seed S, searched for a counterexample to: the STATEMENT",
            meaning = "a search for runs on which the statement fails",
            example =
                    "Given 100 random problems with seed 1, searched for a counterexample to: the refined contact error is below 1e-3")
    @Given("^(\\S+) random problems with seed (\\S+), searched for a counterexample to: the (.+)$")
    public void searchFor(String cases, String seed, String text) {
        Statement statement = world.statement(text);
        ScenarioReadings.ofSearched(statement, world);
        Optional<List<String>> grids = world.takeGrids();
        Queue<String> warnings = new ConcurrentLinkedQueue<>();
        turnToSearch(
                cases,
                seed,
                run -> statement.holdsFor(
                        grids.<Subject>map(counts -> Series.ofGrids(run, counts))
                                .orElse(run),
                        warnings::add),
                warnings);
    }

    @Sentence(
            form = "for N random problems with seed S the STATEMENT",
            meaning = "claims that the search finds no counterexample",
            example = "Then for 100 random problems with seed 1 the refined contact error is below 1")
    @Then("^for (\\S+) random problems with seed (\\S+?),? the (.+)$")
    public void holdsThroughout(String cases, String seed, String text) {
        searchFor(cases, seed, text);
        new ClaimSteps(world).holds("counterexample count is 0");
        // A claim about a reconstruction can only be of the runs that finish, but one about the scheme seems to be of
        // all.
        if (world.current() instanceof SearchResult result && result.count(Outcome.BREAKDOWN) > 0) {
            List<Measurement> named = world.statement(text)
                    .proposition()
                    .quantities()
                    .map(quantity -> new Measurement(result, quantity))
                    .toList();
            if (named.stream().anyMatch(Measurement::needsSolve)
                    && named.stream().noneMatch(Measurement::needsReconstruction)) {
                world.warn(result.count(Outcome.BREAKDOWN) + " of the "
                        + result.cases().size() + " runs broke down, and the claim was tried only on the others");
            }
        }
    }

    @Sentence(
            form = "a Burgers layer from U to U with viscosity NU",
            meaning = "a viscous shock layer, evolved on [-1, 1]",
            example = "Given a Burgers layer from 2 to -1 with viscosity 0.01")
    @Given("^a Burgers layer from (\\S+) to (\\S+) with viscosity (\\S+)$")
    public void burgersLayer(String left, String right, String viscosity) {
        Subject layer = new BurgersLayer(Numbers.parse(left), Numbers.parse(right), Numbers.parse(viscosity));
        world.turnTo(Topic.fixed("a Burgers layer", layer));
    }

    @Sentence(
            form = "N random smooth flows with seed S",
            meaning = "solutions of the Euler equations at a point, with exact derivatives",
            example = "Given 100 random smooth flows with seed 1")
    @Given("^(\\S+) random smooth flows with seed (\\S+)$")
    public void smoothFlows(String count, String seed) {
        Subject flows = new SmoothFlows(Numbers.parse(count), StepText.seed(seed));
        world.turnTo(Topic.fixed("random smooth flows", flows));
    }

    @Sentence(
            form = "model spikes W cells wide in a window reaching N cells, with noise R",
            meaning = "Gaussian spikes at known positions",
            example = "Given model spikes 2 cells wide in a window reaching 20 cells, with noise 0")
    @Given("^model spikes (\\S+) cells wide in a window reaching (\\S+) cells, with noise (\\S+)$")
    public void modelSpikes(String width, String reach, String noise) {
        Subject spikes = new ModelSpikes(Numbers.parse(width), Numbers.parse(reach), Numbers.parse(noise));
        world.turnTo(Topic.fixed("model spikes", spikes));
    }

    /** {@code warnings} are gathered while the claim is tried. One of them speaks for all the cases. */
    private void turnToSearch(String cases, String seed, Predicate<Run> claim, Collection<String> warnings) {
        StepPlace step = world.workspace.step().get();
        world.turnTo(new Topic("a search", SEARCH_PARTS, setup -> {
            SearchResult result = search(setup, cases, seed, claim);
            warnings.stream()
                    .sorted()
                    .findFirst()
                    .ifPresent(cause -> world.evidence.add(new Warning(step.fileAndLine(), "in some cases " + cause)));
            return result;
        }));
    }

    private SearchResult search(Setup setup, String cases, String seed, Predicate<Run> claim) {
        Method method = setup.method(Closure.ADAPTIVE);
        Search search = new Search(
                Require.whole("cases", Numbers.parse(cases), 1, Search.MAX_CASES),
                StepText.seed(seed),
                method,
                claim,
                setup.problemFamily == null ? Search.usualFamily(method) : setup.problemFamily);
        SearchResult result =
                search.run(SolverSteps.lab(world, setup), Runtime.getRuntime().availableProcessors(), fraction -> {});
        SearchReport.describe(result, world.evidence);
        result.requireApplicable();
        return result;
    }

    private Path locate(String name) {
        Path beside = world.workspace.featureFolder().resolve(name);
        Path file = Files.exists(Path.of(name)) || !Files.exists(beside) ? Path.of(name) : beside;
        if (!Files.exists(file)) {
            throw new BadInputException(
                    "the snapshot " + name + " is neither under the working directory nor beside the feature file");
        }
        inputs.add(file);
        return file;
    }
}
