package drvverify.formats.vtk;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.data.ByteScanner;
import drvverify.formats.data.Column;
import drvverify.formats.data.Format;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Precision;
import drvverify.formats.data.Source;
import drvverify.formats.data.TimeInText;
import drvverify.formats.line.CellCorners;
import drvverify.formats.line.Grid;
import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import drvverify.text.Text;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Reads VTK's legacy format, versions 2 to 5.1, as text or as big-endian binary. */
@API(status = INTERNAL)
public final class VtkLegacyReader implements Format {
    private static final int POLYHEDRON = 42;
    private static final Pattern ESCAPE = Pattern.compile("(?:%\\p{XDigit}{2})++");

    @Override
    public boolean recognises(Source source) {
        return source.asciiHead().toLowerCase(Locale.ROOT).startsWith("# vtk datafile");
    }

    @Override
    public List<Piece> read(Source source, Hints stated) throws IOException {
        return List.of(new Parser(new ByteScanner(source.asciiBytes())).piece(source.name(), stated));
    }

    private static final class Parser {
        private final ByteScanner words;
        private final String title;
        private final VtkLegacyArrays arrays;
        private final List<Grid.Field> ofDataSet = new ArrayList<>();
        private final List<Grid.Field> ofCells = new ArrayList<>();
        private final List<Grid.Field> ofPoints = new ArrayList<>();
        private final Map<String, Column> geometry = new HashMap<>();
        private final List<Supplier<CellCorners>> cellLists = new ArrayList<>();
        private List<Grid.Field> section = ofDataSet;
        private int tuples;

        Parser(ByteScanner words) {
            this.words = words;
            words.hasMore();
            words.line();
            title = words.line();
            String encoding = words.word().toUpperCase(Locale.ROOT);
            if (!encoding.equals("ASCII") && !encoding.equals("BINARY")) {
                throw new BadInputException(
                        "the third line of a VTK file says ASCII or BINARY, but is " + Text.excerpt(encoding));
            }
            arrays = new VtkLegacyArrays(words, encoding.equals("BINARY"));
        }

        Piece piece(String file, Hints stated) {
            while (words.hasMore()) {
                String keyword = words.word().toUpperCase(Locale.ROOT);
                if (!readGeometry(keyword)) {
                    readData(keyword);
                }
            }
            OptionalDouble time = Grid.time(ofDataSet);
            return grid().piece(file, ofCells, ofPoints, stated)
                    .at(time.isPresent() ? time : TimeInText.find(List.of(title), stated));
        }

        private boolean readGeometry(String keyword) {
            switch (keyword) {
                case "DATASET" -> words.word();
                case "DIMENSIONS", "ORIGIN", "SPACING" -> geometry.put(keyword, triple(keyword));
                case "ASPECT_RATIO" -> geometry.put("SPACING", triple(keyword));
                case "POINTS" ->
                    geometry.put(
                            keyword,
                            arrays.typed(keyword, 3, arrays.count(keyword)).get());
                case "X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES" ->
                    geometry.put(
                            keyword,
                            arrays.typed(keyword, 1, arrays.count(keyword)).get());
                case "CELLS", "VERTICES", "LINES", "POLYGONS", "TRIANGLE_STRIPS" ->
                    cellLists.add(arrays.cells(keyword));
                case "CELL_TYPES" ->
                    geometry.put(
                            keyword,
                            arrays.array(keyword, 1, arrays.count(keyword), "int")
                                    .get());
                default -> {
                    return false;
                }
            }
            return true;
        }

        private void readData(String keyword) {
            switch (keyword) {
                case "CELL_DATA", "POINT_DATA" -> {
                    section = keyword.equals("CELL_DATA") ? ofCells : ofPoints;
                    tuples = arrays.count(keyword);
                }
                case "SCALARS" -> scalars();
                case "VECTORS", "NORMALS" -> field(words.word(), 3, tuples);
                case "TENSORS" -> field(words.word(), 9, tuples);
                case "TENSORS6" -> field(words.word(), 6, tuples);
                case "GLOBAL_IDS", "PEDIGREE_IDS" -> field(words.word(), 1, tuples);
                case "TEXTURE_COORDINATES" -> field(words.word(), arrays.count(keyword), tuples);
                case "COLOR_SCALARS" -> arrays.array(words.word(), arrays.count(keyword), tuples, "unsigned_char");
                case "LOOKUP_TABLE" -> arrays.array(words.word(), 4, arrays.count(keyword), "unsigned_char");
                case "FIELD" -> {
                    words.word();
                    for (int left = arrays.count(keyword); left > 0; left--) {
                        String name = words.word();
                        field(name, arrays.count(name), arrays.count(name));
                    }
                }
                default ->
                    throw new BadInputException("the file has " + Text.excerpt(keyword.replaceAll("[^ -~]", "?"))
                            + " where a VTK keyword is expected; does an array hold more values than it declares?");
            }
        }

        private void scalars() {
            String name = words.word();
            String type = words.word();
            String rest = words.line();
            int components = rest.isEmpty() ? 1 : ByteScanner.count(name, rest);
            if (words.comesNext("LOOKUP_TABLE")) {
                words.word();
                words.line();
            }
            add(name, components, arrays.values(name, components, tuples, type));
        }

        private void field(String name, int components, int count) {
            add(name, components, arrays.typed(name, components, count));
        }

        private void add(String name, int components, Supplier<Column> values) {
            String plain = ESCAPE.matcher(name)
                    .replaceAll(
                            code -> Matcher.quoteReplacement(URLDecoder.decode(code.group(), StandardCharsets.UTF_8)));
            // AthenaK, known by its title, writes eint per volume.
            boolean perVolume = plain.equals("eint") && title.matches(".*variables=(hydro|mhd)_w.*");
            section.add(new Grid.Field(perVolume ? "rho_eint" : plain, components, values));
        }

        private Column triple(String name) {
            return words.numbers(name, 3, Precision.DOUBLE).get();
        }

        private Grid grid() {
            if (!geometry.containsKey("DIMENSIONS")) {
                return Grid.of(part("POINTS"), this::listedCells);
            }
            int[] sizes = IntStream.range(0, 3)
                    .map(axis -> Require.whole("DIMENSIONS", part("DIMENSIONS").at(axis), 1, Integer.MAX_VALUE))
                    .toArray();
            int points = Grid.points(sizes);
            Grid grid = geometry.containsKey("POINTS")
                    ? Grid.of(part("POINTS"), () -> CellCorners.ofLattice(sizes))
                    : Grid.rectilinear(IntStream.range(0, 3)
                            .mapToObj(axis -> ticks(axis, sizes[axis]))
                            .toList());
            if (grid.points() != points) {
                throw new BadInputException(
                        "DIMENSIONS declares " + points + " points, but the file has " + grid.points());
            }
            return grid;
        }

        private Column ticks(int axis, int count) {
            return geometry.containsKey("X_COORDINATES")
                    ? part("XYZ".charAt(axis) + "_COORDINATES")
                    : Grid.ticks(count, part("ORIGIN").at(axis), part("SPACING").at(axis), 0);
        }

        private CellCorners listedCells() {
            Column types = geometry.get("CELL_TYPES");
            if (types != null && IntStream.range(0, types.size()).anyMatch(cell -> types.at(cell) == POLYHEDRON)) {
                throw new BadInputException("polyhedra cannot be read from a legacy VTK file; write it as .vtu");
            }
            return CellCorners.only(cellLists.stream().map(Supplier::get).toList());
        }

        private Column part(String keyword) {
            Column part = geometry.get(keyword);
            if (part == null) {
                throw new BadInputException("the VTK file has no " + keyword);
            }
            return part;
        }
    }
}
