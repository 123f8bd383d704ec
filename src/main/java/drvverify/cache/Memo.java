package drvverify.cache;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.apiguardian.api.API;

/** A {@link Once} for each key. Threads wait for each other only when they ask for the same key. */
@API(status = INTERNAL)
public final class Memo<K, V> {
    /** In the order of last use. */
    private final Map<K, Once<V>> values = new LinkedHashMap<>(16, 0.75f, true);

    private final int capacity;

    /** Keeps every value. */
    public Memo() {
        this(Integer.MAX_VALUE);
    }

    /** Keeps the values of the keys that were asked for most recently. */
    public Memo(int capacity) {
        this.capacity = capacity;
    }

    public V get(K key, Function<K, V> compute) {
        return slot(key, compute).get();
    }

    private synchronized Once<V> slot(K key, Function<K, V> compute) {
        Once<V> slot = values.computeIfAbsent(key, absent -> new Once<>(() -> compute.apply(key)));
        if (values.size() > capacity) {
            values.remove(values.keySet().iterator().next());
        }
        return slot;
    }
}
