package drvverify.language;

import drvverify.steps.Scenarios;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Arithmetic derives the kind and the scale of its result, and these decide how a claim is judged. */
class NatureIT {
    @TempDir
    Path folder;

    /** The left velocity is -2, and the drifts are roundoff. */
    @TestFactory
    Stream<DynamicTest> aSumKeepsItsSignUnlessEveryTermIsAFault() {
        return Scenarios.table(folder, "the Toro 123 problem on 100 cells", """
                the left velocity plus the baseline mass drift is above the baseline energy drift => failed => measured -2
                the baseline mass drift minus 2 is above the baseline energy drift => failed => measured -2
                the left velocity plus the baseline mass drift is below the baseline energy drift => confirmed
                the left velocity plus the baseline mass drift is below 1 => confirmed => It may also mean
                the baseline mass drift plus the baseline energy drift is below 1e-9 => confirmed => means its size
                the baseline velocity max error divided by the left velocity is below 1e-9 => failed => means its size
                the baseline mass drift minus 2 is below 1 => failed => say which is meant
                """);
    }

    @TestFactory
    Stream<DynamicTest> cellsAreAToleranceForEveryLengthAndNothingElse() {
        return Scenarios.table(folder, "the Sod problem on 200 cells", """
                the groups set to auto / the first group interface is within 2 cells of 0 => confirmed
                the groups set to auto / the first group interface is within 2 cells of 0.011 => failed => tolerance 0.01
                the initial contact error is within 1 cell of 0 => confirmed
                the small filter width is within 1 cell of 2 => confirmed
                the small filter width is within 1 cell of 2.5 => failed => tolerance 1
                the exact shock position minus the exact contact position is within 1 cell of 0.1237 => confirmed
                the ratio of the exact shock position to the exact contact position is within 1 cell of 1.889 => failed => is neither
                """);
    }
}
