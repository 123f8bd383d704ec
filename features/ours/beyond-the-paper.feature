@ours @unsaid
Feature: What the paper does not say

  @rank-use-3
  Rule: The two end cells alone give the waves of all seven problems, with no DRV stage
    Appendix A holds the first and the last cell at the initial states, so the Riemann problem between them gives every
    wave to roundoff. The refined waves thus follow from the far states, the interface and the time, and say little
    about the solve: Sod stopped 10% early is still refined to within 1e-10 of exact.

    Suggested correction: Compare the method with this direct solve, and warn that the refined waves hide a solver's
    errors.

    Scenario Outline: The two end cells of <problem> give its waves to roundoff
      Given the <problem> problem
      Then the end-cell solution error matches 0

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |
        | Lax              |
        | Toro 123         |
        | Left Blast       |
        | Collision        |

    Scenario: Sod stopped 10% early, with its shock 15 cells behind, is refined as if nothing were wrong
      Given the Sod problem
      And the solver clock set to 90%
      Then the baseline shock location error is above 15 times the cell width
      And the outcome is improved
      And the largest refined error is below 1e-10
      And the report plots the density

  Rule: Check sees a solver's error that the paper's closure hides

    Scenario: Check and the checked closure both see a solver that stops 10% early
      Given the Sod problem
      And the checked closure
      Then the check verdict is consistent
      And the outcome is improved
      Given the solver clock set to 90%
      Then the check verdict is inconsistent
      And the outcome is fallback

  Rule: The extended closure also handles shock, contact, rarefaction

    @mirrored
    Scenario Outline: Mirrored <problem> is shock, contact, rarefaction, and is reconstructed as well as the original
      This is the pattern that the paper's problems leave out.

      Given the <problem> problem
      And the adaptive closure
      And its mirror image
      Then the pattern is S-C-R
      And the reconstructed pattern is S-C-R
      And the largest refined error is of order 1e-6 or less
      And the refined mirror asymmetry matches 0
      And the report plots the density

      Examples:
        | problem    |
        | Sod        |
        | Lax        |
        | Left Blast |

  Rule: HLLC's test as Appendix A words it would break the mirror symmetry

    @mirrored @appendix-a
    Scenario: The baseline treats left and right alike only if HLLC's contact speed may be negative
      Appendix A asks for a positive one, which gives gas that moves left the HLL flux. The paper claims no symmetry.

      Given the Sod problem
      And the two-sided detector
      Then the initial mirror asymmetry matches 0
      Given the HLLC contact speed test set to positive
      Then the initial mirror asymmetry matches 3.7e-5

  Rule: A two-sided detector does not make the paper's guard safe

    @search
    Scenario: With our two-sided detector, about 9 of 300 random problems still pass the paper's guard and get worse
      The count is given to 20%, because a borderline case can tip with the last bit of a logarithm.

      Given the adaptive closure
      And the two-sided detector
      And 300 random problems with seed 1
      Then the degraded count is within 20% of 9
