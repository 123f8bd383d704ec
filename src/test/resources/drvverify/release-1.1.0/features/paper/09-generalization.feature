@paper
Feature: Sections 7 and 7.1, the extension to any pattern

  Background:
    Given the adaptive closure

  @patterns @section-7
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

  @patterns @section-7
  Rule: The three DRVs separate the wave families, whether the acoustic waves are fans or shocks
    They do for fans and contacts (Proposition 3.4) and at some shocks. But entropy jumps at a shock too, and a captured
    shock is narrower than a captured contact. Section 4.7 guards against this by searching left of the shock.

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

  @patterns @guard @section-7 @conclusion
  Rule: The other patterns need no change to Steps 1 to 5
    Three of the four further problems need none. Toro 123 needs a detector that also finds a fan on the right.

    Background:
      Given the one-sided detector

    Scenario Outline: The detector of Section 4.7 is enough for <problem>
      Given the <problem> problem
      Then the largest refined error is below 1e-5

      Examples:
        | problem    |
        | Lax        |
        | Left Blast |
        | Collision  |

    Scenario: With the detector of Section 4.7, the right fan of Toro 123 ends up 0.085 off
      Given the Toro 123 problem
      Then we cannot confirm that the largest refined error is below 1e-5
      But instead the refined right head error matches 0.085
      And this is because Step 4 looks for a shock on the right, and on Toro 123 samples the right fan as the far state
      And the report plots the density

  @guard @section-7.1
  Rule: Newton's method typically takes 3 to 5 steps on the standard pattern
    The seed leans on the PVRS estimate. Where that is good, fewer steps are enough. Where it is far too high, the first
    step overshoots to a negative pressure; we restart from the floor of Table 2, and another safeguard would count otherwise.

    Scenario: Sod takes 3 Newton steps
      Given the Sod problem
      Then the Newton step count is between "fewest Newton steps on standard patterns" in Section 7 and "most Newton steps on standard patterns" in Section 7
      And the Newton step count is 3

    Scenario Outline: The Newton step count of <problem> is <steps>
      Given the <problem> problem
      Then we cannot confirm that the Newton step count is between "fewest Newton steps on standard patterns" in Section 7 and "most Newton steps on standard patterns" in Section 7
      But instead the Newton step count is <steps>
      And this cannot be decided because the text says neither which runs are typical nor what becomes of a negative iterate

      Examples:
        | problem          | steps |
        | severe expansion | 12    |
        | LeBlanc          | 9     |
        | Lax              | 1     |
        | Left Blast       | 2     |

  @guard @section-7.1 @section-7.3
  Rule: Newton's method takes about 10 steps on Toro 123
    "About" is taken to mean within 3.

    Scenario: Toro 123 takes nearly 10 Newton steps
      Given the Toro 123 problem
      Then the Newton step count is "Newton steps on Toro 123" in Section 7 within 3

  @guard @section-7.1
  Rule: Where Newton's method does not converge, the guard falls back to the baseline

    Scenario Outline: The guard falls back to the baseline when Toro 123 is allowed a Newton step limit of <steps>
      Given the Toro 123 problem
      And the Newton step limit set to <steps>
      Then the outcome is fallback
      And the reconstructed density L1 error is the baseline density L1 error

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
