package drvverify.cli;

import drvverify.drv.Closure;
import drvverify.drv.groups.Groups;
import drvverify.drv.groups.WaveGroups;
import drvverify.io.ProfileCsv;
import drvverify.measure.Totals;
import drvverify.report.Layout;
import drvverify.report.Plots;
import drvverify.report.output.GroupOutput;
import drvverify.report.output.Printout;
import drvverify.report.output.SnapshotOutput;
import drvverify.study.GroupedSnapshot;
import drvverify.text.Plural;
import java.nio.file.Path;
import java.util.Optional;

/** What {@code sharpen --groups} writes and prints. */
record GroupSharpening(GroupedSnapshot snapshot, Groups by, Path out) {
    /** As with one interface, a snapshot that does not fit what was stated is not written. */
    int deliver(Optional<Path> plot, Console console) {
        if (!snapshot.isMisstated()) {
            ProfileCsv.write(out, snapshot.groups().profile(), snapshot.gas());
            plot.ifPresent(file -> Plots.spikes(snapshot, by).write(file));
        }
        console.print(printout());
        return snapshot.isMisstated() ? Main.NEGATIVE : Main.FINE;
    }

    private Printout printout() {
        WaveGroups groups = snapshot.groups();
        Printout table = GroupOutput.of(groups);
        Printout printout = SnapshotOutput.file(
                        snapshot.output().name(), groups.profile().cells(), snapshot.notes())
                .line("")
                .data("misstated", snapshot.isMisstated())
                .data("fellBack", groups.fellBack())
                .data("closure", Closure.CHECKED)
                .data("gamma", snapshot.gas().gamma())
                .data("time", snapshot.time())
                .addData(table.json())
                .data(
                        "defects",
                        Layout.json(Totals.relativeDefects(snapshot.gas(), groups.profile(), snapshot.profile())));
        if (snapshot.isMisstated()) {
            printout.line("INCONSISTENT with this time and gamma, so not sharpened");
        } else if (groups.fellBack()) {
            printout.line("No group to sharpen: " + out + " holds the snapshot as it is");
        } else {
            printout.addText(table)
                    .line("")
                    .line("Sharpened " + Plural.count(groups.accepted().size(), "group") + " into " + out)
                    .lines(groups.refused().isEmpty() ? "" : "Left untouched:\n");
        }
        return printout.items("reasons", snapshot.sharpened().reasons());
    }
}
