package drvverify.study.quantity;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.study.Subject;
import drvverify.study.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** The quantities of one kind of subject, which make one section of {@code drv-verify steps}. */
@API(status = INTERNAL)
public final class QuantityTable {
    static final List<String> PATTERNS = List.of("R-C-S", "S-C-R", "R-C-R", "S-C-S", "R-V-R", "R-V", "V-R", "none");

    private final String subject;
    private final Facet<?> facet;
    private final List<Quantity> quantities = new ArrayList<>();
    private final Map<String, List<String>> namesByMeaning = new LinkedHashMap<>();
    private final Map<String, String> aliases = new LinkedHashMap<>();
    private final Map<String, Quantity> ofSnapshots = new LinkedHashMap<>();

    /** {@code subject} completes "Quantities of", and {@code facet} says which subjects those are. */
    QuantityTable(String subject, Facet<?> facet) {
        this.subject = subject;
        this.facet = facet;
    }

    public String subject() {
        return subject;
    }

    /** Each meaning with the names that share it, in the order of their declaration. */
    public Map<String, List<String>> namesByMeaning() {
        return namesByMeaning.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        entry -> List.copyOf(entry.getValue()),
                        (first, same) -> first,
                        LinkedHashMap::new));
    }

    public List<String> names() {
        return namesByMeaning.values().stream().flatMap(List::stream).toList();
    }

    boolean appliesTo(Subject candidate) {
        return facet.appliesTo(candidate);
    }

    List<Quantity> quantities() {
        return quantities;
    }

    /** The baseline's quantities, by their names without that word. */
    Map<String, Quantity> ofSnapshots() {
        return ofSnapshots;
    }

    /** Each other name, with the name that it stands for. */
    Map<String, String> aliases() {
        return aliases;
    }

    /** Begins quantities that are measured on the same thing, from the same inputs, and share their meaning. */
    <T> Declaration<T> declare(Facet<T> on, Nature nature, String meaning, Input... inputs) {
        return new Declaration<>(on, nature, meaning, Set.of(inputs), Set.of());
    }

    /** A quantity that is one of the given words, which the listing adds to its meaning. */
    <T> void word(
            Facet<T> on, String name, String meaning, List<?> choices, Function<T, Object> measure, Input... inputs) {
        List<String> words = choices.stream().map(String::valueOf).toList();
        declare(on, Nature.WORD, meaning + ": " + String.join(", ", words), inputs)
                .add(name, it -> {
                    Object measured = measure.apply(it);
                    return measured instanceof Value.Word word ? word : new Value.Word(measured.toString(), words);
                });
    }

    /** Another name for a quantity, which is not listed. */
    void alias(String other, String name) {
        aliases.put(other, name);
    }

    /** Another name for a quantity, which is listed under the given meaning. */
    void synonym(String other, String name, String meaning) {
        alias(other, name);
        list(other, meaning);
    }

    private void list(String name, String meaning) {
        namesByMeaning.computeIfAbsent(meaning, first -> new ArrayList<>()).add(name);
    }

    /** What several quantities have in common. */
    final class Declaration<T> {
        private final Facet<T> on;
        private final Nature nature;
        private final String meaning;
        private final Set<Input> inputs;
        private final Set<Convention> conventions;

        private Declaration(
                Facet<T> on, Nature nature, String meaning, Set<Input> inputs, Set<Convention> conventions) {
            this.on = on;
            this.nature = nature;
            this.meaning = meaning;
            this.inputs = inputs;
            this.conventions = conventions;
        }

        /** For quantities that are measured by conventions of ours. */
        Declaration<T> by(Set<Convention> ours) {
            return new Declaration<>(on, nature, meaning, inputs, ours);
        }

        Declaration<T> number(String name, ToDoubleFunction<T> measure) {
            return add(name, it -> new Value.Amount(measure.applyAsDouble(it), inputs.contains(Input.CLOCK)));
        }

        /** A quantity of one profile. The baseline's is also a snapshot's, which may be named or go unnamed. */
        void numberOf(ProfileKind profile, String name, ToDoubleFunction<T> measure) {
            number(profile + " " + name, measure);
            if (profile == ProfileKind.BASELINE) {
                ofSnapshots.put(name, quantities.get(quantities.size() - 1));
            }
        }

        private Declaration<T> add(String name, Function<T, Value> measure) {
            Definition definition =
                    new Definition(name, on::appliesTo, inputs, conventions, one -> measure.apply(on.viewOf(one)));
            quantities.add(new Quantity(name, nature, List.of(definition), Optional.empty(), true));
            list(name, meaning);
            return this;
        }
    }
}
