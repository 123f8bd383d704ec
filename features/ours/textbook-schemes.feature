@ours @textbook
Feature: Textbook facts about schemes
  "The Roe scheme" and the like are of first order, with that flux and forward Euler steps.

  Rule: Roe's flux leaves an expansion shock at a sonic point, and Harten's entropy fix cures it
    The fan's sonic point stays at x = 0.3. A jump there does not shrink with the cells, and a mere glitch does.

    Background:
      Given the sonic Sod problem
      And the CFL set to 0.9

    Scenario: Without the fix the jump stays on every grid
      Given the Roe scheme
      When it is run on 100, 200 and 400 cells
      Then the baseline density max error between x = 0.25 and x = 0.35 is above 0.05
      And the check verdict is inconsistent

    Scenario: With the fix the error at the sonic point converges
      Given the Roe scheme with Harten's entropy fix
      When it is run on 100, 200 and 400 cells
      Then the convergence order of the baseline density max error between x = 0.25 and x = 0.35 is above 0.5
      And the check verdict is consistent
      And the report plots the density between x = 0.25 and x = 0.35 for the Roe and roe-fixed schemes

  Rule: HLL smears a contact at rest, which HLLC, Roe's flux and the exact flux keep sharp

    Background:
      Given the still contact problem on 100 cells

    Scenario: A flux with two waves smears it over more than 30 cells
      When it is run with the Rusanov, HLL and HLLE schemes
      Then the baseline contact width in cells is above 30
      And the report plots the density for the HLL and HLLC schemes

    Scenario: A flux with three waves leaves it as it was
      When it is run with the HLLC, Roe and Godunov schemes
      Then the baseline density L1 error matches 0

  Rule: A first-order scheme converges at order 1/2 on a moving contact
    The contact spreads as a diffusion would spread it, over a width that goes with the root of dx.

    Scenario: Godunov's scheme has order 1/2
      Given the moving contact problem
      And the Godunov scheme
      Then the convergence order of the baseline density L1 error is 0.5 ± 0.02 on 100, 200 and 400 cells
      And the report plots the baseline density L1 error on 50, 100, 200 and 400 cells for the Godunov and MUSCL-Hancock schemes

  Rule: A limiter stops the overshoot at a jump, and costs accuracy at a smooth extremum

    Scenario: Only the unlimited slope overshoots at a contact
      Given the moving contact problem on 100 cells
      And the MUSCL scheme with no limiter
      Then the baseline density overshoot is above 1e-3
      When it is run with the minmod, van Leer, MC and superbee limiters
      Then the baseline density overshoot matches none

    Scenario: Every limiter clips the crests of a smooth wave, so that its largest error is not of second order
      Given the density wave problem
      And the MUSCL scheme
      When it is run with the minmod, van Leer, MC and superbee limiters
      Then the convergence order of the baseline density max error is below 1.6 on 80, 160 and 320 cells
      And the convergence order of the baseline density L1 error is above 1.8 on 80, 160 and 320 cells
      And the report plots the baseline density max error on 40, 80, 160 and 320 cells for the minmod, MC and none limiters with slopes 1 and 2

    Scenario: The unlimited slope is of second order there too
      Given the density wave problem
      And the MUSCL scheme with no limiter
      Then the convergence order of the baseline density max error is 2 ± 0.05 on 80, 160 and 320 cells

  Rule: Roe's flux breaks down in a strong expansion, where HLLE and the exact flux do not

    Scenario: Toro 123 defeats Roe's flux, with or without the fix
      Given the first-order scheme with forward Euler
      And 100 cells
      Then Roe's flux breaks down on Toro 123
      And the roe-fixed flux breaks down
      But the HLLE flux does not break down
      And the exact flux does not break down
