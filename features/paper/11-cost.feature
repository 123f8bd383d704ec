@paper
Feature: Section 7.4, cost and benefit

  @section-7.4 @paragraph-1 @table-8 @rank-erratum-3
  Rule: The baseline takes about the time steps of Table 8
    Two of the seven counts agree. The other five are what the initial wave speed would give, and the runs take up to 5.4 times as many. Nothing else in the paper rests on them.

    Suggested correction: Print the steps that were taken in Table 8.

    Scenario Outline: <problem> takes the printed number of time steps
      Given the <problem> problem
      Then the step count matches "time steps" of "<problem>" in Table 8

      Examples:
        | problem   |
        | Toro 123  |
        | Collision |

    Scenario Outline: <problem> takes <steps> time steps
      Given the <problem> problem
      Then we cannot confirm that the step count matches "time steps" of "<problem>" in Table 8
      But instead the step count is <steps>, where the paper has <paper>
      And this is because the printed count is what the initial wave speed would give, and the gas behind the waves is faster

      Examples:
        | problem          | paper | steps |
        | Sod              | ~270  | 493   |
        | severe expansion | ~400  | 2170  |
        | LeBlanc          | ~1100 | 3770  |
        | Lax              | ~790  | 923   |
        | Left Blast       | ~1200 | 1726  |

    @clue
    Scenario Outline: <problem> would take the printed number of steps if its waves kept their initial speed
      Given the <problem> problem
      Then the step count at the initial wave speed matches "time steps" of "<problem>" in Table 8

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |
        | Lax              |
        | Left Blast       |

  @timing @abstract @sentence-3 @section-7.4 @paragraph-1 @table-8 @conclusion @paragraph-2 @rank-evidence-11
  Rule: The reconstruction costs under 0.25% of the time of the solve
    The ratio depends on how slow the baseline is, and ours is far faster than the paper's. Our times are shown beside
    the paper's, and say nothing for or against them.

    Scenario: Our cost ratio for Sod, which has the paper's largest, beside its bound
      Given the Sod problem
      Then the cost ratio is below "bound on the cost ratio" in Section 7
      And this cannot be decided because the times are those of the author's Python code and machine, which we do not have

    Scenario Outline: Our times for <problem>, beside the paper's
      Given the <problem> problem
      Then the solve time is at most "baseline seconds" of "<problem>" in Table 8
      And the post-processing time is at most "DRV seconds" of "<problem>" in Table 8
      And the cost ratio is at most "cost ratio" of "<problem>" in Table 8
      And the cost ratio is below 0.25%
      And this cannot be decided because the times are those of the author's Python code and machine, which we do not have

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |
        | Lax              |
        | Toro 123         |
        | Left Blast       |
        | Collision        |

  @section-7.4 @paragraph-2
  Rule: The density error falls by more than ten orders of magnitude on Sod, and by five to six on Left Blast and the Collision

    Scenario: Sod's density error falls by more than ten orders of magnitude
      Given the Sod problem
      Then the density improvement factor is above 1e10

    Scenario Outline: The density error of <problem> falls by five to six orders of magnitude
      Given the <problem> problem
      Then the density improvement factor is between 1e5 and 1e6

      Examples:
        | problem    |
        | Left Blast |
        | Collision  |

  @section-7.4 @paragraph-2
  Rule: The internal-energy error falls 54-fold on the severe expansion and 15-fold on LeBlanc

    Scenario Outline: The internal-energy error of <problem> falls by the stated factor
      Given the <problem> problem
      Then the internal energy improvement factor matches "<problem> energy improvement" in Section 7

      Examples:
        | problem          |
        | severe expansion |
        | LeBlanc          |
