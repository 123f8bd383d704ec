package drvverify.cache;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A value computed on first use, once, by whichever thread asks first. A failure is kept and thrown again. */
@API(status = INTERNAL)
public final class Once<T> implements Supplier<T> {
    private final Supplier<T> compute;
    private volatile @Nullable T value;
    private @Nullable RuntimeException failure;

    public Once(Supplier<T> compute) {
        this.compute = compute;
    }

    @Override
    public T get() {
        // No lock once the value is known: the file readers ask for it at every cell.
        T known = value;
        return known != null ? known : computeOnce();
    }

    private synchronized T computeOnce() {
        if (failure != null) {
            throw failure;
        }
        if (value == null) {
            try {
                value = compute.get();
            } catch (RuntimeException e) {
                failure = e;
                throw e;
            }
        }
        return value;
    }
}
