package drvverify.io;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.cache.Once;
import drvverify.gas.BadInputException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/** The problems that can be asked for by name. */
public final class Problems {
    static final String FILE = "problems.csv";

    static final String STANDARD = "standard-problems.csv";

    private static final Once<Problems> BUNDLED = new Once<>(Problems::readBundled);

    private final Map<String, NamedProblem> byKey;

    private Problems(Map<String, NamedProblem> byKey) {
        this.byKey = byKey;
    }

    /** The paper's seven, and then the field's standard ones. */
    public static Problems bundled() {
        return BUNDLED.get();
    }

    private static Problems readBundled() {
        Map<String, NamedProblem> all = new LinkedHashMap<>(of(CsvTable.parse(FILE, Bundled.problems())).byKey);
        of(CsvTable.parse(STANDARD, Bundled.standardProblems())).byKey.forEach(all::putIfAbsent);
        return new Problems(all);
    }

    static Problems of(CsvTable table) {
        return new Problems(Map.of()).plus(table);
    }

    public NamedProblem named(String name) {
        return known(name).orElseGet(() -> Names.choose("problem", name, byKey.values(), NamedProblem::name));
    }

    @API(status = INTERNAL)
    public Optional<NamedProblem> find(String name) {
        return Optional.ofNullable(byKey.get(Names.key(name)));
    }

    /** By its own name, or by one that the field has for it. */
    @API(status = INTERNAL)
    public Optional<NamedProblem> known(String name) {
        return find(name).or(() -> find(ProblemNames.ours(name)));
    }

    public List<String> names() {
        return byKey.values().stream().map(NamedProblem::name).toList();
    }

    /** These problems and the table's, which replace any of the same name. */
    Problems plus(CsvTable table) {
        List<String> columns = ProblemRow.columns(table.header());
        Map<String, NamedProblem> all = new LinkedHashMap<>(byKey);
        Set<String> seen = new HashSet<>();
        for (CsvTable.Row row : table.rows()) {
            try {
                NamedProblem problem = new ProblemRow(columns, row).problem();
                if (!seen.add(Names.key(problem.name()))) {
                    throw new BadInputException("the problem \"" + problem.name() + "\" is defined twice");
                }
                all.put(Names.key(problem.name()), problem);
            } catch (BadInputException e) {
                throw e.at(row.place());
            }
        }
        return new Problems(all);
    }
}
