package drvverify.steps.runner;

import drvverify.io.Names;
import drvverify.report.Claim;
import drvverify.report.Rule;
import io.cucumber.core.gherkin.DataTableArgument;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps the claims of the last run, so that the next runs only the scenarios whose steps or inputs have changed. */
final class ClaimCache {
    /** All that a verdict depends on. */
    private record Key(Path folder, List<String> tags, List<String> steps, Map<Path, String> inputs) {}

    private record Entry(FeatureFile file, Pickle pickle, Rule rule, Key key, Map<Path, String> saved) {
        String place() {
            return file.name() + ":" + pickle.getLocation().getLine();
        }

        /** The same evidence, under the title, prose and line that the scenario has at present. */
        Claim restated(Claim old) {
            return new Claim(
                    pickle.getName(),
                    file.feature().getName().orElse(file.name()),
                    place(),
                    file.describe(pickle),
                    old.tags(),
                    old.steps(),
                    old.evidence(),
                    old.failure(),
                    Optional.of(rule),
                    old.span());
        }
    }

    private record Kept(Claim claim, Map<Path, String> saved) {}

    private static final String ANY = ".*";

    private Map<Key, Kept> kept = Map.of();

    /** The files besides features and tables that the last scenarios read, or would have, with their stamps then. */
    private final Map<Path, Map<Path, String>> snapshots = new HashMap<>();

    /** Says so once for each change. */
    boolean hasNewSnapshot() {
        Map<Path, Map<Path, String>> before = Map.copyOf(snapshots);
        snapshots.replaceAll((path, stamps) -> Stamps.under(path, ANY));
        return !snapshots.equals(before);
    }

    /** A claim for each scenario; {@code runner} is given those that must run. */
    List<Claim> claims(
            List<FeatureFile> files,
            List<Pickle> scenarios,
            Map<Path, String> tables,
            Function<List<Pickle>, List<Claim>> runner) {
        List<Entry> entries = entries(files, Set.copyOf(scenarios), tables);
        Iterator<Claim> fresh = runner.apply(entries.stream()
                        .filter(this::isStale)
                        .map(Entry::pickle)
                        .toList())
                .iterator();
        List<Claim> claims = new ArrayList<>();
        Map<Key, Kept> next = new HashMap<>();
        for (Entry entry : entries) {
            Kept old = kept.get(entry.key);
            Claim claim = old == null || isStale(entry) ? fresh.next() : entry.restated(old.claim);
            claims.add(claim);
            next.put(entry.key, new Kept(claim, entry.saved));
        }
        kept = next;
        return claims;
    }

    /** A failure is tried again at each save of its file: its line may have moved, or its cause lain elsewhere. */
    private boolean isStale(Entry entry) {
        Kept old = kept.get(entry.key);
        return old == null || (!old.claim.failure().isEmpty() && !old.saved.equals(entry.saved));
    }

    private List<Entry> entries(List<FeatureFile> files, Set<Pickle> scenarios, Map<Path, String> tables) {
        List<Entry> entries = new ArrayList<>();
        snapshots.clear();
        for (FeatureFile file : files) {
            Map<Path, String> saved = Stamps.under(Path.of(file.name()), ANY);
            Rules.of(file).forEach((pickle, rule) -> {
                if (scenarios.contains(pickle)) {
                    List<String> steps =
                            pickle.getSteps().stream().map(ClaimCache::text).toList();
                    Map<Path, String> inputs = tablesNamed(steps, tables);
                    for (Path snapshot : snapshotsNamed(steps, file.folder())) {
                        inputs.putAll(snapshots.computeIfAbsent(snapshot, path -> Stamps.under(path, ANY)));
                    }
                    entries.add(new Entry(
                            file, pickle, rule, new Key(file.folder(), pickle.getTags(), steps, inputs), saved));
                }
            });
        }
        return entries;
    }

    /** A table can be reached only by its name, and problems.csv only by a step that says "problem". */
    private static Map<Path, String> tablesNamed(List<String> steps, Map<Path, String> tables) {
        String said = squeezed(String.join("\n", steps));
        Map<Path, String> named = new LinkedHashMap<>(tables);
        named.keySet()
                .removeIf(table -> !said.contains(
                        squeezed(String.valueOf(table.getFileName())).replaceFirst("(?:(?<=^problem)s)?\\.csv$", "")));
        return named;
    }

    /** Without what the scenario writes itself, which would have it run again and again. */
    private static List<Path> snapshotsNamed(List<String> steps, Path folder) {
        Set<String> written = quotedIn(steps, "sharpened").collect(Collectors.toSet());
        try {
            return quotedIn(steps, "snapshot")
                    .filter(name -> !name.isBlank() && !written.contains(name))
                    .flatMap(name -> Stream.of(Path.of(name), folder.resolve(name)))
                    .toList();
        } catch (InvalidPathException failsWhenRun) {
            return List.of();
        }
    }

    private static Stream<String> quotedIn(List<String> steps, String word) {
        return steps.stream().filter(step -> step.contains(word)).flatMap(step -> StepText.quoted(step).stream());
    }

    private static String text(Step step) {
        return step.getKeyword()
                + step.getText()
                + (step.getArgument() instanceof DataTableArgument table ? table.cells() : "");
    }

    private static String squeezed(String text) {
        return Names.key(text).replace("-", "");
    }
}
