package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Digits;
import drvverify.io.Json;
import drvverify.io.PrintedTable;
import drvverify.study.Value;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * One comparison of a measured value with an expected one.
 *
 * @param relation the comparison in words, such as "is below 0.25%"
 * @param source where the expected value is printed; empty if it stands in the scenario
 * @param tolerance how far the two may differ; 0 for a bound or a word
 * @param disputed whether the scenario says that the comparison does not hold
 * @param basis what it rests on
 */
public record Check(
        String quantity,
        String relation,
        String source,
        Value expected,
        Value measured,
        double tolerance,
        boolean holds,
        boolean disputed,
        @API(status = INTERNAL) Basis basis) {
    public Check(
            String quantity,
            String relation,
            String source,
            Value expected,
            Value measured,
            double tolerance,
            boolean holds,
            boolean disputed) {
        this(quantity, relation, source, expected, measured, tolerance, holds, disputed, Basis.NONE);
    }

    /** The claim that a count is 0. */
    @API(status = INTERNAL)
    public static Check ofNone(String quantity, long count) {
        return new Check(
                quantity, "is 0", "", new Value.Amount(0), new Value.Amount((double) count), 0, count == 0, false);
    }

    public Check asDisputed() {
        return new Check(quantity, relation, source, expected, measured, tolerance, holds, true, basis);
    }

    @API(status = INTERNAL)
    public Check warning(List<String> warnings) {
        return new Check(
                quantity, relation, source, expected, measured, tolerance, holds, disputed, basis.warning(warnings));
    }

    /** What was measured and compared, and on which problem, scheme and grid, as one sentence. */
    @API(status = INTERNAL)
    public String meaning() {
        String origin = Origin.of(basis.measurements());
        return (origin.isEmpty() ? "Here " : "For " + origin + ", ") + said() + ".";
    }

    String said() {
        return basis.said().isEmpty()
                ? "the " + quantity + " is " + measured + (holds ? ", which is " : ", which is not ") + expectation()
                : basis.said();
    }

    public boolean isTimed() {
        return Stream.of(expected, measured).anyMatch(value -> value instanceof Value.Amount amount && amount.timed());
    }

    /** The comparison as a failure message gives it. */
    public String describe() {
        return quantity + ": expected " + expectation() + ", measured " + measured + ", tolerance "
                + Digits.of(tolerance, 3) + (note().isEmpty() ? "" : "; " + note());
    }

    /** What a reader must know of how it was judged; empty if there is nothing to say. */
    public String note() {
        return String.join("; ", basis.notes());
    }

    @API(status = INTERNAL)
    public String expectation() {
        return relation + (source.isEmpty() ? "" : " (" + source + ")");
    }

    Json toJson() {
        return new Json()
                .put("quantity", quantity)
                .put("expected", plain(expected))
                .put("measured", plain(measured))
                .put("tolerance", tolerance)
                .put("relation", relation)
                .put("source", source)
                .put("holds", holds)
                .put("disputed", disputed)
                .put("meaning", meaning())
                .put("note", note())
                .put("reference", basis.reference())
                .put("uncertainty", basis.uncertainty())
                .put("cells", basis.cells().stream().map(Check::toJson).toList());
    }

    private static Json toJson(PrintedTable.Cell cell) {
        return new Json()
                .put("table", cell.table())
                .put("row", cell.row())
                .put("column", cell.column())
                .put("printed", cell.text());
    }

    private static Object plain(Value value) {
        return value instanceof Value.Amount amount ? (Object) amount.number() : value.toString();
    }
}
