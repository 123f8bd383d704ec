package drvverify.report.page;

import static drvverify.report.page.Html.tag;

import drvverify.io.AtomicFile;
import drvverify.io.TextFile;
import drvverify.report.BuildInfo;
import drvverify.report.Claim;
import drvverify.report.plot.Drawing;
import io.qameta.allure.Aggregator2;
import io.qameta.allure.DefaultConfiguration;
import io.qameta.allure.Extension;
import io.qameta.allure.PluginConfiguration;
import io.qameta.allure.ReportGenerator;
import io.qameta.allure.category.CategoriesPlugin;
import io.qameta.allure.context.FreemarkerContext;
import io.qameta.allure.context.JacksonContext;
import io.qameta.allure.context.RandomUidContext;
import io.qameta.allure.core.Plugin;
import io.qameta.allure.core.TestsResultsPlugin;
import io.qameta.allure.plugin.DefaultPlugin;
import io.qameta.allure.suites.SuitesPlugin;
import io.qameta.allure.summary.SummaryPlugin;
import io.qameta.allure.tags.TagsPlugin;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Turns Allure results into one page, with our own tabs in front. Neither writing nor reading it contacts anything. */
record AllureReport(Contents contents) {
    /**
     * Allure's template loads a tag manager unless an environment variable says otherwise, and its CSV exports would
     * hand a name that begins with "=" to a spreadsheet as a formula.
     */
    private static final List<Stretch> UNWANTED = List.of(
            new Stretch("<script async src=\"https:", "<", "</script>"),
            new Stretch("window.dataLayer", "<script>", "</script>"),
            new Stretch(".csv','", "d('data/", "'),"));

    /** The text round a mark, from the last opening before it to the first closing after it. A pattern would take a tenth of a second on the page. */
    private record Stretch(String mark, String opening, String closing) {
        void removeFrom(StringBuilder page) {
            for (int at = page.indexOf(mark); at >= 0; at = page.indexOf(mark, at)) {
                int start = page.lastIndexOf(opening, at);
                page.delete(start, page.indexOf(closing, at) + closing.length());
                at = start;
            }
        }
    }

    private static final String HEAD = """

            <meta name="generator" content="drv-verify">
            <meta http-equiv="Content-Security-Policy" content="default-src data: blob: 'unsafe-inline' 'unsafe-eval'">
            <meta name="viewport" content="width=device-width, initial-scale=1">""";

    /** Shared between reports, since they are slow to start. */
    private static final List<Extension> CONTEXTS =
            List.of(new JacksonContext(), new FreemarkerContext(), new RandomUidContext());

    /** Loads the classes and contexts that writing needs. */
    static void prepare() {
        CONTEXTS.forEach(Objects::requireNonNull);
    }

    void write(Path results, Path report) {
        try {
            Path work = Files.createTempDirectory("drv-verify");
            try {
                AtomicFile.write(report, finished(generate(results, work)));
            } finally {
                PathUtils.deleteDirectory(work);
            }
        } catch (IOException e) {
            throw TextFile.cannot("write", report, e);
        }
    }

    @SuppressWarnings("deprecation") // The builder that replaces the constructor loads the usage-data plugin.
    private String generate(Path results, Path work) throws IOException {
        // Only what the page needs; in particular, not the plugin that sends usage data.
        List<Extension> extensions = new ArrayList<>(CONTEXTS);
        extensions.addAll(List.of(
                new PageReader(contents),
                pictures(),
                new TagsPlugin(),
                new CategoriesPlugin(),
                new SuitesPlugin(),
                new TestsResultsPlugin(),
                new SummaryPlugin()));
        new ReportGenerator(new DefaultConfiguration("drv-verify", extensions, List.of(plugin(work))))
                .generateSingleFile(work.resolve("page"), List.of(results));
        return Files.readString(work.resolve("page/index.html"));
    }

    private Aggregator2 pictures() {
        List<Drawing> figures = Stream.concat(
                        contents.claims().stream().flatMap(claim -> claim.evidence().drawings().stream()),
                        new Overview(contents).cover().map(Overview.Cover::figure).stream())
                .toList();
        return (configuration, launches, storage) -> Pictures.of(figures.stream())
                .forEach(picture -> storage.addDataBinary(
                        "data/attachments/" + picture.fileName(), picture.svg().getBytes(StandardCharsets.UTF_8)));
    }

    private static Plugin plugin(Path work) throws IOException {
        Path files = Files.createDirectories(work.resolve("plugin/static"));
        Files.writeString(files.resolve("verdicts.js"), BuildInfo.resource("verdicts.js"));
        Files.writeString(
                files.resolve("verdicts.css"), BuildInfo.resource("shared.css") + BuildInfo.resource("verdicts.css"));
        PluginConfiguration configuration = new PluginConfiguration()
                .setId("verdicts")
                .setJsFiles(List.of("verdicts.js"))
                .setCssFiles(List.of("verdicts.css"));
        return new DefaultPlugin(configuration, List.of(), work.resolve("plugin"));
    }

    /** Users' text goes in last, so that none of it is taken for a mark. */
    private String finished(String allure) {
        StringBuilder page = new StringBuilder(allure);
        UNWANTED.forEach(stretch -> stretch.removeFrom(page));
        page.insert(page.indexOf("<body>") + "<body>".length(), tabs());
        int title = page.indexOf("<title>");
        page.replace(title, page.indexOf("</title>"), "<title>" + Html.of(contents.title()));
        return page.insert(page.indexOf("<head>") + "<head>".length(), HEAD).toString();
    }

    /** What {@code verdicts.js} shows. It leaves out a tab that is empty. */
    private Html tabs() {
        String order = contents.claims().stream()
                .sorted(Comparator.comparing(Claim::group))
                .map(contents::id)
                .collect(Collectors.joining(" "));
        return Html.of(
                tag("template", new Overview(contents).html())
                        .with("id", "drv-overview")
                        .with("data-order", order)
                        .with("data-audit", String.valueOf(contents.isAudit())),
                tag("template", Html.when(!contents.isAudit(), new StatementsView(contents).html()))
                        .with("id", "drv-statements"),
                tag("template", new TablesView(contents).html()).with("id", "drv-tables"),
                tag("template", Html.when(!contents.isAudit(), new FiguresView(contents).html()))
                        .with("id", "drv-figures"));
    }
}
