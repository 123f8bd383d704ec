package drvverify.language;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.report.Claim;
import drvverify.report.Verdicts;
import drvverify.steps.Scenarios;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A claim is judged as its writer meant it, or the writer is told. */
class MeaningsIT {
    private static final String SOD = "the Sod problem on 100 cells";

    @TempDir
    Path folder;

    private List<Claim> run(String given, List<String> steps) {
        return Scenarios.run(
                folder,
                "Feature: Mine\n"
                        + steps.stream()
                                .map(step ->
                                        "Scenario: S\n" + (given + " / " + step).replaceAll("^| / ", "\nAnd ") + "\n")
                                .collect(Collectors.joining()));
    }

    @Test
    void aCheckIsSaidBackWithWhatReallyRan() {
        List<Claim> claims = run(
                "the Sod problem",
                List.of(
                        "the star pressure matches 0.30313",
                        "the muscl scheme / it is run on 50 and 100 cells / the L1 error of the computed density is not above 1"));
        assertThat(claims.get(0).evidence().checks().get(0).meaning())
                .isEqualTo(
                        "For sod [(1, 0, 1) | (0.125, 0, 0.1) split at 0; gamma 1.4; t = 0.15; [-0.5, 0.5], fixed ends] with no scheme run, the star pressure is 0.3031302, which is 0.30313 within 1e-5.");
        assertThat(claims.get(1).evidence().checks().get(0).meaning())
                .containsPattern(
                        "by muscl with the mc limiter, the hllc flux and the ssp-rk3 integrator at CFL 0.4, on 50, 100 cells, the baseline density L1 error is \\S+ on 50 cells, \\S+ on 100 cells, which is at most 1.");
        assertThat(new Verdicts(claims).saidBack()).contains("the star pressure is 0.3031302");
    }

    @Test
    void meaningsThatAgreeGoUnmentioned() {
        assertThat(
                        run(
                                SOD,
                                List.of(
                                        "the density at x = 0.05 is 0.4 ± 0.1",
                                        "the density L1 error is below 10%",
                                        "the shock position is 0.26 ± 0.01",
                                        "the baseline star velocity matches 0.9",
                                        "the error in the baseline shock position in cells is below 1",
                                        "the baseline star pressure is 0.4 within (5)",
                                        "reflecting walls / the baseline mass is conserved",
                                        "the error in the maximum baseline density is below 1",
                                        "the maximum baseline density is at least 2 times larger than the minimum baseline density")))
                .allSatisfy(claim -> {
                    assertThat(claim.failure()).isEmpty();
                    assertThat(claim.evidence().warnings()).isEmpty();
                });
    }

    @TestFactory
    Stream<DynamicTest> meaningsThatDifferAreWarnedOfOrAskedAbout() {
        return Scenarios.table(folder, SOD, """
        the one-step closure / the mass drift is below 1e-12 => failed => "the baseline mass drift is below 1e-12", which holds => "the reconstructed mass drift is below 1e-12", which does not hold
        the density never increases => failed => "the exact density never increases", which holds
        the baseline density error at x = 0.14 is below 10 per cent => confirmed => WARNING => "the relative baseline density error at x = 0.14 is below 10%", which does not hold
        the peak baseline density error is above 0.01 => confirmed => WARNING => the difference between the maximum baseline density and the maximum exact density
        the baseline momentum is conserved => confirmed => WARNING => baseline relative momentum change
        the baseline star pressure matches 0.4 => confirmed => WARNING => is 0.4 to 1 digit", which does not hold
        the minimum baseline velocity is below 1e-12 => confirmed => WARNING => "the size of the minimum baseline velocity is below 1e-12"
        the baseline star pressure is within 5 of 0.4 => confirmed => WARNING => within 5%", which does not hold
        the baseline star pressure is 0.35 to 1 decimal place => confirmed => WARNING => is 0.4 to 1 decimal places", which does not hold
                the baseline contact width is within 1 of 0.5 => confirmed => WARNING => within 1 cell", which does not hold
                the error in the baseline shock position is above 0.0015 => confirmed => WARNING => the difference between the baseline shock position and the exact shock position
                the fan head speed is less than the star velocity => confirmed => WARNING => the size of the fan head speed
                the baseline shock width in cells is greater than the baseline contact width => confirmed => WARNING a length is compared with a number of cells
                the baseline star pressure matches 0.31 => confirmed => WARNING => is 0.31 to 2 digits", which does not hold
                the baseline star pressure matches ~0.40 => confirmed => WARNING => is 0.40 to 1 digit", which does not hold
                the baseline density at x = 0.1 is always above 0.2 => confirmed => WARNING this is judged at the final time only
                the baseline density at x = 0.1 never falls below 0.2 => confirmed => WARNING this is judged at the final time only
                the baseline density L1 error is at least 0 => confirmed => WARNING => cannot fail
                the baseline density L1 error is below 1e6 => confirmed => WARNING => is below 1e-6", which does not hold
        """);
    }

    @TestFactory
    Stream<DynamicTest> nothingGivenIsIgnored() {
        return Scenarios.table(folder, "the Sod problem", """
        the muscl scheme / the star pressure matches 0.30313 => confirmed => WARNING no claim depends on the scheme (muscl)
        50 cells / the baseline density L1 error on 100 cells is below 0.1 => confirmed => WARNING no claim depends on the cells (50)
        50 cells / 60 cells / the baseline density L1 error is below 0.1 => confirmed => WARNING the cells (60) takes the place of the cells (50)
        gamma = 5/3 / the star pressure is below 0.3 / the Lax problem / the star pressure is above 1 => confirmed => WARNING the gamma (5/3) still stands
        50 cells / this is called "a" / 50 cells / the baseline density L1 error is at most that of "a" => confirmed => WARNING the named run is the present one
        this is called "a" / gamma = 2 / this is called "a" / gamma = 3 / the star pressure is not that of "a" => confirmed => WARNING "a" already names an earlier run
                the right state set to (1, 0, 1) / 50 cells / the baseline density L1 error is below 1e-9 => confirmed => WARNING the computed flow is uniform
        50 cells / it is run with the spike threshold set to 0.05 and 0.1 / the baseline density L1 error is below 0.1 => failed => no claim depends on the series of the spike threshold
        it is run with the scheme set to muscl and weno5 / the star pressure matches 0.30313 => failed => needs no solve
        it is run on 20 and 40 cells / it is run with the CFL set to 0.2 and 0.4 / the baseline density L1 error is below 1 => failed => ends the series of the cells
        my solver / the muscl scheme / 50 cells / the baseline density L1 error is below 1 => failed => your solver is never run
        100 cells / the total variation of the baseline density between x = 0.1 and x = 0.11 is below 1e-9 => failed => only one cell
        """);
    }

    /** Sod's shock is at 0.263 and its contact at 0.139, with a density of 0.26557 between them. */
    @TestFactory
    Stream<DynamicTest> phrasesCompose() {
        return Scenarios.table(folder, SOD, """
        the computed density between the contact and the shock is 0.26557 ± 0.002 => confirmed
        the computed density between the fan and the contact is 0.26557 ± 0.002 => failed
        the error in the baseline post-shock density is between 1e-7 and 0.002 => confirmed
        the error in the baseline shock position is below half a cell => confirmed
        the error in the baseline shock position is below 0.1 cells => failed
        the exact shock position in cells matches 26.28 => confirmed
        the baseline total mass matches 0.562500 => confirmed
        the maximum baseline density right of x = 0.35 matches 0.125 => confirmed
        the first-order scheme / the baseline density overshoot matches none => confirmed
        the baseline velocity overshoot is between 1e-4 and 0.05 => confirmed
        the position of the steepest baseline pressure gradient is within 2 cells of the exact shock position => confirmed
        the exact shock is left of the exact contact => failed
                the contact moves at 0.9275 ± 0.001 => confirmed
                the contact moves at 0.9 ± 0.001 => failed => measured 0.927
                the shock moves faster than the contact => confirmed
                the pressure is continuous across the contact => confirmed
                the density is continuous across the contact => failed => measured 0.426
                the computed contact is wider than the computed shock => confirmed
                the density jump across the contact is 0.1607 ± 0.001 => confirmed
                the solution consists of two rarefactions => failed => measured R-C-S
                the total energy is conserved to within 1e-10 => confirmed
                the total variation of the computed density is at most 1.05 times that of the exact density => confirmed
                the total variation of the computed density is at most that of the exact density => failed => expected at most 0.875
        the baseline star pressure is at least 60% smaller than the left pressure => confirmed
        the baseline star pressure is at least 80% smaller than the left pressure => failed
        the baseline star pressure is within a factor of 3 of the right pressure => failed
        the domain from 0 to 1 / the interface at x = 0.5 / the baseline shock is at x = 0.76 => confirmed
        """);
    }

    @TestFactory
    Stream<DynamicTest> problemsAnswerToTheFieldsNames() {
        return Scenarios.table(folder, "", """
        the Toro 3 problem / the star pressure matches 460.894 => confirmed
        Toro's test 2 / the pattern is R-C-R => confirmed
        Sod's shock tube / the star pressure matches 0.30313 => confirmed
        Toro's test 2 / 100 cells / the baseline shock location error is below 0.05 => failed => has no right shock
                the blast waves problem / the left pressure is 1000 => confirmed
        Toro's test 5 / the pattern is S-C-S => failed => "the collision problem" for that of Chapter 4 => "the still-blast problem"
        the small time step, the error is small. => failed => if the line is prose
        the density 1/x^2x with velocity 0 and pressure 1 / the pattern is none => failed => is ambiguous
        """);
    }

    /** Each claim is true, so the first sentence that is offered for it must be confirmed. */
    @Test
    void theSecondTryWorks() {
        List<String> tries = List.of(
                "the shock reaches x = 0.26",
                "the baseline velocity at x = 0.1 agrees with the exact value to within 1%",
                "mass is conserved to within 1e-10",
                "the total mass changes by less than 1e-10",
                "the star presure is beneath 0.31",
                "The star pressure matches 0.30313",
                "the computed shock is captured within 4 cells",
                "the shock has a Mach number of 1.66");
        List<String> offered = run(SOD, tries).stream()
                .map(claim -> claim.failure().replaceFirst("(?s).*did you mean \"([^\"]+)\".*", "$1"))
                .toList();
        assertThat(run(SOD, offered))
                .allSatisfy(claim -> assertThat(claim.failure()).isEmpty());
    }

    @TestFactory
    Stream<DynamicTest> aSuggestionLosesNothing() {
        return Scenarios.table(folder, "the Sod problem", """
        we use MUSCL with 80 cells and CFL 0.3 => failed => "the muscl scheme" and then "80 cells" and then "the CFL set to 0.3"
        the star pressure matches 0.30313 and the star velocity matches 0.5 => failed => "the star pressure matches 0.30313" and then "the star velocity matches 0.5"
        the computed density and pressure remain positive => failed => "the computed density is positive" and then
                Lax's shock tube at t = 0.1 => failed => "the lax problem" and then "the time set to 0.1"
                the computed pressure is uniform to within 1e-6 => failed => "the maximum computed pressure minus the minimum computed pressure is at most 1e-6"
                the shock speed is 1.75 km/s => failed => numbers have no units here
        the flow looks pretty => failed => this cannot be said
        """);
    }
}
