@paper
Feature: Sections 7 and 7.1, the extension to any pattern

  Background:
    Given the adaptive closure

  @patterns @section-7 @paragraph-1
  Rule: The three benchmarks are all rarefaction, contact, shock

    Scenario Outline: <problem> is R-C-S, and the unclipped closure finds it so
      Given the <problem> problem
      Then the pattern is R-C-S
      And the reconstructed pattern is R-C-S

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |

  @patterns @section-7 @paragraph-1 @rank-evidence-7
  Rule: The three DRVs separate the wave families, whether the acoustic waves are fans or shocks
    They do for fans and contacts (Proposition 3.4), and at some shocks. But entropy jumps at a shock too: on Left Blast
    the entropy DRV is 4.2 times larger there than at the contact, and 98 times in the form that Table 3 follows from.
    Section 4.7 guards against this by searching left of the shock.

    Suggested correction: Say that a shock shows in the entropy DRV as well, so that the contact must be sought away
    from it.

    Scenario Outline: On <problem> the entropy DRV peaks at the contact
      Given the <problem> problem
      Then the shock-to-contact entropy ratio is below 1

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | Lax              |

    Scenario Outline: On <problem> the entropy DRV is <ratio> times larger at the shock than at the contact, or <written> times with D0(s)
      Given the <problem> problem
      Then we cannot confirm that the shock-to-contact entropy ratio is below 1
      But instead the shock-to-contact entropy ratio matches <ratio>
      Given the entropy DRV set to centred difference
      Then we cannot confirm that the shock-to-contact entropy ratio is below 1
      But instead the shock-to-contact entropy ratio matches <written>
      And this is because entropy jumps at a shock too, where the entropy DRV can be far larger than at the contact

      Examples:
        | problem    | ratio | written |
        | LeBlanc    | 85    | 4.6     |
        | Left Blast | 98    | 4.2     |
        | Collision  | 8.5   | 2.1     |

  @patterns @guard @section-7 @paragraph-1 @conclusion @paragraph-3 @rank-use-2
  Rule: The other patterns need no change to Steps 1 to 5
    A fan on the right needs another detector, since Step 4 looks for a shock there. On Toro 123 it leaves the fan's
    head 0.085 off, and it fails on three of five mirrored problems too. Lax, Left Blast and the Collision need no other
    detector.

    Suggested correction: Describe a detector that finds a fan on the right, and withdraw the statement that Steps 1 to
    5 are unchanged.

    Background:
      Given the one-sided detector

    Scenario Outline: The detector of Section 4.7 is enough for <problem>
      Given the <problem> problem
      Then the largest refined error is of order 1e-6 or less

      Examples:
        | problem    |
        | Lax        |
        | Left Blast |
        | Collision  |

    Scenario: With the detector of Section 4.7, the right fan of Toro 123 ends up 0.085 off
      Given the Toro 123 problem
      Then we cannot confirm that the largest refined error is of order 1e-6 or less
      But instead the refined right head error matches 0.085
      And this is because Step 5 then samples the far right state inside that fan, and the closure solves the wrong Riemann problem
      And the report plots the density

    Scenario Outline: The detector of Section 4.7 is enough for mirrored <problem>
      Given the <problem> problem
      And its mirror image
      Then the largest refined error is of order 1e-6 or less

      Examples:
        | problem |
        | Sod     |
        | Lax     |

    Scenario Outline: With the detector of Section 4.7, mirrored <problem> ends up <error> off
      Given the <problem> problem
      And its mirror image
      Then we cannot confirm that the largest refined error is of order 1e-6 or less
      But instead the largest refined error matches <error>
      And this is because Step 5 then samples the far right state inside that fan, and the closure solves the wrong Riemann problem

      Examples:
        | problem          | error |
        | severe expansion | 0.014 |
        | LeBlanc          | 0.10  |
        | Left Blast       | 0.035 |

  @guard @section-7.1 @paragraph-1 @rank-evidence-13
  Rule: Newton's method typically takes 3 to 5 steps on the standard pattern
    With the exit of the text, Sod takes 2, Lax none, Left Blast 1, LeBlanc 9 and the severe expansion 11. With the exit
    that Table 7 needs they take 3, 1, 2, 9 and 12. The two high counts may be ours: the first step overshoots to a
    negative pressure, we restart from the floor of Table 2, and another safeguard would count otherwise. With one,
    three of the five could be in range.

    Suggested correction: Give the count for each problem, and say what is done with a negative iterate.

    Scenario: Sod takes 3 Newton steps
      Given the Sod problem
      Then the Newton step count is 3

    Scenario Outline: With the exit of the text, the Newton step count of <problem> is <steps>
      Given the <problem> problem
      And the Newton exit residual set to 1e-2
      Then the Newton step count is <steps>

      Examples:
        | problem          | steps |
        | Sod              | 2     |
        | severe expansion | 11    |
        | LeBlanc          | 9     |
        | Lax              | 0     |
        | Left Blast       | 1     |

    Scenario Outline: <problem> takes <steps> Newton steps, which is more than 5
      Given the <problem> problem
      Then we cannot confirm that the Newton step count is at most the "most Newton steps on standard patterns" in Section 7
      But instead the Newton step count is <steps>, where the paper has 5
      And this cannot be decided because the text says neither which runs are typical nor what becomes of a negative iterate

      Examples:
        | problem          | steps |
        | severe expansion | 12    |
        | LeBlanc          | 9     |

    Scenario Outline: <problem> takes fewer than 3 Newton steps
      Given the <problem> problem
      Then we cannot confirm that the Newton step count is at least the "fewest Newton steps on standard patterns" in Section 7
      But instead the Newton step count is <steps>, where the paper has 3
      And this cannot be decided because the text says neither which runs are typical nor what becomes of a negative iterate

      Examples:
        | problem    | steps |
        | Lax        | 1     |
        | Left Blast | 2     |

  @guard @section-7.1 @paragraph-1 @section-7.3 @paragraph-4
  Rule: Newton's method takes about 10 steps on Toro 123

    Scenario: Toro 123 takes within 30% of 10 Newton steps
      Given the Toro 123 problem
      Then the Newton step count is within 30% of the "Newton steps on Toro 123" in Section 7

  @guard @section-7.1 @paragraph-1
  Rule: Where Newton's method does not converge, the guard falls back to the baseline

    Scenario Outline: With a Newton step limit of <steps>, the guard saves Toro 123 from a worse result
      Given the Toro 123 problem
      And the Newton step limit set to <steps>
      Then the outcome is fallback
      And the reconstructed density L1 error is the baseline density L1 error
      Given the method without the guard
      Then the outcome is degraded

      Examples:
        | steps |
        | 1     |
        | 3     |

    Scenario: The guard falls back by itself where the states open a vacuum
      Given the states (1, -4, 0.4) and (1, 4, 0.4)
      And the time set to 0.08
      Then the pattern is R-V-R
      And the Newton residual is above the guard residual
      And the outcome is fallback
