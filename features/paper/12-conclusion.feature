@paper
Feature: The conclusion

  @conclusion @paragraph-2 @section-4.2 @paragraph-2 @section-6.1 @paragraph-1 @rank-evidence-2
  Rule: The accuracy comes from a division of labour: the DRVs locate the waves, sampling gives the states, and the closure does the rest
    Each stage does what the text says, but not each is needed. On the severe expansion and LeBlanc the DRVs supply the
    seed that makes one Newton step enough. The other five problems come out just as accurate with no DRV stage at all,
    including all four of Table 7.

    A stage is taken to contribute if the refined errors are at least twice as large without it, and above roundoff.
    With no DRV stage, the outer waves start at the ends of the domain and the contact in its middle.

    Suggested correction: Say that the DRV stage serves to seed the closure, and report the errors without it.

    Scenario Outline: Without <part>, the waves of <problem> are more than ten times further off
      Given the <problem> problem
      When this is called "the whole method"
      Given the method without <part>
      Then the largest interior refined error is more than 10 times that of "the whole method"

      Examples:
        | problem          | part                  |
        | severe expansion | the DRV stage         |
        | LeBlanc          | the DRV stage         |
        | Sod              | plateau sampling      |
        | severe expansion | plateau sampling      |
        | LeBlanc          | plateau sampling      |
        | Sod              | the Newton correction |
        | severe expansion | the Newton correction |

    Scenario Outline: The closure brings the waves of <problem> more than ten times closer than the DRV stage leaves them
      Given the <problem> problem
      Then the largest interior refined error is more than 10 times smaller than the largest interior initial error

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |

    Scenario: With no DRV stage, the waves of Sod are still at roundoff
      Given the Sod problem
      And the method without the DRV stage
      Then we cannot confirm that the largest refined error is above 1e-12
      But instead the largest refined error matches 0
      And this cannot be decided because the text does not say whether the accuracy needs each stage, or only passes through it

    Scenario Outline: With no DRV stage, the waves of <problem> are still within <error>
      Given the <problem> problem
      When this is called "the whole method"
      Given the method without the DRV stage
      Then we cannot confirm that the largest refined error is more than twice that of "the whole method"
      But instead the largest refined error matches <error>
      And this cannot be decided because the text does not say whether the accuracy needs each stage, or only passes through it

      Examples:
        | problem    | error   |
        | Lax        | 3.63e-6 |
        | Toro 123   | 5.82e-7 |
        | Left Blast | 2.19e-8 |
        | Collision  | 2.42e-8 |

  @conclusion @paragraph-2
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
      Then the density improvement factor is above 3

      Examples:
        | problem          |
        | severe expansion |
        | Lax              |
        | Toro 123         |
        | Left Blast       |
        | Collision        |

  @guard @section-7.1 @paragraph-1 @conclusion @paragraph-3 @rank-use-1
  Rule: Thanks to the guard, the result is never worse than the baseline
    The guard sees only whether Newton's method converged. Sod, once its shock has left the domain, passes it with 11
    times the baseline's density error, whichever detector is used. With the detector of Section 4.7, which the text
    says it keeps, so do Toro 123 with 39 times and the mirror images of the severe expansion and LeBlanc with 30 and 28
    times. A detector that finds a fan on the right mends those three.

    Of 300 random shock tubes, many of them extreme or with a wave past the boundary, the baseline finishes about 220
    and about 22 get worse. Our two-sided detector makes the harm rarer, and does not end it.

    Suggested correction: Withdraw the guarantee, or have the guard compare the reconstruction with the snapshot before
    accepting it.

    Background:
      Given the adaptive closure
      And the one-sided detector

    Scenario Outline: With the <detector> detector, Sod at t = 0.35 passes the guard with 11 times the baseline's density error
      Given the Sod problem
      And the time set to 0.35
      And the <detector> detector
      Then the Newton residual is below the guard residual
      And we cannot confirm that the density error ratio is at most 1
      But instead the density error ratio matches 11.1
      And this is because Newton's method converges on wrongly sampled far states too

      Examples:
        | detector  |
        | one-sided |
        | two-sided |
        | fitted    |

    Scenario: Toro 123 passes the guard with 39 times the baseline's density error
      Given the Toro 123 problem
      Then the Newton residual is below the guard residual
      And we cannot confirm that the density error ratio is at most 1
      But instead the density error ratio matches 38.6
      And this is because Newton's method converges on wrongly sampled far states too

    Scenario Outline: Mirrored <problem> passes the guard with <ratio> times the baseline's density error
      Given the <problem> problem
      And its mirror image
      Then the Newton residual is below the guard residual
      And we cannot confirm that the density error ratio is at most 1
      But instead the density error ratio matches <ratio>
      And this is because Newton's method converges on wrongly sampled far states too
      And the report plots the density

      Examples:
        | problem          | ratio |
        | severe expansion | 30    |
        | LeBlanc          | 28    |

    @search
    Scenario: About 22 of 300 random problems pass the guard and get worse
      The counts are given to 20%, because a borderline case can tip with the last bit of a logarithm.

      Given 300 random problems with seed 1
      Then we cannot confirm that the degraded count is 0
      But instead the degraded count is within 20% of 22
      And the breakdown count is within 20% of 82
      And the degraded S-C-R count is within 20% of 5
      And this is because Newton's method converges on wrongly sampled far states too
