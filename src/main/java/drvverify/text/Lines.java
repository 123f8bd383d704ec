package drvverify.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The lines of a file, counted, with the first ones kept for a look ahead. */
@API(status = INTERNAL)
public final class Lines {
    public static final int LOOK_AHEAD = 500;

    public final String file;
    public final List<String> head = new ArrayList<>();
    private final BufferedReader reader;
    private int number;

    public Lines(String file, BufferedReader reader) throws IOException {
        this.file = file;
        this.reader = reader;
        for (String line = reader.readLine();
                line != null;
                line = head.size() < LOOK_AHEAD ? reader.readLine() : null) {
            head.add(line);
        }
    }

    public @Nullable String next() throws IOException {
        return number++ < head.size() ? head.get(number - 1) : reader.readLine();
    }

    /** The number of the line last returned, from 1. */
    public int number() {
        return number;
    }

    public String place() {
        return file + ":" + number;
    }
}
