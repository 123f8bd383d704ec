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

  @table-2 @figure-1
  Rule: Godunov's scheme has the printed errors and orders, and MUSCL-Hancock has smaller ones

    Scenario: The accuracy table
      Each order is taken from the row above. The table may also be a file, as in "the density errors match Table 2".

      Given the Godunov scheme
      Then the baseline density errors match
        | cells | L1 error | order | max error |
        | 50    | 2.31e-2  |       | 1.25e-1   |
        | 100   | 1.60e-2  | 0.53  | 1.22e-1   |
        | 200   | 1.07e-2  | 0.58  | 1.26e-1   |

    Scenario: The two schemes in one plot
      When it is run with the Godunov and MUSCL-Hancock schemes
      Then the baseline density L1 error decreases
      And the report plots the density
      And the report plots the baseline density L1 error on 50, 100 and 200 cells
