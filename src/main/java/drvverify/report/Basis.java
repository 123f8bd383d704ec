package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.io.PrintedTable;
import drvverify.study.quantity.Measurement;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What a comparison rests on.
 *
 * @param cells the printed values that it used
 * @param measurements every quantity that it measured, with its subject, the left side's first
 * @param notes what a reader must know of how it was judged, each a clause in lower case
 * @param reference what its quantities were held against; empty if they use no reference
 * @param uncertainty how far a fine-grid reference leaves the comparison in doubt; 0 for an exact one
 * @param undecided whether that doubt is enough to turn it, so that it does not hold
 * @param pins whether it would fail if the measured value were ten times larger or smaller, or another word
 * @param said what was measured and compared, as a clause with its numbers
 * @param warnings other meanings of its words that give another verdict
 */
@API(status = INTERNAL)
public record Basis(
        List<PrintedTable.Cell> cells,
        List<Measurement> measurements,
        List<String> notes,
        String reference,
        double uncertainty,
        boolean undecided,
        boolean pins,
        String said,
        List<String> warnings) {
    static final Basis NONE = new Basis(List.of(), List.of(), List.of(), "", 0, false, true, "", List.of());

    public Basis {
        cells = List.copyOf(cells);
        measurements = List.copyOf(measurements);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    /** With these warnings after its own. */
    Basis warning(List<String> more) {
        return new Basis(
                cells,
                measurements,
                notes,
                reference,
                uncertainty,
                undecided,
                pins,
                said,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }
}
