@paper @patterns
Feature: Sections 7.2 and 7.3, four further problems
  Not judged: That the Collision's quality is comparable to Sod's (Section 7.3, paragraph 3), which names no measure.
  Their wave errors are 2e-8 and 8e-14.

  Background:
    Given the adaptive closure

  @section-7.2 @paragraph-2 @table-6
  Rule: The four further problems have the patterns of Table 6, and Toro 123 has a near-vacuum star region

    Scenario Outline: <problem> has the printed pattern
      Given the <problem> problem
      Then the pattern matches "<problem>" in Table 6
      And the report plots the DRVs

      Examples:
        | problem    |
        | Lax        |
        | Toro 123   |
        | Left Blast |
        | Collision  |

    Scenario: The star pressure and density of Toro 123 are about as printed
      Given the Toro 123 problem
      Then the star pressure is within 30% of the "Toro 123 star pressure" in Section 7
      And the left star density is within 30% of the "Toro 123 star density" in Section 7

  @table-6 @caption @remark-4.1 @section-7.2 @rank-erratum-2
  Rule: The four further problems cover all four patterns
    They cover three, since Lax and Left Blast share one. The closure does handle the fourth, on three mirrored
    problems, once it has our two-sided detector.

    Suggested correction: Add a problem of shock, contact and rarefaction, such as Sod's mirror image.

    Scenario: Table 6 covers three patterns, since Left Blast has the pattern of Lax
      Given the Lax problem
      Then the pattern is R-C-S
      Given the Toro 123 problem
      Then the pattern is R-C-R
      Given the Collision problem
      Then the pattern is S-C-S
      Given the Left Blast problem
      Then we cannot confirm that the pattern is S-C-R
      But instead the pattern is R-C-S
      And this is because Lax and Left Blast share a pattern, and no problem in the paper is shock, contact, rarefaction

  @headline @abstract @sentence-4 @conclusion @paragraph-3 @section-7.3
  Rule: The extended closure handles all four patterns, with wave errors at the 1e-6 to 1e-8 level
    It does only after two repairs. As the text is written, Lax, Left Blast and the Collision stop at errors of about
    1e-4 to 1e-3, and Toro 123 is 0.085 off. Toro 123 also needs one of our two readings of the baseline's flux, without
    which its solve breaks down.

    The paper's problems hold three of the patterns, and Sod's mirror image shows the fourth.

    Suggested correction: Give the residual at which Newton's method is left as 1e-4, and keep 1e-2 for the guard.

    @figure-6
    Scenario Outline: The closure finds the pattern of <problem>, and its waves to the 1e-6 level or better
      Given the <problem> problem
      Then the reconstructed pattern is the pattern
      And the largest refined error is of order 1e-6 or less
      And the report plots the density

      Examples:
        | problem    |
        | Lax        |
        | Toro 123   |
        | Left Blast |
        | Collision  |

    Scenario: The closure finds the fourth pattern in Sod's mirror image, and its waves to the 1e-6 level or better
      Given the Sod problem
      And its mirror image
      Then the reconstructed pattern is S-C-R
      And the largest refined error is of order 1e-6 or less

    @readings @section-7.1
    Scenario Outline: Leaving Newton's method at a residual of 1e-2, as written, gives <problem> an error of <ours>
      Given the <problem> problem
      And the Newton exit residual set to 1e-2
      Then we cannot confirm that the largest refined error is of order 1e-6 or less
      But instead the largest refined error matches <ours>
      And this is because Table 7 follows from an exit at 1e-4, with 1e-2 as the guard

      Examples:
        | problem    | ours   |
        | Lax        | 1.2e-3 |
        | Toro 123   | 1.0e-4 |
        | Left Blast | 9.1e-5 |
        | Collision  | 1.6e-4 |

  @section-7.3 @paragraph-1 @table-7
  Rule: The four further problems have the exact positions and refined errors of Table 7
    Suggested correction: Print the Collision's states in Table 6 with the digits that Table 7 was computed with.

    Scenario Outline: The exact position and refined error of <problem> <row> are as printed
      Given the <problem> problem
      Then the exact <wave> position matches "exact position" of "<problem> <row>" in Table 7
      And the refined <wave> error matches "refined error" of "<problem> <row>" in Table 7

      Examples:
        | problem    | row      | wave       |
        | Lax        | 1-R head | left head  |
        | Lax        | 1-R tail | left tail  |
        | Lax        | contact  | contact    |
        | Lax        | 3-S      | right head |
        | Toro 123   | 1-R head | left head  |
        | Toro 123   | 1-R tail | left tail  |
        | Toro 123   | contact  | contact    |
        | Toro 123   | 3-R tail | right tail |
        | Toro 123   | 3-R head | right head |
        | Left Blast | 1-R head | left head  |
        | Left Blast | 1-R tail | left tail  |
        | Left Blast | contact  | contact    |
        | Left Blast | 3-S      | right head |
        | Collision  | 1-S      | left head  |
        | Collision  | contact  | contact    |
        | Collision  | 3-S      | right head |

    @readings @section-7.2
    Scenario: The Collision states as Table 6 rounds them move the exact contact by 5e-5
      Given the Collision problem
      And the states (5.999, 19.60, 460.9) and (5.992, -6.196, 46.10)
      Then we cannot confirm that the exact contact position matches "exact position" of "Collision contact" in Table 7
      But instead the exact contact position matches 0.704194, where the paper has 0.704142
      And this is because Table 7 was computed with Toro's unrounded states

  @section-7.3 @paragraph-1 @table-7 @rank-evidence-6
  Rule: The DRV stage alone has the initial errors of Table 7
    The detector of Section 4.7 gives 3 of the 16, one of them only with the chain rule, and most of its errors are
    smaller than those printed. A detector that we fitted to this column gives 13; being fitted, it suggests what was
    run and confirms nothing.

    Suggested correction: Describe the detector behind the initial errors of Table 7.

    Scenario Outline: The detector of Section 4.7 gives the printed initial error of <problem> <row>
      Given the <problem> problem
      And the one-sided detector
      Then the initial <wave> error matches "initial error" of "<problem> <row>" in Table 7

      Examples:
        | problem    | row      | wave      |
        | Lax        | 1-R head | left head |
        | Lax        | contact  | contact   |
        | Left Blast | 1-R head | left head |

    Scenario Outline: The detector of Section 4.7 gives <ours> for <problem> <row>
      Given the <problem> problem
      And the one-sided detector
      Then we cannot confirm that the initial <wave> error matches "initial error" of "<problem> <row>" in Table 7
      But instead the initial <wave> error matches <ours>, where the paper has <paper>
      And this cannot be decided because the detector behind this column is not described

      Examples:
        | problem    | row      | wave       | paper   | ours    |
        | Lax        | 1-R tail | left tail  | 3.03e-2 | 1.86e-2 |
        | Lax        | 3-S      | right head | 1.23e-1 | 1.34e-3 |
        | Toro 123   | 1-R head | left head  | 1.69e-2 | 6.50e-2 |
        | Toro 123   | 1-R tail | left tail  | 2.57e-1 | 4.23e-1 |
        | Toro 123   | contact  | contact    | 3.08e-1 | 4.13e-1 |
        | Toro 123   | 3-R tail | right tail | 3.58e-1 | 2.69e-1 |
        | Toro 123   | 3-R head | right head | 1.69e-2 | 6.29e-1 |
        | Left Blast | 1-R tail | left tail  | 4.56e-1 | 1.37e-2 |
        | Left Blast | contact  | contact    | 5.55e-2 | 1.59e-3 |
        | Left Blast | 3-S      | right head | 9.67e-3 | 3.18e-3 |
        | Collision  | 1-S      | left head  | 1.20e-2 | 4.51e-3 |
        | Collision  | contact  | contact    | 1.32e-1 | 3.76e-4 |
        | Collision  | 3-S      | right head | 8.10e-3 | 2.04e-3 |

    @clue
    Scenario Outline: The detector fitted to the table gives the printed initial error of <problem> <row>
      It gives a shock two edges, and the table has the left one.

      Given the <problem> problem
      And the fitted detector
      Then the initial <wave> error matches "initial error" of "<problem> <row>" in Table 7

      Examples:
        | problem    | row      | wave       |
        | Lax        | 1-R head | left head  |
        | Lax        | 1-R tail | left tail  |
        | Lax        | contact  | contact    |
        | Lax        | 3-S      | right tail |
        | Toro 123   | 1-R head | left head  |
        | Toro 123   | 3-R head | right head |
        | Left Blast | 1-R head | left head  |
        | Left Blast | 1-R tail | left tail  |
        | Left Blast | contact  | contact    |
        | Left Blast | 3-S      | right tail |
        | Collision  | 1-S      | left head  |
        | Collision  | contact  | contact    |
        | Collision  | 3-S      | right tail |

    @clue
    Scenario Outline: The detector fitted to the table gives <ours> for <problem> <row>
      Given the <problem> problem
      And the fitted detector
      Then we cannot confirm that the initial <wave> error matches "initial error" of "<problem> <row>" in Table 7
      But instead the initial <wave> error matches <ours>, where the paper has <paper>
      And this cannot be decided because the detector behind this column is not described

      Examples:
        | problem  | row      | wave       | paper   | ours    |
        | Toro 123 | 1-R tail | left tail  | 2.57e-1 | 4.14e-2 |
        | Toro 123 | contact  | contact    | 3.08e-1 | 9.17e-3 |
        | Toro 123 | 3-R tail | right tail | 3.58e-1 | 5.97e-2 |

  @section-7.3 @paragraph-2
  Rule: Lax and Left Blast have density errors below 5e-6

    Scenario Outline: The density error of <problem> is below 5e-6
      Given the <problem> problem
      Then the reconstructed density L1 error is below "bound on the Lax and Left Blast density error" in Section 7

      Examples:
        | problem    |
        | Lax        |
        | Left Blast |

    @readings
    Scenario: Leaving Newton's method at a residual of 1e-2, as written, gives Lax a density error of 3.1e-3
      Given the Lax problem
      And the Newton exit residual set to 1e-2
      Then we cannot confirm that the reconstructed density L1 error is below "bound on the Lax and Left Blast density error" in Section 7
      But instead the reconstructed density L1 error matches 3.1e-3, where the paper has 5e-6
      And this is because the seed already meets that residual, so no Newton step is taken

  @section-7.3 @paragraph-3 @paragraph-4
  Rule: The waves of the Collision are placed to O(1e-8), and those of Toro 123 to O(1e-7) or better

    Scenario Outline: The largest wave error of <problem> is of order <level>
      Given the <problem> problem
      Then the largest refined error is of order <level> or less

      Examples:
        | problem   | level |
        | Collision | 1e-8  |
        | Toro 123  | 1e-7  |

  @guard @section-7.3 @paragraph-4
  Rule: On Toro 123 the sampled star pressures start far from the true one, so one Newton correction is not enough
    The closure is that of Section 7.1, stopped after one step and without its guard.

    Background:
      Given the Toro 123 problem
      And the Newton step limit set to 1
      And the method without the guard

    Scenario: The detector of Section 4.7 samples more than ten times the star pressure
      Given the one-sided detector
      Then the sampled star pressure is above 10 times the star pressure

    Scenario Outline: With the <detector> detector, one correction leaves more than ten times the baseline's density error
      Given the <detector> detector
      Then the density error ratio is above 10

      Examples:
        | detector  |
        | one-sided |
        | two-sided |

  @guard @section-7.3 @paragraph-4 @rank-evidence-8
  Rule: Without the guard, a three-step closure leaves Toro 123 a residual of about 0.19, and 30 times the baseline's error
    The two numbers describe one run, and no one run of ours gives both. With the detector that we fitted to Table 7,
    one pass gives 0.19 and 24, and two passes give 0.27 and 31. That three steps do great harm is true of every run.

    Suggested correction: Say which detector and which pass the residual of 0.19 and the factor of 30 belong to.

    Background:
      Given the Toro 123 problem
      And the Newton step limit set to 3
      And the method without the guard

    Scenario: With the detector of Section 4.7, the residual is 0.30 and the error 62 times the baseline's
      Given the one-sided detector
      Then we cannot confirm that the Newton residual matches the "three-step residual" in Section 7
      But instead the Newton residual matches 0.30, where the paper has 0.19
      And we cannot confirm that the density error ratio matches the "three-step error ratio" in Section 7
      But instead the density error ratio matches 62, where the paper has 30
      And this cannot be decided because the text gives neither the detector of this run nor the pass that the residual is from

    @clue
    Scenario: With the fitted detector, one pass leaves a residual of 0.19 and 24 times the baseline's error
      Given the fitted detector
      And the refinement passes set to 1
      Then the Newton residual matches the "three-step residual" in Section 7
      And the density error ratio matches 24.2

    @clue
    Scenario: With the fitted detector, two passes leave a residual of 0.27 and 31 times the baseline's error
      Given the fitted detector
      Then the density error ratio is within 5% of the "three-step error ratio" in Section 7
      And the Newton residual matches 0.266
