package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.apiguardian.api.API;

/** The named quantities of one kind of subject, as {@code drv-verify steps} lists them. */
@SuppressWarnings("UnusedTypeParameter") // Programs written against a release name the type with its parameter.
public final class Quantities<T> {
    /**
     * The catalogue of quantities and the grammar of their names. Both are built on the subjects of this package, so
     * the subjects reach them as a service, and no package depends on a later one.
     */
    @API(status = INTERNAL)
    public interface Lookup {
        Value measure(Subject subject, String quantity);

        List<Quantities<?>> all();
    }

    /** Loaded on first use. */
    private static final class Service {
        static final Lookup LOOKUP = ServiceLoader.load(Lookup.class, Lookup.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }

    private final String subject;
    private final Map<String, List<String>> namesByMeaning;

    @API(status = INTERNAL)
    public Quantities(String subject, Map<String, List<String>> namesByMeaning) {
        this.subject = subject;
        this.namesByMeaning = namesByMeaning;
    }

    /** Every kind of subject with its quantities. */
    public static List<Quantities<?>> all() {
        return Service.LOOKUP.all();
    }

    /** What {@link Subject#measure} does for every subject that the catalogue knows. */
    @API(status = INTERNAL)
    public static Value measure(Subject subject, String quantity) {
        return Service.LOOKUP.measure(subject, quantity);
    }

    public String subject() {
        return subject;
    }

    /** Each meaning with the names that share it. */
    public Map<String, List<String>> namesByMeaning() {
        return namesByMeaning;
    }
}
