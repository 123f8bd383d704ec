@paper
Feature: The conclusion

  @conclusion
  Rule: Density errors fall by factors from 3 to more than 1e10 across the seven benchmarks
    The least factor is 2.5, which is 3 to the one digit printed.

    Scenario: The density gains run from 2.5 on LeBlanc to 1.4e10 on Sod
      Given the LeBlanc problem
      Then the density improvement factor is "least density improvement" in Section 7 to 1 digit
      And the density improvement factor matches 2.50
      Given the Sod problem
      Then the density improvement factor is above "greatest density improvement" in Section 7
      And the density improvement factor is within 30% of 1.4e10

    Scenario Outline: The density error of <problem> falls more than threefold
      Given the <problem> problem
      Then the density improvement factor is above "least density improvement" in Section 7

      Examples:
        | problem          |
        | severe expansion |
        | Lax              |
        | Toro 123         |
        | Left Blast       |
        | Collision        |

  @guard @section-7.1 @conclusion
  Rule: The guard ensures that the reconstruction never degrades the baseline
    These runs use the paper's own detector. A detector for either side makes the harm rarer, and does not end it (@unsaid).

    Background:
      Given the adaptive closure
      And the one-sided detector

    Scenario: Toro 123 passes the guard with 39 times the baseline's density error
      Given the Toro 123 problem
      Then the Newton residual is below the guard residual
      And we cannot confirm that the density error ratio is at most 1
      But instead the density error ratio matches 38.6
      And this is because the guard sees only that Newton's method converged, and it converges on wrongly sampled far states too

    Scenario: Sod, once its shock has left the domain, passes the guard with 11 times the baseline's density error
      Given the Sod problem
      And the time set to 0.35
      Then the Newton residual is below the guard residual
      And we cannot confirm that the density error ratio is at most 1
      But instead the density error ratio matches 11.1
      And this is because the guard sees only that Newton's method converged, and it converges on wrongly sampled far states too
      And the report plots the density

    @search
    Scenario: About 22 of 300 random problems pass the guard and get worse
      The counts are given to 20%, because a borderline case can tip with the last bit of a logarithm.

      Given 300 random problems with seed 1
      Then we cannot confirm that the degraded count is 0
      But instead the degraded count is within 20% of 22
      And the degraded S-C-R count is within 20% of 5
      And this is because the guard sees only that Newton's method converged, and it converges on wrongly sampled far states too
