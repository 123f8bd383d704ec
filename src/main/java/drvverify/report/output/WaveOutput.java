package drvverify.report.output;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Conserved;
import drvverify.io.Json;
import drvverify.riemann.Wave;
import drvverify.riemann.Waves;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The five wave edges and the three totals, as the commands print them. */
@API(status = INTERNAL)
public final class WaveOutput {
    /** One set of positions, with its key in JSON and its heading in the text. */
    public record Column(String key, String heading, Waves waves) {
        public Column(String name, Waves waves) {
            this(name, name, waves);
        }
    }

    private WaveOutput() {}

    /** A table with a row for each wave edge. */
    public static Printout of(List<Column> columns) {
        Printout out = new Printout();
        columns.forEach(column -> out.data(column.key, json(column.waves)));
        rows(columns).forEach(out::row);
        return out;
    }

    public static List<List<String>> rows(List<Column> columns) {
        DoubleFunction<String> position = Printout.positionsAmong(columns.stream()
                .flatMapToDouble(column -> Stream.of(Wave.values()).mapToDouble(column.waves::at)));
        return Stream.concat(
                        Stream.of(row("wave", columns.stream().map(Column::heading))),
                        Stream.of(Wave.values())
                                .map(wave -> row(
                                        wave.toString(),
                                        columns.stream().map(column -> position.apply(column.waves.at(wave))))))
                .toList();
    }

    private static List<String> row(String label, Stream<String> cells) {
        return Stream.concat(Stream.of(label), cells).toList();
    }

    public static Json json(Waves waves) {
        Json json = new Json();
        for (Wave wave : Wave.values()) {
            json.put(Printout.key(wave), waves.at(wave));
        }
        return json;
    }

    /** One row, under the key "defects". */
    public static Printout defects(String label, Conserved defects) {
        return new Printout()
                .numbers("defects", label, Conserved.NAMES, defects.mass(), defects.momentum(), defects.energy());
    }
}
