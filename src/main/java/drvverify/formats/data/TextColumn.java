package drvverify.formats.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.text.LineSplitter;
import java.util.HashMap;
import java.util.Map;
import org.apiguardian.api.API;

/** Numbers as they are read from text, with what is needed to say how they were written. */
@API(status = INTERNAL)
public final class TextColumn {
    private static final int MOST_REMEMBERED = 1000;

    private final GrowingList values = new GrowingList();
    private final Precision.Meter meter = new Precision.Meter();
    private final Map<Integer, String> unreadable = new HashMap<>();

    /** A cell that holds no number is NaN, and is an error only if its row and column come to be used. */
    public void add(LineSplitter splitter, int cell) {
        double value = splitter.number(cell);
        if (Double.isNaN(value)) {
            if (unreadable.size() < MOST_REMEMBERED) {
                unreadable.put(values.size(), splitter.text(cell));
            }
        } else if (Precision.Meter.samples(values.size())) {
            meter.see(splitter.text(cell));
        }
        values.add(value);
    }

    public void add(double value) {
        values.add(value);
    }

    public int size() {
        return values.size();
    }

    public Column column(String name) {
        return new Column(
                name,
                values.size(),
                meter.precision(),
                values::get,
                row -> unreadable.getOrDefault(row, String.valueOf(values.get(row))));
    }
}
