package drvverify.language.names;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.cache.Memo;
import drvverify.cache.Once;
import drvverify.gas.BadInputException;
import drvverify.io.Names;
import drvverify.study.Quantities;
import drvverify.study.Subject;
import drvverify.study.Value;
import drvverify.study.quantity.Catalogue;
import drvverify.study.quantity.Measurement;
import drvverify.study.quantity.Place;
import drvverify.study.quantity.ProfileQuery;
import drvverify.study.quantity.Quantity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds a quantity of the catalogue by its name, in any order of the words and with any of their synonyms. */
@API(status = INTERNAL)
public final class QuantityNames implements Quantities.Lookup {
    private static final int LONGEST = 150;
    private static final Pattern NO_NAME = Pattern.compile("[^\\p{L}]*(?:e[^\\p{L}]*)?|.*\".*");
    private static final Map<String, Quantity> BY_KEY = Catalogue.spellings().entrySet().stream()
            .collect(Collectors.toMap(entry -> Names.key(entry.getKey()), Map.Entry::getValue));

    /** Made only if a name is not spelt as it is listed. */
    private static final Once<Map<List<String>, Quantity>> BY_WORDS = new Once<>(QuantityNames::byWords);

    /** The parser tries the same pieces of a sentence many times over. */
    private static final Memo<String, Optional<Quantity>> FOUND = new Memo<>(10_000);

    /** The quantity of that name; an undeclared one if the catalogue has none. */
    public static Quantity resolve(String name) {
        boolean couldBeName = name.length() <= LONGEST && !NO_NAME.matcher(name).matches();
        return (couldBeName ? FOUND.get(name, QuantityNames::find) : Optional.<Quantity>empty())
                .orElseGet(() -> Quantity.undeclared(name));
    }

    /** Builds the indexes now, which otherwise the first name does. */
    public static void prepare() {
        BY_WORDS.get();
    }

    /** Throws {@link BadInputException}, with what may have been meant, if the subject has no such quantity. */
    public static Value value(Measurement measurement) {
        return measurement.value().orElseThrow(() -> NameAdvice.unknown(measurement));
    }

    @Override
    public Value measure(Subject subject, String quantity) {
        return value(new Measurement(subject, resolve(quantity)));
    }

    @Override
    public List<Quantities<?>> all() {
        return Catalogue.TABLES.stream()
                .<Quantities<?>>map(table -> new Quantities<>(table.subject(), table.namesByMeaning()))
                .toList();
    }

    private static Optional<Quantity> find(String name) {
        Matcher wording = PlaceWords.WORDING.matcher(name);
        if (!wording.find()) {
            return findWhole(name);
        }
        Place place = PlaceWords.parse(wording.group());
        return findWhole(wording.replaceFirst("")).flatMap(quantity -> quantity.within(place));
    }

    private static Optional<Quantity> findWhole(String name) {
        return Optional.ofNullable(BY_KEY.get(Names.key(name)))
                .or(() -> Optional.ofNullable(BY_WORDS.get().get(NameWords.words(name))));
    }

    private static Map<List<String>, Quantity> byWords() {
        // Most names are those of profiles, made of the same few parts. Reducing each part once shortens start-up.
        Memo<String, List<String>> parts = new Memo<>();
        Map<List<String>, Quantity> index = new HashMap<>();
        Catalogue.spellings().forEach((spelling, quantity) -> {
            if (quantity.isListed()) {
                Stream<String> pieces =
                        quantity.query().map(ProfileQuery::nameParts).orElse(Stream.of(spelling));
                index.putIfAbsent(
                        pieces.flatMap(part -> parts.get(part, NameWords::words).stream())
                                .sorted()
                                .toList(),
                        quantity);
            }
        });
        return index;
    }
}
