package drvverify.formats.vtk;

import drvverify.formats.data.ByteScanner;
import drvverify.formats.data.Column;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.NumberType;
import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import drvverify.text.Text;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.w3c.dom.Element;

/** Reads the DataArray elements of a VTK XML file: text, base64 or raw bytes, inline or appended, with or without zlib. */
final class VtkXmlArrays {
    private static final Pattern TYPE = Pattern.compile("(Float|Int|UInt)(8|16|32|64)");

    private final XmlSkeleton xml;
    private final ByteOrder order;
    private final NumberType headerType;
    private final String compressor;

    VtkXmlArrays(XmlSkeleton xml) {
        this.xml = xml;
        order = xml.root.getAttribute("byte_order").equals("BigEndian")
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN;
        headerType = new NumberType('u', xml.root.getAttribute("header_type").equals("UInt64") ? 8 : 4, order);
        compressor = xml.root.getAttribute("compressor");
    }

    /** The array, which must have just so many values. */
    Column read(Element array, long count) {
        String name = array.getAttribute("Name");
        NumberType type = type(array, name);
        String format = array.getAttribute("format");
        if (format.equalsIgnoreCase("ascii")) {
            ByteScanner words = new ByteScanner(xml.text(array));
            Column column = words.numbers(name, count, type.precision()).get();
            if (words.hasMore()) {
                throw new BadInputException(
                        "\"" + name + "\" has more than the " + count + " values that are declared");
            }
            return column;
        }
        boolean appended = format.equals("appended");
        Payload payload = new Payload(
                name,
                appended
                        ? xml.appended(
                                ByteScanner.count(
                                        "offset", array.getAttribute("offset").strip()),
                                name)
                        : xml.text(array),
                !appended
                        || XmlSkeleton.children(xml.root, "AppendedData")
                                .get(0)
                                .getAttribute("encoding")
                                .equals("base64"));
        long size = FileLimits.product(count, type.size());
        if (compressor.isEmpty() && header(payload, 1).at(0) < (double) size) {
            throw FileLimits.cutShort("\"" + name + "\"");
        }
        return type.column(name, compressor.isEmpty() ? payload.take(size) : inflate(payload, size), (int) count);
    }

    private NumberType type(Element array, String name) {
        Matcher type = TYPE.matcher(array.getAttribute("type"));
        if (!type.matches()) {
            throw new BadInputException("\"" + name + "\" has the type " + Text.excerpt(array.getAttribute("type"))
                    + ", which cannot be read");
        }
        return new NumberType(
                Character.toLowerCase(type.group(1).charAt(0)), Integer.parseInt(type.group(2)) / 8, order);
    }

    private Column header(Payload payload, long count) {
        return headerType.column(payload.name, payload.take(FileLimits.product(count, headerType.size())), (int) count);
    }

    /** The header has the number of blocks, their full size, that of the last, and the compressed size of each. */
    private ByteBuffer inflate(Payload payload, long size) {
        if (!compressor.equals("vtkZLibDataCompressor")) {
            throw new BadInputException(
                    "the file is compressed with " + compressor + ", which cannot be read; use zlib or no compression");
        }
        Column blocks = header(payload, (long) header(payload, 3).at(0));
        double stored = IntStream.range(0, blocks.size())
                .mapToDouble(block -> Require.nonNegative("a block's size", blocks.at(block)))
                .sum();
        ByteBuffer packed = payload.take((long) stored);
        // One spare byte shows a block that holds too much.
        ByteBuffer bytes = ByteBuffer.allocate(FileLimits.inflated(size, packed.remaining()) + 1);
        Inflater inflater = new Inflater();
        try {
            for (int block = 0, from = 0; block < blocks.size(); from += (int) blocks.at(block++)) {
                inflater.reset();
                inflater.setInput(packed.slice(from, (int) blocks.at(block)));
                inflater.inflate(bytes);
                if (!inflater.finished()) {
                    throw damaged(payload.name);
                }
            }
        } catch (DataFormatException e) {
            throw damaged(payload.name);
        } finally {
            inflater.end();
        }
        if (bytes.position() != size) {
            throw damaged(payload.name);
        }
        return bytes.flip();
    }

    private static BadInputException damaged(String name) {
        return new BadInputException("\"" + name + "\" is damaged, or does not have the size that is declared");
    }

    /** An array's bytes, taken in parts, since writers differ in whether they encode a header apart from its data. */
    private static final class Payload {
        private final String name;
        private final ByteBuffer source;
        private final boolean isBase64;
        private ByteBuffer spare = ByteBuffer.allocate(0);

        Payload(String name, ByteBuffer source, boolean isBase64) {
            this.name = name;
            this.source = source;
            this.isBase64 = isBase64;
        }

        ByteBuffer take(long count) {
            if (count > source.remaining() + spare.remaining()) {
                throw FileLimits.cutShort("\"" + name + "\"");
            }
            if (isBase64 && spare.remaining() < count) {
                byte[] more = decode((int) count - spare.remaining());
                spare = spare.hasRemaining()
                        ? ByteBuffer.allocate(spare.remaining() + more.length)
                                .put(spare)
                                .put(more)
                                .flip()
                        : ByteBuffer.wrap(more);
            }
            ByteBuffer from = isBase64 ? spare : source;
            if (count > from.remaining()) {
                throw FileLimits.cutShort("\"" + name + "\"");
            }
            from.position(from.position() + (int) count);
            return from.slice(from.position() - (int) count, (int) count);
        }

        /** Closes up the text from an index on, and returns where it then ends. */
        private static int withoutSpaces(byte[] text, int from) {
            int end = from;
            for (int i = from; i < text.length; i++) {
                if (!ByteScanner.isSpace(text[i])) {
                    text[end++] = text[i];
                }
            }
            return end;
        }

        private byte[] decode(int count) {
            byte[] text = new byte[(count + 2) / 3 * 4];
            for (int filled = 0; filled < text.length; filled = withoutSpaces(text, filled)) {
                if (source.remaining() < text.length - filled) {
                    throw FileLimits.cutShort("\"" + name + "\"");
                }
                source.get(text, filled, text.length - filled);
            }
            try {
                return Base64.getDecoder().decode(text);
            } catch (IllegalArgumentException e) {
                throw damaged(name);
            }
        }
    }
}
