package drvverify.report.page;

import drvverify.report.Claim;
import io.qameta.allure.Reader;
import io.qameta.allure.allure2.Allure2Plugin;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.ResultsVisitor;
import io.qameta.allure.entity.Attachment;
import io.qameta.allure.entity.TestResult;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;

/** Allure's reader of results, held to this run's, which keep their addresses and gain links and plots. */
record PageReader(Contents contents) implements Reader {
    /** Shared between reports, since its JSON mapper is slow to start. */
    private static final Reader STANDARD = new Allure2Plugin();

    @Override
    public void readResults(Configuration configuration, ResultsVisitor report, Path folder) {
        Map<String, Claim> claims = contents.claims().stream().collect(Collectors.toMap(contents::id, claim -> claim));
        STANDARD.readResults(configuration, new Visitor(contents, claims, report), folder);
    }

    private record Visitor(Contents contents, Map<String, Claim> claims, ResultsVisitor report)
            implements ResultsVisitor {
        @Override
        public void visitTestResult(TestResult result) {
            Claim claim = claims.get(result.getHistoryId());
            if (claim != null) {
                report.visitTestResult(result.setUid(result.getHistoryId())
                        .setDescriptionHtml(ScenarioView.linked(contents, claim).toString()));
            }
        }

        /** Allure's own visitor would rename the file, and needs Tika to guess a type that the result states. */
        @Override
        public Attachment visitAttachmentFile(Path file) {
            String name = String.valueOf(file.getFileName());
            return new Attachment()
                    .setUid(name.replace('.', '-'))
                    .setSource(name)
                    .setSize(file.toFile().length());
        }

        @Override
        public void visitExtra(String name, Object value) {
            report.visitExtra(name, value);
        }

        @Override
        public void error(String message, Exception cause) {
            report.error(message, cause);
        }

        @Override
        public void error(String message) {
            report.error(message);
        }
    }
}
