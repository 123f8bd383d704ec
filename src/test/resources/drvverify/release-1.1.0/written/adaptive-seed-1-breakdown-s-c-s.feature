@counterexample
Feature: Counterexample of the kind breakdown S-C-S
  Shrunk from case 3 of 5 with seed 1. Cases of this kind: 1.

  Scenario: The adaptive closure, breakdown S-C-S
    Given the states (1, 2000, 1) and (1e-7, 0, 1)
    And the gamma set to 1.4
    And the domain set to [-0.5, 0.5]
    And the interface set to 0
    And the time set to 6e-5
    And the CFL set to 0.4
    And 100 cells
    And the weno5 scheme
    And the two-sided detector
    And the adaptive closure
    Then we cannot confirm that the outcome is not breakdown
    But instead the outcome is breakdown
    And this is because the scheme does not reach the final time
