package drvverify.cli;

import drvverify.scheme.Flux;
import drvverify.scheme.Integrator;
import drvverify.scheme.Limiter;
import drvverify.scheme.Scheme;
import drvverify.scheme.SchemePart;
import drvverify.scheme.SchemeSettings;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a scheme and its parts. */
final class SchemeOptions {
    @Option(
            names = "--scheme",
            paramLabel = "S",
            description = "One of ${COMPLETION-CANDIDATES}. The default is weno5.")
    private Scheme scheme = Scheme.WENO5;

    @Option(names = "--flux", paramLabel = "F", description = "One of ${COMPLETION-CANDIDATES}. The default is hllc.")
    private @Nullable Flux flux;

    @Option(
            names = "--limiter",
            paramLabel = "L",
            description = "For MUSCL: one of ${COMPLETION-CANDIDATES}. The default is mc.")
    private @Nullable Limiter limiter;

    @Option(
            names = "--integrator",
            paramLabel = "I",
            description = "One of ${COMPLETION-CANDIDATES}. The default is ssp-rk3; hancock is for MUSCL.")
    private @Nullable Integrator integrator;

    @Option(
            names = "--floors",
            negatable = true,
            description =
                    "Raise a negative density or pressure to a floor, and go on. By default only the paper's parts do.")
    private @Nullable Boolean floors;

    SchemeSettings settings() {
        SchemeSettings chosen = SchemeSettings.BASELINE.with(
                scheme,
                Stream.<@Nullable SchemePart>of(flux, limiter, integrator)
                        .filter(Objects::nonNull)
                        .toList());
        return floors == null ? chosen : chosen.withStep(chosen.timeStep(), floors);
    }
}
