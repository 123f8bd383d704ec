package drvverify.audit.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collection;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** A test that cannot be put to this solver. It is skipped, with the message as its reason, and never failed. */
@API(status = INTERNAL)
public final class UntestableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UntestableException(String reason) {
        super(reason);
    }

    /** Throws unless nothing is missing. Each item names a placeholder. */
    public static void ifMissing(Collection<?> placeholders) {
        if (!placeholders.isEmpty()) {
            throw new UntestableException("needs "
                    + placeholders.stream().map(String::valueOf).distinct().collect(Collectors.joining(", ")));
        }
    }
}
