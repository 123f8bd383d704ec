package drvverify.report.page;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.io.AtomicFile;
import drvverify.report.ReportFolder;
import drvverify.report.ReportPages;
import drvverify.report.Verdicts;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** Writes the JUnit file, the review, the Allure results and their page. A new file of the report is one more line here. */
@API(status = INTERNAL)
public final class AllPages implements ReportPages {
    @Override
    public void write(Verdicts verdicts, Path folder) {
        Contents contents = new Contents(verdicts);
        AtomicFile.write(folder.resolve(ReportFolder.JUNIT), new JUnitXml(contents).text());
        Path review = folder.resolve(ReportFolder.REVIEW);
        if (verdicts.hasReview() && !ReportFolder.isForeignReview(review)) {
            AtomicFile.write(review, new Review(contents.forPrint()).page());
        }
        new AllureResults(contents).write(folder.resolve(ReportFolder.RESULTS));
        new AllureReport(contents).write(folder.resolve(ReportFolder.RESULTS), folder.resolve(ReportFolder.PAGE));
    }

    /** May be called on another thread beforehand, so that the libraries are loaded by the time that they are needed. */
    public static void prepare() {
        AllureReport.prepare();
    }
}
