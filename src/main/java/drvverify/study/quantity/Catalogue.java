package drvverify.study.quantity;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.study.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Every quantity that a claim can name. */
@API(status = INTERNAL)
public final class Catalogue {
    private static final QuantityTable OF_A_FLOW = FlowQuantities.table();
    private static final QuantityTable OF_A_CHECK = CheckQuantities.table();

    /** In the order of the listing. Of two quantities with one name, a subject that has both gets the earlier. */
    public static final List<QuantityTable> TABLES = List.of(
            RunQuantities.table(),
            OF_A_FLOW,
            OF_A_CHECK,
            GroupQuantities.ofGroups(),
            GroupQuantities.ofRun(),
            SearchQuantities.table(),
            ExperimentQuantities.ofGivenResults(),
            AuditQuantities.table(),
            ExperimentQuantities.ofBurgersLayer(),
            ExperimentQuantities.ofSmoothFlows(),
            ExperimentQuantities.ofModelSpikes());

    private static final Map<String, Quantity> BY_NAME = byName();

    private Catalogue() {}

    /** Each name and alias, with the quantity that it stands for. */
    public static Map<String, Quantity> spellings() {
        return BY_NAME;
    }

    /** The tables that a subject has; none for a series, or for a library user's own subject. */
    public static List<QuantityTable> tablesOf(Subject subject) {
        return TABLES.stream().filter(table -> table.appliesTo(subject)).toList();
    }

    /** The listed names that one of our subjects answers to, without the measures of its profiles. Those of the flow, which most people mean, come first. */
    public static List<String> namesOf(Subject subject) {
        return tablesOf(subject).stream()
                .sorted(Comparator.comparing(table -> !table.equals(OF_A_FLOW)))
                .flatMap(table -> table.names().stream())
                .filter(name -> Objects.requireNonNull(BY_NAME.get(name))
                        .definitionFor(subject)
                        .isPresent())
                .toList();
    }

    /** Whether the subject has profiles, and so every {@link ProfileQuery}. */
    public static boolean hasProfiles(Subject subject) {
        return Facet.FLOW.appliesTo(subject);
    }

    /** What one of our subjects is, as in "a run". */
    public static String describe(Subject subject) {
        return tablesOf(subject).stream()
                .filter(table -> !table.equals(OF_A_FLOW))
                .findFirst()
                .orElseThrow()
                .subject();
    }

    private static Map<String, Quantity> byName() {
        Map<String, Quantity> all = new LinkedHashMap<>();
        Stream.of(
                        TABLES.stream().flatMap(table -> table.quantities().stream()),
                        snapshotShorthands(),
                        ProfileQuery.all().map(ProfileQuery::asQuantity))
                .flatMap(quantities -> quantities)
                .forEach(quantity -> all.merge(quantity.name(), quantity, Quantity::with));
        TABLES.forEach(table ->
                table.aliases().forEach((alias, name) -> all.put(alias, Objects.requireNonNull(all.get(name), name))));
        return Collections.unmodifiableMap(all);
    }

    /**
     * A snapshot stands where a run has its baseline. It may be called by either word, or go unnamed. These names are
     * not listed, since "the shock position is 0.3" is also ordinary prose; a drift is never mistaken for that.
     */
    private static Stream<Quantity> snapshotShorthands() {
        List<Quantity> all = new ArrayList<>();
        for (Quantity quantity : OF_A_CHECK.quantities()) {
            all.add(quantity.forSnapshotsAs(ProfileKind.BASELINE + " " + quantity.name(), false));
            all.add(quantity.forSnapshotsAs(ProfileKind.SNAPSHOT + " " + quantity.name(), false));
        }
        OF_A_FLOW.ofSnapshots().forEach((name, quantity) -> {
            boolean listed = quantity.nature().kind() == Kind.DEFECT;
            all.add(quantity.forSnapshotsAs(name, listed));
            all.add(quantity.forSnapshotsAs(ProfileKind.SNAPSHOT + " " + name, listed));
        });
        return all.stream();
    }
}
