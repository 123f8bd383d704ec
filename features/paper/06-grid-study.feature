@paper
Feature: Section 6.2, the grid study and the sensitivity check
  Not judged: That the detector is not finely tuned (Section 6.2, paragraph 3). The digits that this rests on are the
  same with no filter at all, so they cannot show it.

  Background:
    Given the one-step closure

  @grid-study @section-6.2 @paragraph-2 @rank-erratum-4
  Rule: Sod's refined error is at roundoff on every tested grid from 200 to 1600 cells
    It is on three of the four. On 200 cells it is 3.5e-10, which is far too small to matter in use.

    Suggested correction: Say that Sod is at roundoff from 400 cells on.

    Scenario Outline: Sod is at roundoff on <cells> cells
      Given the Sod problem
      And <cells> cells
      Then the largest refined error matches 0

      Examples:
        | cells |
        | 400   |
        | 800   |
        | 1600  |

    Scenario: Sod's error is 3.5e-10 on 200 cells
      Given the Sod problem
      And 200 cells
      Then we cannot confirm that the largest refined error matches 0
      But instead the largest refined error matches 3.5e-10
      And this is because on 200 cells the sampled pressure is too rough for one Newton correction, which leaves 3.5e-10
      Given the Newton corrections set to 2
      Then the largest refined error matches 0

  @grid-study @section-6.2 @paragraph-2 @figure-1
  Rule: LeBlanc's largest error is its fan head's, and falls from 1.11e-2 on 200 cells to 2.01e-3 on 1600

    Scenario: LeBlanc's largest errors on 200 and 1600 cells are as printed, and are its fan head's
      Given the LeBlanc problem
      And 200 cells
      Then the largest refined error matches "LeBlanc error on 200 cells" in Section 6
      And the largest refined error is the refined fan head error
      Given 1600 cells
      Then the largest refined error matches "LeBlanc error on 1600 cells" in Section 6
      And the largest refined error is the refined fan head error
      And the report plots the largest refined error on 200, 400, 800 and 1600 cells for the problems Sod, severe expansion and LeBlanc

  @grid-study @section-6.2 @paragraph-2
  Rule: The severe expansion's interior wave error, read as each grid's largest, stays between 3.10e-5 and 1.13e-3, and its contact energy error between 1.0e-4 and 2.3e-3
    That is how Figure 1 takes it.

    Scenario: The severe expansion's errors are least on 200 cells and greatest on 400, as printed
      Given the severe expansion problem
      And 200 cells
      Then the largest interior refined error matches "least severe expansion error" in Section 6
      And the reconstructed contact energy error matches "least severe expansion contact energy error" in Section 6
      Given 400 cells
      Then the largest interior refined error matches "greatest severe expansion error" in Section 6
      And the reconstructed contact energy error matches "greatest severe expansion contact energy error" in Section 6
      When it is run on 800 and 1600 cells
      Then the largest interior refined error is between that on 200 cells and that on 400 cells
      And the reconstructed contact energy error is between that on 200 cells and that on 400 cells

    Scenario Outline: On <cells> cells the exact closure removes the one-step closure's error
      Given the severe expansion problem
      And <cells> cells
      When this is called "one-step"
      Given the exact closure
      Then the largest refined error is more than 1e6 times smaller than that of "one-step"

      Examples:
        | cells |
        | 400   |
        | 800   |

  @grid-study @section-6.2 @paragraph-2
  Rule: On every tested grid the contact is essentially one cell wide, and LeBlanc does not overshoot

    @figure-1
    Scenario: The reconstructed contact narrows in proportion to the cells
      Given the LeBlanc problem
      Then the convergence order of the reconstructed contact width on 200, 400, 800 and 1600 cells is 1 within 0.01
      And the report plots the reconstructed contact width on 200, 400, 800 and 1600 cells for the problems Sod, severe expansion and LeBlanc

    Scenario Outline: On <cells> cells every contact is just under one cell wide, and LeBlanc does not overshoot
      A jump between two cells has a 10-90 width of 0.8 cells.

      Given <cells> cells
      And the Sod problem
      Then the reconstructed contact width in cells is between 0.7 and 1
      Given the severe expansion problem
      Then the reconstructed contact width in cells is between 0.7 and 1
      Given the LeBlanc problem
      Then the reconstructed contact width in cells is between 0.7 and 1
      And the reconstructed overshoot matches none

      Examples:
        | cells |
        | 200   |
        | 400   |
        | 800   |
        | 1600  |

  @sensitivity @section-6.2 @paragraph-3
  Rule: Doubling the spike threshold, or scaling the filter widths by 15%, leaves the reported digits of the severe expansion and LeBlanc unchanged
    They are also unchanged with no filter at all.

    Scenario Outline: A <constant> of <value> leaves the displayed digits of <problem> unchanged
      Given the <problem> problem
      When this is called "standard"
      Given the <constant> set to <value>
      Then the refined contact error is that of "standard" to 4 digits
      And the refined shock error is that of "standard" to 4 digits
      And the reconstructed contact energy error is that of "standard" to 3 digits
      And the reconstructed overshoot matches none

      Examples:
        | problem          | constant           | value |
        | severe expansion | spike threshold    | 0.10  |
        | severe expansion | filter width scale | 0.85  |
        | severe expansion | filter width scale | 1.15  |
        | LeBlanc          | spike threshold    | 0.10  |
        | LeBlanc          | filter width scale | 0.85  |
        | LeBlanc          | filter width scale | 1.15  |

    Scenario Outline: Taking the filter away leaves the displayed digits of <problem> unchanged
      Given the <problem> problem
      When this is called "standard"
      Given the method without the filter
      Then the refined contact error is that of "standard" to 4 digits
      And the refined shock error is that of "standard" to 4 digits

      Examples:
        | problem          |
        | severe expansion |
        | LeBlanc          |
