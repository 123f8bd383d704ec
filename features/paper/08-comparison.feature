@paper
Feature: Section 6.6, the comparison with THINC-BVD
  Not judged: How respectable or visibly sharp a scheme looks (Section 6.6, paragraph 3), beyond the numbers that the
  text gives for it.

  Background:
    Given 600 cells
    And the one-step closure

  @section-6.6 @paragraph-3 @table-5
  Rule: The baseline and the reconstruction have the errors and widths of Table 5

    Scenario: The baseline's row of Table 5 is as printed
      Given the Sod problem
      Then the baseline density L1 error matches "Sod L1" of "baseline" in Table 5
      And the baseline contact width matches "Sod W" of "baseline" in Table 5
      Given the severe expansion problem
      Then the baseline profile-based contact error matches "severe expansion Ec" of "baseline" in Table 5
      And the baseline profile-based shock error matches "severe expansion Es" of "baseline" in Table 5
      And the baseline contact energy error matches "severe expansion Ee" of "baseline" in Table 5
      Given the LeBlanc problem
      Then the baseline contact width matches "LeBlanc W" of "baseline" in Table 5
      And the baseline contact energy error matches "LeBlanc Ee" of "baseline" in Table 5
      And the baseline overshoot matches "LeBlanc O" of "baseline" in Table 5

    Scenario: The reconstruction's row of Table 5 is as printed
      Given the Sod problem
      Then the reconstructed density L1 error matches "Sod L1" of "DRV reconstruction" in Table 5
      And the reconstructed contact width matches "Sod W" of "DRV reconstruction" in Table 5
      Given the severe expansion problem
      Then the reconstructed profile-based contact error matches "severe expansion Ec" of "DRV reconstruction" in Table 5
      And the reconstructed profile-based shock error matches "severe expansion Es" of "DRV reconstruction" in Table 5
      And the reconstructed contact energy error matches "severe expansion Ee" of "DRV reconstruction" in Table 5
      Given the LeBlanc problem
      Then the reconstructed contact width matches "LeBlanc W" of "DRV reconstruction" in Table 5
      And the reconstructed contact energy error matches "LeBlanc Ee" of "DRV reconstruction" in Table 5
      And the reconstructed overshoot matches "LeBlanc O" of "DRV reconstruction" in Table 5

  @section-6.6 @paragraph-3 @table-5 @rank-evidence-1
  Rule: The two THINC-BVD schemes have the errors and widths of Table 5
    With a published BVD rule we match none of the 16 numbers, and our MUSCL-THINC-BVD is up to 3.6 times sharper. Plain
    MUSCL and WENO-Z, with no THINC at all, come within 8% of all 16. We cannot see the author's code, so this is a
    resemblance and no more. The paper's conclusion holds with all four schemes.

    Suggested correction: State the BVD rule and the WENO-Z constants, and report how often THINC is chosen in the runs
    of Table 5.

    Scenario Outline: Our <scheme> has a <quantity> of <ours> on <problem>
      Given the <problem> problem
      And the <scheme> scheme
      Then we cannot confirm that the computed <quantity> matches "<column>" of "<scheme>" in Table 5
      But instead the computed <quantity> matches <ours>, where the paper has <paper>
      And this cannot be decided because the text gives neither its BVD rule nor its WENO-Z constants

      Examples:
        | scheme           | problem          | quantity                    | column              | paper   | ours    |
        | MUSCL-THINC-BVD  | Sod              | density L1 error            | Sod L1              | 1.01e-3 | 5.34e-4 |
        | MUSCL-THINC-BVD  | Sod              | contact width               | Sod W               | 9.49e-3 | 3.36e-3 |
        | MUSCL-THINC-BVD  | severe expansion | profile-based contact error | severe expansion Ec | 2.16e-2 | 1.66e-2 |
        | MUSCL-THINC-BVD  | severe expansion | profile-based shock error   | severe expansion Es | 2.15e-2 | 1.81e-2 |
        | MUSCL-THINC-BVD  | severe expansion | contact energy error        | severe expansion Ee | 2.18e-1 | 1.46e-1 |
        | MUSCL-THINC-BVD  | LeBlanc          | contact width               | LeBlanc W           | 5.19e-2 | 1.43e-2 |
        | MUSCL-THINC-BVD  | LeBlanc          | contact energy error        | LeBlanc Ee          | 2.29e-3 | 1.53e-3 |
        | MUSCL-THINC-BVD  | LeBlanc          | overshoot                   | LeBlanc O           | 4.38e-2 | 3.22e-2 |
        | WENO-Z-THINC-BVD | Sod              | density L1 error            | Sod L1              | 6.63e-4 | 6.70e-4 |
        | WENO-Z-THINC-BVD | Sod              | contact width               | Sod W               | 5.75e-3 | 5.98e-3 |
        | WENO-Z-THINC-BVD | severe expansion | profile-based contact error | severe expansion Ec | 2.16e-2 | 1.99e-2 |
        | WENO-Z-THINC-BVD | severe expansion | profile-based shock error   | severe expansion Es | 3.31e-2 | 3.15e-2 |
        | WENO-Z-THINC-BVD | severe expansion | contact energy error        | severe expansion Ee | 2.18e-1 | 2.06e-1 |
        | WENO-Z-THINC-BVD | LeBlanc          | contact width               | LeBlanc W           | 1.55e-2 | 1.35e-2 |
        | WENO-Z-THINC-BVD | LeBlanc          | contact energy error        | LeBlanc Ee          | 1.57e-3 | 1.45e-3 |
        | WENO-Z-THINC-BVD | LeBlanc          | overshoot                   | LeBlanc O           | 3.69e-2 | 3.35e-2 |

    @clue
    Scenario Outline: Plain <scheme> comes within 8% of the whole <scheme>-THINC-BVD row
      Given the <scheme> scheme
      And the Sod problem
      Then the computed density L1 error is within 8% of "Sod L1" of "<scheme>-THINC-BVD" in Table 5
      And the computed contact width is within 8% of "Sod W" of "<scheme>-THINC-BVD" in Table 5
      Given the severe expansion problem
      Then the computed profile-based contact error is within 8% of "severe expansion Ec" of "<scheme>-THINC-BVD" in Table 5
      And the computed profile-based shock error is within 8% of "severe expansion Es" of "<scheme>-THINC-BVD" in Table 5
      And the computed contact energy error is within 8% of "severe expansion Ee" of "<scheme>-THINC-BVD" in Table 5
      Given the LeBlanc problem
      Then the computed contact width is within 8% of "LeBlanc W" of "<scheme>-THINC-BVD" in Table 5
      And the computed contact energy error is within 8% of "LeBlanc Ee" of "<scheme>-THINC-BVD" in Table 5
      And the computed overshoot is within 8% of "LeBlanc O" of "<scheme>-THINC-BVD" in Table 5

      Examples:
        | scheme |
        | MUSCL  |
        | WENO-Z |

    @clue
    Scenario Outline: Plain <scheme> has the printed contact error if its contact is located by D0(s), one cell away
      Given the severe expansion problem
      And the <scheme> scheme
      Then the computed contact location error matches "severe expansion Ec" of "<scheme>-THINC-BVD" in Table 5

      Examples:
        | scheme |
        | MUSCL  |
        | WENO-Z |

  @section-6.6 @paragraph-3
  Rule: Both THINC-BVD schemes improve substantially on the baseline for the severe expansion
    "Substantially" is taken to mean by a fifth, since the least of these gains in Table 5 is 23%.

    Scenario Outline: <scheme> cuts the energy, contact and shock errors of WENO5 by more than a fifth
      Given the severe expansion problem
      When this is called "WENO5"
      Given the <scheme> scheme
      Then the computed contact energy error is below 0.8 times that of "WENO5"
      And the computed profile-based contact error is below 0.8 times that of "WENO5"
      And the computed profile-based shock error is below 0.8 times that of "WENO5"

      Examples:
        | scheme           |
        | MUSCL-THINC-BVD  |
        | WENO-Z-THINC-BVD |

  @abstract @sentence-5 @section-6.6 @paragraph-3 @remark-5.1 @conclusion @paragraph-4
  Rule: Neither THINC-BVD scheme matches the reconstruction's combination of a sharp contact, a small contact-window energy error and no overshoot on LeBlanc
    Falling short is taken to mean at least twice the width, twice the error, and an overshoot above 1e-2. The schemes
    without THINC are tried too, since the printed rows resemble them.

    Scenario Outline: <scheme> leaves Sod's contact more than twice as wide as the reconstruction does
      Given the Sod problem
      When this is called "the DRV method"
      Given the <scheme> scheme
      Then the computed contact width is more than twice the reconstructed contact width of "the DRV method"

      Examples:
        | scheme           |
        | MUSCL-THINC-BVD  |
        | WENO-Z-THINC-BVD |
        | MUSCL            |
        | WENO-Z           |

    Scenario Outline: <scheme> leaves LeBlanc's contact more than twice as wide as the reconstruction does
      Given the LeBlanc problem
      When this is called "the DRV method"
      Given the <scheme> scheme
      Then the computed contact width is more than twice the reconstructed contact width of "the DRV method"

      Examples:
        | scheme           |
        | MUSCL-THINC-BVD  |
        | WENO-Z-THINC-BVD |
        | MUSCL            |
        | WENO-Z           |

    Scenario Outline: <scheme> leaves the severe expansion's contact energy error more than twice as large as the reconstruction does
      Given the severe expansion problem
      When this is called "the DRV method"
      Given the <scheme> scheme
      Then the computed contact energy error is more than twice the reconstructed contact energy error of "the DRV method"

      Examples:
        | scheme           |
        | MUSCL-THINC-BVD  |
        | WENO-Z-THINC-BVD |
        | MUSCL            |
        | WENO-Z           |

    Scenario Outline: <scheme> overshoots on LeBlanc
      Given the LeBlanc problem
      And the <scheme> scheme
      Then the computed overshoot is above 1e-2

      Examples:
        | scheme           |
        | MUSCL-THINC-BVD  |
        | WENO-Z-THINC-BVD |
        | MUSCL            |
        | WENO-Z           |

    @figure-5
    Scenario Outline: The reconstruction has the least <variable> error of the three on <problem>
      Given the <problem> problem
      When this is called "DRV"
      And the report plots the <variable> of the schemes WENO5, MUSCL-THINC-BVD and WENO-Z-THINC-BVD
      Given the MUSCL-THINC-BVD scheme
      Then the computed <variable> L1 error is above the reconstructed <variable> L1 error of "DRV"
      Given the WENO-Z-THINC-BVD scheme
      Then the computed <variable> L1 error is above the reconstructed <variable> L1 error of "DRV"

      Examples:
        | problem          | variable        |
        | Sod              | density         |
        | severe expansion | internal energy |
        | LeBlanc          | internal energy |

  @section-6.6 @paragraph-2 @figure-5
  Rule: On 600 cells the one-step and the exact closure cannot be told apart in a plot
    That is taken to mean that no wave moves by a cell, and no star value by 1%.

    Scenario Outline: The two closures agree on <problem> to a cell and to 1%
      Given the <problem> problem
      And the exact closure
      When this is called "exact closure"
      Given the one-step closure
      Then the refined fan head position is within one cell of that of "exact closure"
      And the refined fan tail position is within one cell of that of "exact closure"
      And the refined contact position is within one cell of that of "exact closure"
      And the refined shock position is within one cell of that of "exact closure"
      And the refined star pressure is within 1% of that of "exact closure"
      And the refined left star density is within 1% of that of "exact closure"
      And the refined right star density is within 1% of that of "exact closure"

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |
