package drvverify.report.page;

import drvverify.report.Label;
import drvverify.report.PaperPlaces;
import drvverify.report.plot.Drawing;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A piece of markup. Text gets into one only by being escaped, so it stays text. */
final class Html {
    static final Html NONE = new Html("");

    private static final Pattern SKIPPED_OR_NUMBER =
            Pattern.compile("(?s)<svg.*?</svg>|<[^>]*>|((?:-?\\d[\\d.]*)e-\\d+|(?<!\\w)-\\d[\\d.]*)");

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /** Joins markup, and streams, lists and optionals of it. Anything else is text. */
    static Html of(Object... parts) {
        return new Html(Arrays.stream(parts).map(Html::markup).collect(Collectors.joining()));
    }

    /** @param selector a tag with its classes, as in "p.lead" */
    static Html tag(String selector, Object... content) {
        List<String> names = List.of(selector.split("\\.", -1));
        Html element = new Html("<" + names.get(0) + ">" + of(content) + "</" + names.get(0) + ">");
        return names.size() == 1 ? element : element.with("class", String.join(" ", names.subList(1, names.size())));
    }

    static Html link(String route, Object... content) {
        return tag("a", content).with("href", route);
    }

    /** Links to the places of one page, such as its tables. */
    static Html index(String route, Collection<String> places) {
        return index(route, places, PaperPlaces::title);
    }

    static Html index(String route, Collection<String> places, UnaryOperator<String> title) {
        return tag("p.index", places.stream().map(place -> link(route + place, title.apply(place))));
    }

    static Html when(boolean shown, Html content) {
        return shown ? content : NONE;
    }

    /** Nothing if the text is empty. */
    static Html labelled(String label, String text) {
        return when(!text.isEmpty(), tag("p", tag("b", label + ": "), text));
    }

    static Stream<Html> labelled(String label, List<String> texts) {
        return texts.stream().map(text -> labelled(label, text));
    }

    /** Without the passages that have a place of their own. */
    static List<Html> paragraphs(String prose) {
        return Arrays.stream(Label.rest(prose).split("\n\\s*\n"))
                .filter(text -> !text.isBlank())
                .map(text -> tag("p", text.strip()))
                .toList();
    }

    /** The first row is the header. */
    static Html table(List<? extends List<?>> rows) {
        return tag(
                "div.wide",
                tag(
                        "table",
                        rows.stream()
                                .limit(1)
                                .map(row -> tag("thead", tag("tr", row.stream().map(cell -> tag("th", cell))))),
                        rows.stream().skip(1).map(row -> tag("tr", row.stream().map(cell -> tag("td", cell))))));
    }

    /** The page's script fills it in from the attachment, so that a plot shown twice is stored once. */
    static Html image(Drawing figure) {
        return new Html("<img>")
                .with("alt", figure.title())
                .with("data-plot", Pictures.of(figure).fileName());
    }

    /** The figure itself, for a page that has no script. The painter escapes its text. */
    static Html svg(Drawing figure) {
        return new Html(Pictures.of(figure).svg());
    }

    /** This element with one more attribute. */
    Html with(String attribute, String value) {
        int end = markup.indexOf('>');
        return new Html(
                markup.substring(0, end) + " " + attribute + "=\"" + markup(value) + "\"" + markup.substring(end));
    }

    /** Browsers break a line after the hyphen of 1e-3. This marks each such number, outside tags and figures, as a whole. */
    Html withNumbersUnbroken() {
        return new Html(SKIPPED_OR_NUMBER
                .matcher(markup)
                .replaceAll(found -> found.group(1) == null ? "$0" : "<span class=\"value\">$1</span>"));
    }

    boolean isEmpty() {
        return markup.isEmpty();
    }

    @Override
    public String toString() {
        return markup;
    }

    private static String markup(Object part) {
        if (part instanceof Html html) {
            return html.markup;
        }
        if (part instanceof Stream<?> parts) {
            return parts.map(Html::markup).collect(Collectors.joining());
        }
        if (part instanceof List<?> parts) {
            return markup(parts.stream());
        }
        return part instanceof Optional<?> maybe ? markup(maybe.stream()) : escape(part.toString());
    }

    /** All that UTF-8 text and quoted attributes need. The library's escapers took a fifth of a refresh. */
    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
