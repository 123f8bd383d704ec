package drvverify.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.Processes;
import drvverify.report.Verdicts;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a report from disk in Chromium, which must be on the PATH. Runs in the ci profile. */
@Tag("browser")
class BrowserIT {
    private static final String PLOT = "src=\"data:image/svg+xml;base64,PHN2Z";

    @Test
    void everyPageShowsItsPartAndKeepsTextAsText(@TempDir Path folder) throws Exception {
        Verdicts verdicts = ReportIT.run(folder, "");
        verdicts.write(folder);
        String lax =
                "#testresult/" + new Contents(verdicts).id(verdicts.claims().get(4));

        String overview = open(folder, "");
        assertThat(overview)
                .containsSubsequence(
                        "This run failed", "1 holds and 1 is contradicted", "Headline claims", "Findings", "Commit: ")
                .contains(PLOT);
        String statements = open(folder, "#statements");
        assertThat(statements).containsSubsequence("Zeta", "Alpha", lax, "Our own statements");
        String tables = open(folder, "#tables");
        assertThat(tables)
                .containsSubsequence(
                        ">0.303<", "\u2713", ">0.3031<", "S-C-S", lax, "\u2717", "R-C-S", ">2.47<", "not checked");
        assertThat(open(folder, "#figures")).containsSubsequence("Figure 2", PLOT);
        String tree = open(folder, "#suites");
        assertThat(tree).containsSubsequence("The paper's claims", "Zeta", "Alpha", "Our own claims");
        String scenario = open(folder, lax);
        assertThat(scenario).contains(">Discrepancy<", "Section 7.2", "<td>R-C-S</td>", "#statements/");
        assertThat(List.of(overview, statements, tables, tree, scenario, open(folder, "#categories")))
                .allSatisfy(page -> assertThat(page).contains("&lt;img src=x").doesNotContain("<img src=\"x\""));
    }

    @Test
    void longPagesArePrintedWhole(@TempDir Path folder) throws Exception {
        new Verdicts(IntStream.range(0, 120)
                        .mapToObj(i -> Claims.contradicting().under(Claims.rule("Statement " + i, 1)))
                        .toList())
                .write(folder);
        for (String page : List.of("index.html", "index.html#statements", "review.html")) {
            assertThat(printedPages(folder, page)).as(page).isGreaterThan(3);
        }
    }

    /** The rendered content. Any attempt to load something from outside would be refused by the page's policy, and logged. */
    private static String open(Path folder, String route) throws Exception {
        String page = chromium(folder, "--dump-dom", "index.html" + route);
        return page.substring(page.indexOf("<div id=\"content\""), page.indexOf("<div id=\"popup\""));
    }

    private static long printedPages(Path folder, String page) throws Exception {
        Path pdf = folder.resolve("printed.pdf");
        chromium(folder, "--print-to-pdf=" + pdf, page);
        return Pattern.compile("/Type /Page\\b")
                .matcher(Files.readString(pdf, StandardCharsets.ISO_8859_1))
                .results()
                .count();
    }

    private static String chromium(Path folder, String action, String page) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile"),
                "--enable-logging=stderr",
                "--virtual-time-budget=10000",
                action,
                folder.toUri() + page));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Processes.Result result = Processes.run(folder, Map.of(), command);
        assertThat(result.err()).doesNotContain("Content Security Policy", "Uncaught");
        return result.out();
    }
}
