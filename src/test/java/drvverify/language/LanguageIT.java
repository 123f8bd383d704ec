package drvverify.language;

import drvverify.Fixtures;
import drvverify.gas.IdealGas;
import drvverify.io.ProfileCsv;
import drvverify.steps.Scenarios;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each form of the language can hold and can fail. The figures for Sod are Toro's, or follow from his by hand. */
class LanguageIT {
    @TempDir
    Path folder;

    private Stream<DynamicTest> onSod(String table) {
        return Scenarios.table(folder, "the Sod problem", table);
    }

    @TestFactory
    Stream<DynamicTest> comparisons() {
        return onSod("""
                the star pressure is less than 0.31 / the star pressure < 0.31 / the star pressure is <= 0.31 / the star pressure ≤0.31 => confirmed
                the star pressure is greater than 0.3 / the star pressure > 0.3 / the star pressure exceeds 0.3 / the star pressure must be no less than 0.3 => confirmed
                the star pressure is less than 0.3 => failed => expected below 0.3, measured 0.3031302
                the star pressure > 0.31 => failed
                the star pressure does not exceed 0.3 => failed
                the step count is less than or equal to 493 / the step count >= 493 / the step count = 493 / the step count is not above 493 => confirmed
                the step count < 493 => failed
                the star pressure is 0.303 ± 0.001 / the star pressure is 0.303+/-0.001 / the star pressure = 0.3 plus or minus 2% => confirmed
                the star pressure is 0.303 ± 0.0001 => failed
                the star pressure matches 0.303 +/- 0.0001 => failed
                the star pressure is within 0.004 of 0.3 / the star pressure is not within 1% of 0.3 / the star pressure is in [0.3, 0.31] => confirmed
                the star pressure is within 1% of 0.3 => failed => tolerance 0.003
                the star pressure is 0.3031 to 4 decimal places / the star pressure is about 0.303 => confirmed
                the star pressure is 0.3032 to four decimal places => failed
                the star velocity is about 1 => failed => tolerance 0.05
                the fan head speed is negative / the star velocity is positive / the left velocity is non-negative / the left velocity is zero => confirmed
                the left velocity is positive => failed
                the left density is at least 7 times larger than the right density / the right density is at least 8 times smaller than the left density => confirmed
                the right density is more than 8 times smaller than the left density => failed
                the baseline shock position is within one cell of the exact shock position => confirmed
                the initial fan tail position is within one cell of the exact fan tail position => failed
                the star pressure is above 0.3 and below 0.31 / the star pressure is positive but not between 0.1 and 0.2 => confirmed
                the star pressure is above 0.2 and below 0.3 => failed => expected below 0.3
                the star pressure is not above 0.4 and below 0.5 => failed => is not a number
                the star pressure differs from 0.3 by less than 1% => failed
                """);
    }

    @TestFactory
    Stream<DynamicTest> arithmetic() {
        return onSod("""
                the left density plus the right density is 1.125 / the sum of the left density and the right density is 9/8 => confirmed
                the left density minus 2 times the right density is 0.75 / the (left density - 0.5) * the right density is 1/16 => confirmed
                the left density minus the right density minus 0.5 is 0.375 / the left density divided by 4 divided by the right density is 2 => confirmed
                the left density is twice the left pressure => failed => expected 2
                the right density is 12.5% of the left density / the product of the right density and the right pressure is 0.0125 => confirmed
                the ratio of the left density minus the right density to the right pressure is 8.75 => confirmed
                the size of the fan head speed matches 1.18322 / the size of (the right density minus the left density) is 0.875 => confirmed
                the size of the fan head speed minus the size of the fan tail speed matches 1.11294 => confirmed
                the difference between the right density and the left density is below 0.1 => failed => measured 0.875
                the size of the right density minus the left density is below 1 => failed => put brackets
                the ratio of the left density to the right density minus 1 is 7 => failed => put brackets
                the ratio of the left density to the left velocity is above 1 => failed => divides by 0
                this is called "fine" / 300 cells / the ratio of the step count to that of "fine" is 0.5 ± 0.01 / the step count of "fine" is 493 => confirmed
                this is called "fine" / 300 cells / the step count minus the Newton step count of "fine" is positive => failed => put brackets
                the step count on 300 cells is half of the step count within 1% => confirmed
                the star pressure plus the pattern is 1 => failed => is a word
                """);
    }

    @TestFactory
    Stream<DynamicTest> profiles() {
        return onSod("""
                the exact sound speed at x = -0.4 matches 1.183216 / the exact Mach number at x = 0.05 matches 0.92957 / the exact entropy at x = 0.4 matches 0.608633 => confirmed
                the exact momentum at x=0.05 matches 0.39539 / the exact total energy at x = -0.4 is 2.5 / the exact internal energy at x = 0.4 is 2 => confirmed
                the initial density at x = 0.01 is 0.125 / the reconstructed density at x = 0.2 matches 0.265574 / the computed density at x = 0.2 matches 0.266 => confirmed
                the minimum exact density is 0.125 / the maximum of the exact velocity matches 0.927453 / the total variation of the exact velocity matches 1.854905 => confirmed
                the maximum exact density for x > 0.2 matches 0.265574 / the mean exact pressure between x = 0 and x = 0.25 is the star pressure => confirmed
                the minimum exact density in [-0.5, 0.1] matches 0.426319 / the integral of the baseline density is 0.5625 => confirmed
                the exact pressure decreases / the exact pressure is monotone / the exact entropy for x < 0.2 never decreases / the exact velocity is not monotone => confirmed
                the baseline pressure is below 0.2 for x > 0.3 / the exact velocity is constant between x = 0 and x = 0.25 / the cell width is 0.01 on 100 cells => confirmed
                the exact velocity is constant for x > 0 => failed
                the maximum baseline density is below the maximum exact density for x > 0 => failed => both sides or for the last
                the maximum baseline density is above (the maximum exact density for x > 0) => confirmed
                the reconstructed density L1 error is below the baseline density L1 error on 100 cells => failed => both sides or for the last
                the exact density never decreases => failed => largest fall of the exact density: expected at most 0, measured 0.875
                the exact velocity is monotone => failed
                the baseline density never increases => failed
                the exact pressure for x > 0.3 decreases => failed
                the baseline density is between 0.12 and 1.001 / the baseline pressure stays positive => confirmed => at the final time only
                the baseline density is between 0.13 and 1.001 => failed => minimum baseline density
                the baseline density is below 0.9 everywhere => failed => maximum baseline density
                the baseline density is not 0.5 => failed => nowhere or not everywhere
                the baseline density is within 1% of the exact density => failed => whole profiles
                the exact density is symmetric => failed
                the Toro 123 problem / the baseline density is symmetric => confirmed
                the density wave problem / the position of the maximum exact density is 0.25 ± 1e-4 / the minimum exact density is 0.8 => confirmed
                the position of the maximum exact density is below 0 => failed => plateau
                the L1 error of the baseline density matches 8.65e-4 / the baseline momentum L2 error is below the baseline momentum max error => confirmed
                the baseline density L1 error for x < 0 plus the baseline density L1 error for x > 0 is the baseline density L1 error => confirmed
                the exact density at x = 0.7 is 0.125 => failed => outside the domain [-0.5, 0.5]
                the initial density at x = 0 is 0.125 => failed => jumps from 1 to 0.125
                the exact density at x = 0.05 is positive => confirmed => held against [the exact Riemann solution]
                the maximum baseline density is positive => confirmed => held against []
                """);
    }

    @TestFactory
    Stream<DynamicTest> wavesStatesAndTotals() {
        return onSod("""
                the exact shock speed matches 1.752156 / the contact speed is the star velocity / the refined shock speed is the shock speed within 1e-9 => confirmed
                the post-shock density is the right star density / the pressure ahead of the shock is 0.1 / the shock Mach number matches 1.65563 => confirmed
                its mirror image / the shock speed matches -1.752156 / the post-shock velocity matches -0.927453 / the initial left density is 0.125 => confirmed
                the Collision problem / the shock speed is positive => failed => no single shock
                the Collision problem / the left shock speed matches 0.78959 / the right shock speed matches 12.2508 => confirmed
                the Noh problem / the exact shock position is 0.2 / the shock speed is 1/3 / the post-shock pressure is 4/3 => confirmed
                the Noh problem / spherical geometry / the post-shock density is 64 / the maximum exact density is 64 / the pre-shock density is 16 => confirmed
                the Sedov problem / the maximum exact density matches 6.00000 / the shock speed is 2/3 times the exact shock position within 1e-9 => confirmed
                the two gammas problem / the star pressure matches 0.43033194 / the left sound speed is 2 / the exact sound speed at x = 0.01 is 2 => confirmed
                the time set to 0.4 / 100 cells / the baseline mass is conserved / the baseline momentum drift matches 0 / the baseline energy drift is below 1e-13 => confirmed
                reflecting walls / the time set to 0.5 / 100 cells / the baseline total energy is conserved / the baseline momentum is conserved to 1e-13 => confirmed
                the reconstructed mass drift matches -9.51e-5 => confirmed
                the reconstructed mass is conserved => failed
                """);
    }

    @TestFactory
    Stream<DynamicTest> series() {
        return onSod("""
                it is run on 50, 100 and 200 cells / the step count increases with resolution / the convergence order of the cell width is 1 ± 1e-9 => confirmed
                it is run on 50, 100 and 200 cells / the extrapolated value of (1 + the cell width times the cell width) is 1 / the convergence index of (1 + the cell width) matches 0.6219% => confirmed
                it is run on 50, 100 and 200 cells / the baseline density L1 error increases => failed => on 50 cells
                it is run on 50, 100 and 200 cells / the star pressure decreases => failed
                it is run on 50, 100 and 200 cells / the star pressure never decreases / the cell width on the finest grid is 0.005 / the cell width is at most that on the coarsest grid => confirmed
                it is run on 50, 100 and 200 cells / the cell width is below 0.015 => failed => it fails on 50 cells
                it is run on 200, 100 and 50 cells / the cell width increases with resolution => failed => from coarse to fine
                it is run on 50 and 100 cells / the extrapolated value of the cell width is 0 => failed => three or more grids
                it is run on 50, 100 and 200 cells / the convergence order of the step count is above 0 => failed => diverge
                it is run on 50 and 100 cells / the convergence order of the baseline mass drift is above 0 => failed => roundoff has no order
                it is run on 50, 100 and 150 cells / the cell width decreases by a factor of at least 1.49 / the star pressure is constant => confirmed
                it is run on 50, 100 and 150 cells / the cell width decreases by a factor of at least 1.51 => failed => measured 1.5
                the Lax problem on 100 cells / it is run until t = 0.1 / the exact contact position is 0.1 times the star velocity / the cell width is 0.01 => confirmed
                it is run on 50 and 50 cells / the step count is above 1 => failed => twice
                it is run on 50 and 100 cells / the report plots the baseline density L1 error / 200 cells / the cell width is 0.005 => confirmed
                the convergence order of the baseline density L1 error is above 0.5 => failed => needs a series
                the convergence order of the baseline density L1 error on 50, 100 and 200 cells is between 0.8 and 1.1 => confirmed
                100 cells / it is run with the CFL set to 0.1, 0.2 and 0.4 / the step count decreases / the step count varies by more than 100% => confirmed
                100 cells / it is run with the schemes first-order, muscl and weno5 / the baseline density L1 error decreases / the report plots the step count over the series => confirmed
                100 cells / it is run with the schemes first-order and weno5 / the convergence order of the baseline density L1 error is 1 => failed => of the scheme
                it is run with these values / | time | / | 0.1 | / | 0.2 | / the exact shock position increases / the shock speed varies by less than 1e-12 => confirmed
                it is run on 50 and 100 cells / this is called "weno" / the first-order scheme / the baseline density L1 error is above that of "weno" => confirmed
                it is run on 50 and 100 cells / this is called "weno" / 200 cells / the step count is above that of "weno" => failed => say which
                it is run on 50 and 100 cells / it is run with CFL 0.1 and 0.2 / the step count decreases => failed => varies one setting
                it is run with the CLF set to 0.1 and 0.2 => failed => did you mean "CFL"?
                """);
    }

    @TestFactory
    Stream<DynamicTest> tables() {
        return Scenarios.table(folder, "", """
                the states / | p | side | rho | u | / | 0.1 | right | 1/8 | 0 | / | 1 | left | 1 | 0 | / the star velocity matches 0.92745 => confirmed
                the states / | from | density | velocity | pressure | / | | 1 | 0 | 1 | / | 0.1 | 2 | 0 | 1 | / | 0.2 | 3 | 0 | 1 | / t = 0.1 / the initial density at x = 0.15 is 2 => confirmed
                the states / | 1 | 0 | 1 | / | 0.125 | 0 | 0.1 | => failed => its first row names the columns
                the states / | density | pressure | / | 1 | 1 | => failed => no column "velocity"
                the states / | density | velocity | pressure | / | 1 | 0 | 1 | / | 1 | | 1 | => failed => row 2 of the table: the cell under "velocity" is empty
                the states / | side | density | velocity | pressure | / | left | 1 | 0 | 1 | / | left | 1 | 0 | 2 | => failed => one row for the left side
                the states / the star pressure is 1 => failed => table
                the Sod problem / the quantities match / | quantity | value | tolerance | / | pattern | R-C-S | | / | star pressure | 0.3 | 2% | / | step count | below 500 | | => confirmed
                the Sod problem / the quantities match / | quantity | value | / | star pressure | 0.30313 | / | star velocity | 0.93745 | => failed => star velocity: expected 0.93745
                the Sod problem / the quantities match / | star pressure | 0.9 | / | star velocity | 0.92745 | => failed => its first row names the columns
                the Sod problem / the quantities match / | quantity | value | / => failed => at least one row
                the Sod problem / the quantities match / | quantity | value | exact | / | star pressure | 0.30313 | 7 | => failed => "exact" means nothing here
                the Sod problem / the quantities match / | x | exact density | exact pressure | / | 0.05 | 0.42632 | 0.30313 | / | 0.4 | 0.125 | | => confirmed
                the Sod problem / the quantities match / | cells | cell width | / | 100 | 0.0100 | / | 200 | 0.0040 | => failed => on 200 cells
                """.replace(" / =>", " =>"));
    }

    @TestFactory
    Stream<DynamicTest> searches() {
        return Scenarios.table(folder, "", """
                for 6 random problems with seed 1 the exact pressure is non-negative => confirmed
                for 6 random problems with seed 1 the exact density never increases => failed => counterexample count
                for 6 random problems with seed 1 the right head speed minus the left head speed > 0 => confirmed
                for 6 random problems with seed 1 the maximum density is positive => confirmed
                it is run on 20 and 40 cells / for 6 random problems with seed 1 the cell width decreases => confirmed
                it is run on 20 and 40 cells / for 6 random problems with seed 1 the cell width increases => failed => counterexample count
                for 6 random problems with seed 1 the cell width decreases on 20 and 40 cells => confirmed
                it is run with the closures adaptive and checked / 6 random problems with seed 1 / the case count never increases => confirmed
                """);
    }

    @TestFactory
    Stream<DynamicTest> snapshots() {
        for (int cells : List.of(100, 200, 400)) {
            ProfileCsv.write(folder.resolve(cells + ".csv"), Fixtures.baseline("sod", cells), IdealGas.AIR);
        }
        return onSod("""
                this is called "ours" / the snapshot "200.csv" / the maximum velocity is the maximum baseline velocity on 200 cells of "ours" within 1e-9 => confirmed
                the snapshot "200.csv" / the baseline pressure at x = 0.2 is 0.303 ± 0.001 / the snapshot pressure is positive / the exact density never increases => confirmed
                the snapshot "200.csv" / the total variation of the density is above 0.9 => failed
                the snapshot "200.csv" / the shock speed matches 1.7522 / the measured shock speed is the shock speed within 1% / the mass drift is below 1e-12 => confirmed
                the snapshot "200.csv" / the reconstructed density L1 error is below 1e-6 times the baseline density L1 error => confirmed
                the snapshot "200.csv" / the density L1 error is at most the baseline density L1 error => failed => compared with itself
                the snapshots "400.csv", "100.csv", "200.csv" / the density L1 error decreases / the convergence order of the density L1 error is the observed order => confirmed
                the snapshots "400.csv", "100.csv" / the cell width is 0.0025 / the cell width on 100 cells is 0.01 / the report plots the density L1 error => confirmed
                the snapshot "200.csv" / the density L1 error decreases => failed => needs a series
                200 cells / the snapshot "200.csv" / the density L1 error is below 1 => confirmed
                400 cells / the snapshot "200.csv" / the density L1 error is below 1 => failed => the cells (400) has no effect on a snapshot
                the first-order scheme / the snapshot "200.csv" / the baseline density L1 error is below 1 => failed => no effect on a snapshot
                """);
    }

    @TestFactory
    Stream<DynamicTest> aDoubtIsAskedAboutAndAHintKeepsTheMeaning() {
        return onSod("""
                the baseline density error is below 1 => failed => which number => "baseline density L2 error"
                the report plots the convergence => failed => the report can plot: => the QUANTITY over the series
                the refined density L1 error is below 1 => failed => did you mean "reconstructed density L1 error"?
                the reconstructed contact error is below 1 => failed => did you mean "refined contact error"?
                the maximum basline desnity for x > 0 is below 1 => failed => did you mean "maximum baseline density for x > 0"?
                the baseline temperature at x = 0 is positive => failed => no such thing is measured
                the degraded count is 0 => failed => is a quantity of a search
                the star pressure is les than 1 => failed => did you mean "less"?
                the star pressure is tiny => failed => "tiny" is not a number
                the star pressure is below the star velocty => failed => did you mean "star velocity"?
                the baseline density L1 error converges => failed => say how fast
                the star pressure matches "p" of "Sod" in Table 10 => failed => unknown table "Table 10". Known:
                the star pressure is 2 times smaller than the left pressure => failed => does not say how exactly
                the star pressure is monotone => failed => is said of a profile
                star pressure is positive => failed => did you mean "the star pressure is positive"?
                the star pressure looks small => failed => undefined step
                the exact density at 0.05 is positive => failed => did you mean "exact density at x = 0.05"?
                the star pressure is 0.3 at t = 0.1 => failed => about the final time
                the density 1 + x with velocity 1 and pressure is 1 => failed => can be read as "the STATEMENT" or
                the time is 0.2 => failed => "the time set to 0.2"
                the star pressure is below that of the Lax problem => failed
                """);
    }
}
