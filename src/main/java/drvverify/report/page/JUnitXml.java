package drvverify.report.page;

import drvverify.report.Claim;
import drvverify.report.Verdict;
import drvverify.report.Verdicts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** The scenarios in JUnit's XML form, a suite for each feature. Discrepancies and timings are skipped tests with their reasons. */
record JUnitXml(Contents contents) {
    String text() {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append(open("testsuites", "drv-verify", contents.claims()));
        contents.claims().stream()
                .collect(Collectors.groupingBy(Claim::feature, LinkedHashMap::new, Collectors.toList()))
                .forEach((feature, claims) -> {
                    xml.append("  ").append(open("testsuite", feature, claims));
                    claims.forEach(claim -> xml.append(testCase(claim)));
                    xml.append("  </testsuite>\n");
                });
        return xml.append("</testsuites>\n").toString();
    }

    private String open(String tag, String name, List<Claim> claims) {
        long failed = Verdicts.count(claims, Verdict.FAILED);
        long explained = claims.stream()
                .flatMap(claim -> contents.message(claim).stream())
                .count();
        return String.format(
                Locale.ROOT,
                "<%s name=\"%s\" tests=\"%d\" failures=\"%d\" errors=\"0\"%s time=\"%.3f\">\n",
                tag,
                escape(name),
                claims.size(),
                failed,
                // The xUnit schema of Jenkins has this count for a suite, and not for the root.
                tag.equals("testsuite") ? " skipped=\"" + (explained - failed) + "\"" : "",
                claims.stream().mapToDouble(claim -> claim.span().seconds()).sum());
    }

    private String testCase(Claim claim) {
        String outcome = contents.message(claim)
                .map(JUnitXml::escape)
                .map(message -> claim.verdict() == Verdict.FAILED
                        ? "<failure type=\"failed\" message=\"" + message + "\">" + message + "</failure>"
                        : "<skipped message=\"" + message + "\"/>")
                .orElse("");
        return String.format(
                Locale.ROOT,
                "    <testcase classname=\"%s\" name=\"%s\" time=\"%.3f\">%s</testcase>\n",
                escape(claim.feature()),
                escape(claim.name()),
                claim.span().seconds(),
                outcome);
    }

    /** Also drops the characters that XML cannot hold. */
    private static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }
}
