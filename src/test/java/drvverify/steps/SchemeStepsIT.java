package drvverify.steps;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.Fixtures;
import drvverify.report.Claim;
import drvverify.report.Verdict;
import drvverify.report.plot.Drawing;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Schemes from parts, breakdowns, accuracy tables and comparison plots, as a scenario says them. */
class SchemeStepsIT {
    @TempDir
    Path folder;

    @Test
    void theTextbookClaimsAreConfirmed() {
        assertThat(Scenarios.run(folder, Scenarios.resource("schemes.feature")))
                .hasSize(4)
                .allMatch(claim -> claim.verdict() == Verdict.CONFIRMED
                        && claim.evidence().warnings().isEmpty());
    }

    @TestFactory
    Stream<DynamicTest> aSchemeIsNamedInManyWays() {
        return Scenarios.table(folder, "the Sod problem on 200 cells / t = 0.2 / the CFL set to 0.8", """
            Godunov's scheme / the baseline density L1 error matches 9.3825e-3 => confirmed
            the first order scheme with the exact Riemann solver and forward Euler time stepping / the baseline density L1 error matches 9.3825e-3 => confirmed
            the Roe scheme / the baseline density L1 error matches 9.5028e-3 => confirmed
            the Roe scheme without an entropy fix / the baseline density L1 error matches 9.5028e-3 => confirmed
            the local Lax-Friedrichs flux / the euler integrator / the first-order scheme / the baseline density L1 error matches 1.5612e-2 => confirmed
            the MC limiter / the muscl scheme with Hancock / the baseline density L1 error matches 2.3989e-3 => confirmed
            it is run with the MUSCL-Hancock scheme and the MC limiter / the baseline density L1 error matches 2.3989e-3 => confirmed
            the muscl scheme / the minmod limiter / this is called "A" / the Godunov scheme / the baseline density L1 error is above that of "A" => confirmed
            the first-order scheme with Roe and Euler / this is called "A" / the muscl-hancock scheme / the baseline density L1 error matches 2.3989e-3 => confirmed
            it is run with the schemes Godunov; MUSCL with minmod and HLL; MUSCL-Hancock / the baseline density L1 error decreases => confirmed
            it is run with the schemes MUSCL with minmod and HLL / the baseline density L1 error decreases => failed => may be one scheme or two
            the minmod limiter / the baseline density L1 error is below 1 => failed => the weno5 scheme has no slope
            the minmod limiter / the first-order scheme / the baseline density L1 error is below 1 => failed => has no slope
            the weno5 scheme with Hancock / the baseline density L1 error is below 1 => failed => Hancock's half step
            the robust scheme with the Roe flux / the baseline density L1 error is below 1 => failed => made as a whole
            the Godunov scheme / the SSP-RK3 integrator / the baseline density L1 error is below 1 => failed => choose the first-order scheme
            the muscl-hancock scheme with RK4 / the baseline density L1 error is below 1 => failed => choose the muscl scheme
            the muscl scheme with HLL and HLLC / the baseline density L1 error is below 1 => failed => a scheme has one flux
            the minmod flux / the baseline density L1 error is below 1 => failed => names the minmod limiter, and no flux
            the supperbee limiter / the baseline density L1 error is below 1 => failed => did you mean "superbee"
            the Roe flux / the Godunov scheme / the baseline density L1 error is below 1 => confirmed => WARNING no claim depends on the flux
            the HLLC flux / the Rusanov scheme / the baseline density L1 error is below 1 => confirmed => WARNING no claim depends on the flux
            it is run with the minmod and superbee limiters / the MUSCL scheme with van Leer / the baseline density L1 error is below 1 => confirmed => have other parts
            it is run with the Rusanov and local Lax-Friedrichs fluxes / the baseline density L1 error varies by less than 1% => failed => another name for an earlier member
            the first-order scheme with Euler / the baseline density L1 error with the HLLC flux is less than with the HLL flux => confirmed
            the first-order scheme with Euler / the baseline density L1 error with Rusanov is less than that with the Roe flux => failed => measured 0.01561
            the baseline density L1 error with the Godunov scheme matches 9.3825e-3 => confirmed
            MUSCL reconstruction with minmod and second-order Runge-Kutta / Einfeldt's HLLE Riemann solver / the scheme does not blow up => confirmed
            the baseline density L1 error with the Godunov scheme is at most that with first-order with the exact flux and Euler => confirmed => WARNING both sides are
            the CFL set to 0.2 / the floors set to on / the unlimited MUSCL scheme with third-order TVD Runge-Kutta / Roe's linearised Riemann solver / the baseline density overshoot is above 1e-3 => confirmed
            my solver / the Roe flux / the baseline density L1 error is below 1 => failed => has no effect on your solver
            it is run with the HLL and HLLC fluxes / the star pressure matches 0.30313 => failed => needs no solve
            """);
    }

    @TestFactory
    Stream<DynamicTest> aBreakdownCanBeClaimed() {
        return Scenarios.table(folder, "", """
            Roe's flux breaks down on Toro 123 => confirmed => turned negative
            the Roe scheme breaks down on the Toro 123 problem => confirmed
            the HLLE scheme breaks down on Toro 123 => failed => measured finished
            the Roe flux does not break down on Toro 123 => failed => turned negative
            the Sod problem / the CFL set to 3 / the Godunov scheme / it breaks down => confirmed
            the density wave problem / the scheme reaches the final time => confirmed
            the LeBlanc problem / the weno5 scheme with HLLE / it breaks down / the floors set to on / it does not break down => confirmed
            we cannot confirm that the Roe scheme does not break down on Toro 123 / instead the scheme breaks down / this is because it is linearised => discrepancy
            the Toro 123 problem / the Roe scheme / the baseline pressure is positive => failed => broke down
            the weno5 scheme does not break down on LeBlanc => confirmed => WARNING the scheme reaches the final time only because
            the Roe scheme / for 20 random problems with seed 3 the baseline pressure is positive => confirmed => WARNING 6 of the 20 runs broke down
            for 5 random problems with seed 1 the scheme does not break down => failed => only on the runs that finish
            """);
    }

    @TestFactory
    Stream<DynamicTest> theTimeStepAndTheCellValuesCanBeSet() {
        return Scenarios.table(folder, "the density wave problem on 20 cells", """
            a time step of 0.01 / the step count is 100 => confirmed
            the time step set to dx/10 / the step count is 200 => confirmed
            a time step of 2 dx^2 / the step count is 200 => confirmed
            dt = dx^5/3 / the step count is 1 => failed => can mean two things
            dt = soon / the step count is 1 => failed => is no time step
            the CFL set to 0.5 / dt = 0.01 / the step count is 100 => confirmed => WARNING no claim depends on the CFL
            the convergence order of the baseline density L1 error is below 4.3 on 80 and 160 cells => confirmed
            a time step proportional to dx^(5/3) / the convergence order of the baseline density L1 error is 5 ± 0.05 on 80 and 160 cells => confirmed
            cell averages / 8 cells / the initial density at x = 0.1875 is above 1 / the maximum initial density matches 1.180063 => confirmed
            cell averages / t = 1e-9 / the baseline density max error is below 1e-8 => confirmed => in cell averages
            cell averages / the baseline mass is conserved => confirmed
            cell averages / the robust scheme / the baseline density L1 error is below 1 => failed => finite difference
            7 cells / the step count is 1 => failed => 8
            the Sod problem / cell averages / the reconstructed density L1 error is below 1 => failed => conservative averages
            the domain from 0 to 2 / the mean baseline density L1 error is half of the baseline density L1 error => confirmed
            the domain from 0 to 4 / the RMS baseline density error is half of the baseline density L2 error => confirmed
            """);
    }

    @TestFactory
    Stream<DynamicTest> anAccuracyTableIsHeldAsAWhole() {
        Fixtures.write(
                folder.resolve("expected/table-20.csv"),
                "N,L1 error,order,max error,order\n20,2.92e-4,-,5.10e-4,-\n40,9.60e-6,4.93,1.85e-5,4.78\n");
        return Scenarios.table(folder, "the density wave problem", """
            the density errors match Table 20 => confirmed
            the baseline density errors match / | N | $L^1$ | rate | / | 20 | 2.92(-4) | | / | 40 | 9.60E-06 | 4.93 | => confirmed
            the baseline density L1 errors match / | dx | error | EOC | / | 1/20 | 2.92e-4 | -- | / | 0.025 | 9.60e-6 | 4.93 | => confirmed
            the density errors match / | N | L1 | order | / | 20 | 2.99e-4 | | / | 40 | 9.60e-6 | 4.93 | / | 80 | 3.61e-7 | 4.99 | => failed => 2 of the table's 5 values => on 20 cells: printed 2.99e-4 => on 80 cells: printed 4.99
            the density errors match within 3% and the orders within 0.1 / | N | L1 | order | / | 20 | 2.99e-4 | | / | 40 | 9.60e-6 | 5.0 | => confirmed
            the density errors match within 0.01 / | N | L1 | / | 20 | 2.99e-4 | => failed => is a percentage
            the density L1 errors match / | N | WENO5 | Godunov | WENO5 order | Godunov order | / | 20 | 2.92e-4 | 7.12e-2 | | | / | 40 | 9.60e-6 | 4.27e-2 | 4.93 | 0.74 | => confirmed
            the domain from 0 to 2 / the density errors match / | N | L1 | / | 40 | 2.92e-4 | => failed => the mean density L1 error
            the density errors match / | N | L1 | / | 20 | 2.907e-4 | => failed => Given cell averages
            the density errors match / | N | L1 | order | / | 20 | 2.92e-4 | 5 | => failed => the first row has none
            the pressure errors match / | N | density L1 | / | 20 | 2.92e-4 | => failed => names no error of the pressure
            the baseline errors match / | N | L1(rho) | O(L1) | ratio | / | 20 | $2.92\\times 10^{-4}$ | | | / | 40 | 9.60e-6 | 4.93 | 30.4 | => confirmed
            the density errors match / | N | L1 error (order) | / | 20 | 2.92e-4 | / | 40 | 9.60e-6 (4.99) | => failed => 1 of the table's 3 values
            the robust scheme / t = 1e-3 / the density errors match / | N | L1 | / | 320 | 7.87e-13 | => confirmed => WARNING => counts as roundoff
            the density errors match within 100% / | N | L1 | / | 20 | 2.92e-1 | => failed => any smaller one would match
            the density errors match / | N | 1-norm error | ratio | $\\|e\\|_\\infty$ | / | 20 | 2.92\u00d710\u207b\u2074 | NaN | 5.10e-4 | => confirmed
            the density errors match / | N | error | / | 20 | 2.92e-4 | => failed => names no error of the density
            the density errors match / | N | L1 | CPU time | / | 20 | 2.92e-4 | 1 | => failed => "CPU time" names no error
            the density errors match / | N | L1 | / | 20 | - | => failed => no value to check
            the density errors match / | N | L1 | / | 20 | 2.92e-4 | / | 20 | 2.92e-4 | => failed => this grid twice
            the density errors match / | dx | L1 | / | 0.03 | 2.92e-4 | => failed => no whole number
            the density errors match / | scheme | L1 | / | weno5 | 2.92e-4 | => failed => must be the grid
            the CFL set to 5 / the Godunov scheme / the density errors match / | N | L1 | / | 40 | 1e-3 | => failed => broke down
            we cannot confirm that the density errors match / | N | L1 | / | 20 | 2.92e-4 | / | 40 | 9.00e-6 | / instead the density errors match / | N | L1 | / | 40 | 9.60e-6 | / this is because of a slip => discrepancy
            we cannot confirm that the density errors match Table 20 / instead the density errors match Table 20 / this is because of a slip => failed => has vanished
            """);
    }

    @Test
    void aComparisonPlotNamesEachSchemeAndItsSlope() {
        Claim claim = Scenarios.run(folder, """
            Feature: Plots
              Scenario: Plots
                Given the density wave problem on 20 cells
                And the report plots the baseline density L1 error on 80, 160 and 320 cells for the first-order and weno5 schemes
                And the MUSCL scheme
                When it is run with the minmod and none limiters
                Then the scheme does not break down
                And the report plots the density
                And the report plots the baseline density max error on 20 and 40 cells with slopes 1/2 and 2
                When it is run with the time step set to 0.004 and 0.002
                Then the report plots the baseline density max error over the series for the Euler and RK4 integrators with slope 1
            """).get(0);
        assertThat(claim.failure()).isEmpty();
        assertThat(claim.evidence().drawings())
                .map(drawing -> drawing.panels().get(0).series().stream()
                        .map(Drawing.Series::name)
                        .toList())
                .containsExactly(
                        List.of("first-order", "weno5", "order 1", "order 4"),
                        List.of("minmod", "no limiter", "exact"),
                        List.of("minmod", "no limiter", "order 1/2", "order 2"),
                        List.of("Euler", "RK4", "order 1"));
    }
}
