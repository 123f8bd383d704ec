package drvverify.formats.vtk;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.data.ByteScanner;
import drvverify.formats.data.Column;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.Format;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Precision;
import drvverify.formats.data.Source;
import drvverify.formats.line.CellCorners;
import drvverify.formats.line.Grid;
import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import drvverify.text.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.w3c.dom.Element;

/** Reads VTK's XML formats: .vti, .vtr, .vts, .vtu and .vtp. */
@API(status = INTERNAL)
public final class VtkXmlReader implements Format {
    private static final Set<String> TYPES =
            Set.of("ImageData", "RectilinearGrid", "StructuredGrid", "UnstructuredGrid", "PolyData");

    /** Hexahedra in a row have four points each. */
    private static final int POINTS_A_CELL = 8;

    @Override
    public boolean recognises(Source source) {
        String head = source.asciiHead();
        return head.startsWith("<?xml") || head.startsWith("<!") || (head.startsWith("<") && head.contains("<VTKFile"));
    }

    @Override
    public List<Piece> read(Source source, Hints stated) throws IOException {
        XmlSkeleton xml = new XmlSkeleton(source.asciiBytes());
        String type = xml.root.getAttribute("type");
        if (!xml.root.getTagName().equals("VTKFile")) {
            throw new BadInputException(
                    xml.root.getTagName().equals("Xdmf")
                            ? "the file is XDMF, which only describes data; give the HDF5 file that it names"
                            : "the file is XML, but not VTK; write x, rho, u and p as CSV");
        }
        if (!TYPES.contains(type)) {
            throw new BadInputException("the file is a VTK " + Text.excerpt(type)
                    + ", which cannot be read; if it lists other files, give those of one time");
        }
        VtkXmlArrays arrays = new VtkXmlArrays(xml);
        Element set = child(xml.root, type);
        OptionalDouble time = Grid.time(fields(arrays, set, "FieldData", 1));
        List<Piece> pieces = new ArrayList<>();
        for (Element piece : XmlSkeleton.children(set, "Piece")) {
            if (!piece.getAttribute("NumberOfPoints").strip().equals("0")) {
                pieces.add(piece(source.name(), arrays, set, piece, stated).at(time));
                FileLimits.rows(pieces.stream().mapToLong(Piece::rows).sum());
            }
        }
        if (pieces.isEmpty()) {
            throw new BadInputException("the VTK file has no points");
        }
        return pieces;
    }

    private static Piece piece(String file, VtkXmlArrays arrays, Element set, Element piece, Hints stated) {
        Grid grid;
        int cells;
        if (piece.hasAttribute("Extent")) {
            Column extent = numbers(piece, "Extent", 6);
            int[] sizes = IntStream.range(0, 3)
                    .map(axis -> Require.whole(
                            "the extent", extent.at(2 * axis + 1) - extent.at(2 * axis) + 1, 1, Integer.MAX_VALUE))
                    .toArray();
            int points = Grid.points(sizes);
            cells = CellCorners.ofLattice(sizes).cells();
            grid = set.getTagName().equals("StructuredGrid")
                    ? Grid.of(points(arrays, piece, points), () -> CellCorners.ofLattice(sizes))
                    : Grid.rectilinear(IntStream.range(0, 3)
                            .mapToObj(axis -> ticks(arrays, set, piece, axis, sizes[axis], (int) extent.at(2 * axis)))
                            .toList());
        } else {
            List<String> kinds = set.getTagName().equals("PolyData")
                    ? List.of("Verts", "Lines", "Strips", "Polys")
                    : List.of("Cells");
            cells = FileLimits.rows(kinds.stream()
                    .mapToLong(kind -> count(piece, "NumberOf" + kind, 0))
                    .sum());
            int points = count(piece, "NumberOfPoints", 0);
            FileLimits.rows(points / POINTS_A_CELL);
            grid = Grid.of(
                    points(arrays, piece, points),
                    () -> CellCorners.only(kinds.stream()
                            .filter(kind -> count(piece, "NumberOf" + kind, 0) > 0)
                            .map(kind -> corners(arrays, child(piece, kind), count(piece, "NumberOf" + kind, 0)))
                            .toList()));
        }
        return grid.piece(
                file,
                fields(arrays, piece, "CellData", cells),
                fields(arrays, piece, "PointData", grid.points()),
                stated);
    }

    private static Column ticks(VtkXmlArrays arrays, Element set, Element piece, int axis, int count, int first) {
        if (set.getTagName().equals("RectilinearGrid")) {
            List<Element> coordinates = XmlSkeleton.children(child(piece, "Coordinates"), "DataArray");
            if (coordinates.size() != 3) {
                throw new BadInputException("the grid has " + coordinates.size() + " arrays of coordinates, and not 3");
            }
            return arrays.read(coordinates.get(axis), count);
        }
        if (set.hasAttribute("Direction") && numbers(set, "Direction", 9).at(4 * axis) != 1) {
            throw new BadInputException("the image is turned away from the axes; sample one line along the tube");
        }
        return Grid.ticks(
                count,
                numbers(set, "Origin", 3).at(axis),
                numbers(set, "Spacing", 3).at(axis),
                first);
    }

    private static Column points(VtkXmlArrays arrays, Element piece, int count) {
        return arrays.read(child(child(piece, "Points"), "DataArray"), 3L * count);
    }

    private static CellCorners corners(VtkXmlArrays arrays, Element cells, int count) {
        Column ends = arrays.read(named(cells, "offsets"), count);
        Column points = arrays.read(
                named(cells, "connectivity"),
                Require.whole("the last offset", ends.at(count - 1), 1, Integer.MAX_VALUE));
        return CellCorners.listed(
                count, cell -> cell == 0 ? 0 : (int) ends.at(cell - 1), cell -> (int) ends.at(cell), points);
    }

    private static List<Grid.Field> fields(VtkXmlArrays arrays, Element parent, String tag, int tuples) {
        return XmlSkeleton.children(parent, tag).stream()
                .flatMap(data -> XmlSkeleton.children(data, "DataArray").stream())
                .map(array -> {
                    int components = count(array, "NumberOfComponents", 1);
                    long count = FileLimits.product(
                            components, tag.equals("FieldData") ? count(array, "NumberOfTuples", tuples) : tuples);
                    return new Grid.Field(array.getAttribute("Name"), components, () -> arrays.read(array, count));
                })
                .toList();
    }

    private static int count(Element element, String attribute, int usual) {
        String text = element.getAttribute(attribute).strip();
        return text.isEmpty() ? usual : ByteScanner.count(attribute, text);
    }

    private static Column numbers(Element element, String attribute, int count) {
        return new ByteScanner(StandardCharsets.UTF_8.encode(element.getAttribute(attribute)))
                .numbers(attribute, count, Precision.DOUBLE)
                .get();
    }

    private static Element child(Element parent, String tag) {
        return XmlSkeleton.children(parent, tag).stream().findFirst().orElseThrow(() -> lacks(parent, tag));
    }

    private static Element named(Element parent, String name) {
        return XmlSkeleton.children(parent, "DataArray").stream()
                .filter(array -> array.getAttribute("Name").equals(name))
                .findFirst()
                .orElseThrow(() -> lacks(parent, name));
    }

    private static BadInputException lacks(Element parent, String part) {
        return new BadInputException("<" + parent.getTagName() + "> has no " + part);
    }
}
