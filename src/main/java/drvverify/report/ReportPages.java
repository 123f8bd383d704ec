package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import org.apiguardian.api.API;

/** Writes the files of a report that people and CI servers read. They are built on this package, so it finds them as a service. */
@API(status = INTERNAL)
public interface ReportPages {
    void write(Verdicts verdicts, Path folder);
}
