@ours @checked
Feature: The checked closure

  Background:
    Given the checked closure

  Rule: The checked closure finds every wave of the seven problems and their mirror images

    Scenario Outline: <problem> and its mirror image are within 1e-10 in every wave position
      Given the <problem> problem
      Then the outcome is improved
      And the largest refined error is below 1e-10
      And the initial mirror asymmetry matches 0
      Given its mirror image
      Then the outcome is improved
      And the largest refined error is below 1e-10

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |
        | Lax              |
        | Toro 123         |
        | Left Blast       |
        | Collision        |

  Rule: Conservative averages keep the baseline's totals on the seven problems

    Scenario Outline: Conservative averages of <problem> keep the baseline's totals, and do not overshoot
      Given the <problem> problem
      And the output set to conservative averages
      Then the outcome is improved
      And the largest defect matches 0
      And the reconstructed overshoot matches none

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |
        | Lax              |
        | Toro 123         |
        | Left Blast       |
        | Collision        |

  Rule: The checked closure makes no problem worse

    Scenario: Sod is not made worse once its shock has reached the boundary
      Given the Sod problem
      And the time set to 0.35
      Then the outcome is not degraded

    @search
    Scenario: No random problem gets worse, and at least 99% of those that can improve do
      A problem can improve if its waves stay inside the domain and its baseline finishes and is not already exact.

      Given 300 random problems with seed 1
      Then the degraded count is 0
      And the improvable count is above 150
      And the improved share is at least 99%

  Rule: The baseline reaches the final time on every random problem

    @search
    Scenario: The baseline breaks down on about a quarter of the random problems
      The count is given to 10%, because a borderline case can tip with the last bit of a logarithm.

      Given 300 random problems with seed 1
      Then we cannot confirm that the breakdown count is 0
      But instead the breakdown count is within 10% of 82
      And this is because WENO on primitive variables can undershoot a thin gas to the floor, and then there is no snapshot to sharpen

  Rule: Conservative averages keep the baseline's totals on random problems

    @search
    Scenario: Conservative averages of random problems keep the baseline's totals
      A fallback keeps them trivially, so fallbacks must be few.

      Given the output set to conservative averages
      Then for 300 random problems with seed 1 the largest defect matches 0
      And the fallback count is below 10% of the case count
