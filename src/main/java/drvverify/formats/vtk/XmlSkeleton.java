package drvverify.formats.vtk;

import drvverify.formats.data.ByteScanner;
import drvverify.formats.data.FileLimits;
import drvverify.gas.BadInputException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The elements of a VTK XML file. Its data are large, and need not be XML at all, so the parser sees only the markup:
 * each text is replaced by its place in the file, and the appended data are cut off.
 */
final class XmlSkeleton {
    private static final int MOST_MARKUP = 1 << 22;
    private static final String END = "</VTKFile>";

    final Element root;
    private final ByteBuffer bytes;
    private int appendedFrom = -1;

    XmlSkeleton(ByteBuffer bytes) throws IOException {
        this.bytes = bytes;
        root = parse(markup());
    }

    static List<Element> children(Element parent, String tag) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child && child.getTagName().equals(tag)) {
                children.add(child);
            }
        }
        return children;
    }

    /** The element's own text. */
    ByteBuffer text(Element element) {
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node.getNodeType() == Node.TEXT_NODE) {
                String[] ends = node.getNodeValue().split(" ", -1);
                return bytes.slice(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]) - Integer.parseInt(ends[0]));
            }
        }
        return ByteBuffer.allocate(0);
    }

    /** The appended data from an offset on. */
    ByteBuffer appended(int offset, String name) {
        if (appendedFrom < 0 || offset > bytes.limit() - appendedFrom) {
            throw FileLimits.cutShort("\"" + name + "\"");
        }
        return bytes.slice(appendedFrom + offset, bytes.limit() - appendedFrom - offset);
    }

    private String markup() {
        StringBuilder markup = new StringBuilder();
        for (int at = find("<", 0); at < bytes.limit(); ) {
            if (startsWith("<!", at) && !startsWith("<!--", at)) {
                throw new BadInputException(
                        "the file has a DOCTYPE or CDATA, which VTK does not write and which is not read");
            }
            boolean isTag = !startsWith("<!--", at) && !startsWith("<?", at);
            int end = isTag ? endOfTag(at) : startsWith("<?", at) ? find("?>", at) + 2 : find("-->", at) + 3;
            if (end > bytes.limit() || markup.length() + end - at > MOST_MARKUP) {
                throw FileLimits.cutShort("its markup");
            }
            markup.append(isTag ? StandardCharsets.UTF_8.decode(bytes.slice(at, end - at)) : "");
            if (startsWith("<AppendedData", at) && bytes.get(end - 2) != '/') {
                appendedFrom = find("_", end) + 1;
                if (find(END, Math.max(end, bytes.limit() - 256)) == bytes.limit()) {
                    throw FileLimits.cutShort("its appended data");
                }
                return markup + "</AppendedData>" + END;
            }
            if (startsWith(END, at)) {
                break;
            }
            at = find("<", end);
            if (new ByteScanner(bytes.slice(end, at - end)).hasMore()) {
                markup.append(end).append(' ').append(at).append(' ');
            }
        }
        return markup.toString();
    }

    private int endOfTag(int from) {
        byte quote = 0;
        for (int at = from; at < bytes.limit(); at++) {
            byte b = bytes.get(at);
            if (quote == 0 && b == '>') {
                return at + 1;
            }
            quote = quote == b ? 0 : quote == 0 && (b == '"' || b == '\'') ? b : quote;
        }
        return Integer.MAX_VALUE;
    }

    /** The length of the file if the text is not there. */
    private int find(String text, int from) {
        char first = text.charAt(0);
        int at = from;
        while (at < bytes.limit() && !(bytes.get(at) == first && startsWith(text, at))) {
            at++;
        }
        return at;
    }

    private boolean startsWith(String text, int at) {
        int same = 0;
        while (same < text.length() && at + same < bytes.limit() && bytes.get(at + same) == text.charAt(same)) {
            same++;
        }
        return same == text.length();
    }

    private static Element parse(String markup) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(markup))).getDocumentElement();
        } catch (SAXException e) {
            throw new BadInputException("the XML is cut short or damaged: " + e.getMessage(), e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
