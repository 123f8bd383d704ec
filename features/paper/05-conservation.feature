@paper
Feature: Section 6.2, conservation defects

  Background:
    Given the one-step closure

  @headline @section-6.2 @paragraph-1 @table-4
  Rule: The reconstruction has the small conservation defects of Table 4
    All nine defects are reproduced to their printed digits, and lie within the bounds that the text gives.

    Both profiles are summed over the cell centres.

    Scenario Outline: The defects of <problem> are as printed
      Given the <problem> problem
      Then the mass defect matches "mass" of "<problem>" in Table 4
      And the momentum defect matches "momentum" of "<problem>" in Table 4
      And the energy defect matches "energy" of "<problem>" in Table 4

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |

    Scenario: The defects are within the stated bounds
      The severe expansion's are put between the levels of 1e-4 and 1e-3, so its largest must round to 1e-3.

      Given the Sod problem
      Then the largest defect is below "bound on the Sod defects" in Section 6
      Given the severe expansion problem
      Then the mass defect is of order 1e-4
      And the energy defect is of order 1e-4
      And the largest defect is 1e-3 to 1 digit
      Given the LeBlanc problem
      Then the largest defect is below "bound on the LeBlanc defects" in Section 6

  @section-6.2 @paragraph-1
  Rule: The baseline's own errors are 8.6e-4, 2.9e-1 and 3.5e-2, and the reconstruction cuts each by one to ten orders of magnitude
    The text points to Table 5 for these figures, so they are taken on its 600 cells.

    Scenario: The baseline's three errors are as printed, and all fall more than tenfold
      Given 600 cells
      And the Sod problem
      Then the baseline density L1 error matches "Sod baseline density error" in Section 6
      And the density improvement factor is of order 1e10
      Given the severe expansion problem
      Then the baseline contact energy error matches "severe expansion baseline contact energy error" in Section 6
      And the reconstructed contact energy error is more than 10 times smaller than the baseline contact energy error
      Given the LeBlanc problem
      Then the baseline overshoot matches "LeBlanc baseline overshoot" in Section 6
      And the reconstructed overshoot matches none

  @section-6.2 @paragraph-1 @rank-evidence-10
  Rule: What the reconstruction loses in conservation is far less than what it gains in accuracy
    The text sets relative defects against absolute errors of other quantities. In like units, the mass that is gained
    or lost is 6% of the fall in the density error on Sod, 22% on the severe expansion, and 1.4 times that fall on
    LeBlanc.

    Suggested correction: Compare each defect with a gain in the same units, or drop the comparison.

    Scenario: Sod's mass defect is less than a tenth of the fall in its density error
      Given the Sod problem
      Then the defect-to-gain ratio is below 0.1
      And the defect-to-gain ratio matches 0.06

    Scenario Outline: The mass defect of <problem> is <ours> times the fall in its density error
      Given the <problem> problem
      Then we cannot confirm that the defect-to-gain ratio is below 0.1
      But instead the defect-to-gain ratio matches <ours>
      And this cannot be decided because the text gives no common measure for a defect and a gain, and this one is ours

      Examples:
        | problem          | ours |
        | severe expansion | 0.22 |
        | LeBlanc          | 1.4  |
