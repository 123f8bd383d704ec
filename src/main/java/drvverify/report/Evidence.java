package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.io.PrintedTable;
import drvverify.report.plot.Drawing;
import drvverify.scheme.BreakdownException;
import drvverify.study.readings.Reading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What a scenario or a command gathers for the report as it goes. Not safe to share between threads. */
public final class Evidence {
    final List<Check> checks = new ArrayList<>();
    final List<String> readings = new ArrayList<>();
    final List<String> repairs = new ArrayList<>();
    private final Set<Check> repaired = Collections.newSetFromMap(new IdentityHashMap<>());
    final List<String> reasons = new ArrayList<>();
    final List<String> omissions = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final List<String> remarks = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    final List<Table> tables = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    final Set<PrintedTable> printed = new LinkedHashSet<>();
    private final Set<PrintedTable> whole = new LinkedHashSet<>();
    boolean toTheLetter;
    String skipped = "";
    private Optional<BreakdownException.Kind> breakdown = Optional.empty();

    /** A table of plain text; the first row is its header. */
    @API(status = INTERNAL)
    public record Table(String title, List<List<String>> rows) {}

    public void add(Check check) {
        checks.add(check);
    }

    public void add(Figure figure) {
        figures.add(figure);
    }

    /** A table that one of the checks refers to, for the report to show whole. */
    @API(status = INTERNAL)
    public void addPrinted(PrintedTable table) {
        printed.add(table);
    }

    /** A table that one step holds as a whole, which the scenario's own page shows too. */
    @API(status = INTERNAL)
    public void addWhole(PrintedTable table) {
        printed.add(table);
        whole.add(table);
    }

    @API(status = INTERNAL)
    public List<PrintedTable> wholeTables() {
        return List.copyOf(whole);
    }

    /** A reading of the paper's text that the verdict depends on. */
    public void addReading(String reading) {
        if (!readings.contains(reading)) {
            readings.add(reading);
        }
    }

    /** The same, for a reading that was found to decide one of the checks. */
    @API(status = INTERNAL)
    public void addReading(Reading reading, Check check) {
        if (reading.isRepair()) {
            repaired.add(check);
            if (!repairs.contains(reading.toString())) {
                repairs.add(reading.toString());
            }
        }
        addReading(reading.toString());
    }

    /** Those of the {@link #readings} that change what the text says. */
    @API(status = INTERNAL)
    public List<String> repairs() {
        return List.copyOf(repairs);
    }

    @API(status = INTERNAL)
    public boolean needsRepair(Check check) {
        return repaired.contains(check);
    }

    public void addReason(String reason) {
        reasons.add(reason);
    }

    /** Explains a discrepancy by something that the text leaves out. The statement is then undecidable, and not contradicted. */
    @API(status = INTERNAL)
    public void addOmission(String omission) {
        omissions.add(omission);
    }

    /** Marks a scenario that takes the text to the letter, to show why its statement needs a reading. */
    @API(status = INTERNAL)
    public void followsTheLetter() {
        toTheLetter = true;
    }

    /** Free text of the scenario's author, which sets nothing. */
    @API(status = INTERNAL)
    public void addNote(String note) {
        notes.add(note);
    }

    /** Marks a scenario that could not be put to the solver under test. */
    @API(status = INTERNAL)
    public void skip(String reason) {
        skipped = reason;
    }

    @API(status = INTERNAL)
    public boolean isSkipped() {
        return !skipped.isEmpty();
    }

    /** Marks a scenario that failed because the solver gave no result. */
    @API(status = INTERNAL)
    public void markBreakdown(BreakdownException.Kind kind) {
        breakdown = Optional.of(kind);
    }

    @API(status = INTERNAL)
    public Optional<BreakdownException.Kind> breakdown() {
        return breakdown;
    }

    /** Something found on the way, which may explain a failure. */
    public void addRemark(String remark) {
        remarks.add(remark);
    }

    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    @API(status = INTERNAL)
    public void add(Warning warning) {
        warnings.add(warning);
    }

    @API(status = INTERNAL)
    public List<Warning> warnings() {
        return warnings.stream().distinct().toList();
    }

    /** The first row is the header. */
    @API(status = INTERNAL)
    public void addTable(String title, List<List<String>> rows) {
        tables.add(new Table(title, rows));
    }

    public List<Check> checks() {
        return List.copyOf(checks);
    }

    /** The reasons for a discrepancy, followed by what the text leaves out. */
    public List<String> reasons() {
        return Stream.concat(reasons.stream(), omissions.stream()).toList();
    }

    @API(status = INTERNAL)
    public List<Drawing> drawings() {
        return figures.stream().map(Figure::drawing).toList();
    }

    @API(status = INTERNAL)
    public List<String> readings() {
        return List.copyOf(readings);
    }

    /** The reasons for a discrepancy, without what the text leaves out. */
    @API(status = INTERNAL)
    public List<String> statedReasons() {
        return List.copyOf(reasons);
    }

    @API(status = INTERNAL)
    public List<String> omissions() {
        return List.copyOf(omissions);
    }

    @API(status = INTERNAL)
    public List<String> notes() {
        return List.copyOf(notes);
    }

    @API(status = INTERNAL)
    public List<Table> tables() {
        return List.copyOf(tables);
    }

    @API(status = INTERNAL)
    public List<PrintedTable> printedTables() {
        return List.copyOf(printed);
    }

    @API(status = INTERNAL)
    public boolean isToTheLetter() {
        return toTheLetter;
    }

    /** Empty unless it was skipped. */
    @API(status = INTERNAL)
    public String whySkipped() {
        return skipped;
    }
}
