# Replace these examples by what the paper says. "drv-verify steps" lists all that a step can say.
# A Rule is one statement of the paper, and its tag says where it stands. Its scenarios decide whether it holds.
# To rank a rule that does not hold, tag it @rank-use, @rank-evidence or @rank-erratum. A paragraph of its prose may
# begin with "Suggested correction:".
@paper
Feature: A shock tube with a sonic point
  Not judged: Say here what you leave out. The printable review.html lists it.

  Background:
    Given the sonic tube problem

  @table-1
  Rule: The exact solution has the printed star state

    Scenario: Star pressure and velocity
      "matches" allows one unit in the last printed digit.

      Then the pattern is R-C-S
      And the star pressure matches "star pressure" of "sonic tube" in Table 1
      And the star velocity matches "star velocity" of "sonic tube" in Table 1

  @section-2 @paragraph-1
  Rule: Twice the cells cut the error by at least a quarter

    Scenario Outline: The <scheme> scheme
      Given the <scheme> scheme
      And 100 cells
      When this is called "coarse"
      Given 200 cells
      Then the baseline density L1 error is below 0.75 times that of "coarse"
      And the report plots the density

      Examples:
        | scheme      |
        | first-order |
        | weno5       |
