@counterexample
Feature: Counterexample of the kind breakdown R-C-R
  Shrunk from case 2 of 5 with seed 1. Cases of this kind: 1.

  Scenario: The adaptive closure, breakdown R-C-R
    Given the states (1, -3, 1) and (2e-5, 0, 7e-6)
    And the gamma set to 2.6
    And the domain set to [-0.5, 0.5]
    And the interface set to 0
    And the time set to 0.1
    And the CFL set to 0.4
    And 100 cells
    And the weno5 scheme
    And the two-sided detector
    And the adaptive closure
    Then we cannot confirm that the outcome is not breakdown
    But instead the outcome is breakdown
    And this is because the scheme does not reach the final time
