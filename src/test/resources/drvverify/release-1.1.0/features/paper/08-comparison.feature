@paper
Feature: Section 6.6, the comparison with THINC-BVD

  Background:
    Given 600 cells
    And the one-step closure

  @section-6.6 @table-5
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

  @section-6.6 @table-5
  Rule: The two THINC-BVD schemes have the errors and widths of Table 5
    Our BVD rule is a published one, not tuned to the table. The printed rows are closer to MUSCL and WENO-Z without
    THINC, which are shown too. We cannot see the author's code, so that is a resemblance and no more. The paper's
    conclusion holds with all four schemes.

    Scenario: Our MUSCL-THINC-BVD is sharper than the printed row in every cell
      Given the MUSCL-THINC-BVD scheme
      And the Sod problem
      Then we cannot confirm that the computed density L1 error matches "Sod L1" of "MUSCL-THINC-BVD" in Table 5
      But instead the computed density L1 error matches 5.34e-4
      And we cannot confirm that the computed contact width matches "Sod W" of "MUSCL-THINC-BVD" in Table 5
      But instead the computed contact width matches 3.36e-3
      Given the severe expansion problem
      Then we cannot confirm that the computed profile-based contact error matches "severe expansion Ec" of "MUSCL-THINC-BVD" in Table 5
      But instead the computed profile-based contact error matches 1.66e-2
      And we cannot confirm that the computed profile-based shock error matches "severe expansion Es" of "MUSCL-THINC-BVD" in Table 5
      But instead the computed profile-based shock error matches 1.81e-2
      And we cannot confirm that the computed contact energy error matches "severe expansion Ee" of "MUSCL-THINC-BVD" in Table 5
      But instead the computed contact energy error matches 1.46e-1
      Given the LeBlanc problem
      Then we cannot confirm that the computed contact width matches "LeBlanc W" of "MUSCL-THINC-BVD" in Table 5
      But instead the computed contact width matches 1.43e-2
      And we cannot confirm that the computed contact energy error matches "LeBlanc Ee" of "MUSCL-THINC-BVD" in Table 5
      But instead the computed contact energy error matches 1.53e-3
      And we cannot confirm that the computed overshoot matches "LeBlanc O" of "MUSCL-THINC-BVD" in Table 5
      But instead the computed overshoot matches 3.22e-2
      And this cannot be decided because the text gives neither its BVD rule nor its WENO-Z constants

    Scenario: MUSCL without THINC is within 8% of the MUSCL-THINC-BVD row
      Given the MUSCL scheme
      And the Sod problem
      Then we cannot confirm that the computed density L1 error matches "Sod L1" of "MUSCL-THINC-BVD" in Table 5
      But instead the computed density L1 error matches 9.39e-4
      And we cannot confirm that the computed contact width matches "Sod W" of "MUSCL-THINC-BVD" in Table 5
      But instead the computed contact width matches 9.28e-3
      Given the severe expansion problem
      Then we cannot confirm that the computed profile-based contact error matches "severe expansion Ec" of "MUSCL-THINC-BVD" in Table 5
      But instead the computed profile-based contact error matches 2.33e-2
      And the computed profile-based shock error matches "severe expansion Es" of "MUSCL-THINC-BVD" in Table 5
      And we cannot confirm that the computed contact energy error matches "severe expansion Ee" of "MUSCL-THINC-BVD" in Table 5
      But instead the computed contact energy error matches 2.20e-1
      Given the LeBlanc problem
      Then the computed contact width matches "LeBlanc W" of "MUSCL-THINC-BVD" in Table 5
      And we cannot confirm that the computed contact energy error matches "LeBlanc Ee" of "MUSCL-THINC-BVD" in Table 5
      But instead the computed contact energy error matches 2.279e-3
      And we cannot confirm that the computed overshoot matches "LeBlanc O" of "MUSCL-THINC-BVD" in Table 5
      But instead the computed overshoot matches 4.70e-2
      And this cannot be decided because the text gives neither its BVD rule nor its WENO-Z constants

    Scenario: Our WENO-Z-THINC-BVD is within 13% of the printed row
      Given the WENO-Z-THINC-BVD scheme
      And the Sod problem
      Then we cannot confirm that the computed density L1 error matches "Sod L1" of "WENO-Z-THINC-BVD" in Table 5
      But instead the computed density L1 error matches 6.70e-4
      And we cannot confirm that the computed contact width matches "Sod W" of "WENO-Z-THINC-BVD" in Table 5
      But instead the computed contact width matches 5.98e-3
      Given the severe expansion problem
      Then we cannot confirm that the computed profile-based contact error matches "severe expansion Ec" of "WENO-Z-THINC-BVD" in Table 5
      But instead the computed profile-based contact error matches 1.99e-2
      And we cannot confirm that the computed profile-based shock error matches "severe expansion Es" of "WENO-Z-THINC-BVD" in Table 5
      But instead the computed profile-based shock error matches 3.15e-2
      And we cannot confirm that the computed contact energy error matches "severe expansion Ee" of "WENO-Z-THINC-BVD" in Table 5
      But instead the computed contact energy error matches 2.06e-1
      Given the LeBlanc problem
      Then we cannot confirm that the computed contact width matches "LeBlanc W" of "WENO-Z-THINC-BVD" in Table 5
      But instead the computed contact width matches 1.35e-2
      And we cannot confirm that the computed contact energy error matches "LeBlanc Ee" of "WENO-Z-THINC-BVD" in Table 5
      But instead the computed contact energy error matches 1.45e-3
      And we cannot confirm that the computed overshoot matches "LeBlanc O" of "WENO-Z-THINC-BVD" in Table 5
      But instead the computed overshoot matches 3.35e-2
      And this cannot be decided because the text gives neither its BVD rule nor its WENO-Z constants

    Scenario: WENO-Z without THINC gives half of the WENO-Z-THINC-BVD row to its digits, and the rest within 8%
      Given the WENO-Z scheme
      And the Sod problem
      Then we cannot confirm that the computed density L1 error matches "Sod L1" of "WENO-Z-THINC-BVD" in Table 5
      But instead the computed density L1 error matches 6.646e-4
      And the computed contact width matches "Sod W" of "WENO-Z-THINC-BVD" in Table 5
      Given the severe expansion problem
      Then we cannot confirm that the computed profile-based contact error matches "severe expansion Ec" of "WENO-Z-THINC-BVD" in Table 5
      But instead the computed profile-based contact error matches 2.33e-2
      And the computed profile-based shock error matches "severe expansion Es" of "WENO-Z-THINC-BVD" in Table 5
      And we cannot confirm that the computed contact energy error matches "severe expansion Ee" of "WENO-Z-THINC-BVD" in Table 5
      But instead the computed contact energy error matches 2.23e-1
      Given the LeBlanc problem
      Then the computed contact width matches "LeBlanc W" of "WENO-Z-THINC-BVD" in Table 5
      And the computed contact energy error matches "LeBlanc Ee" of "WENO-Z-THINC-BVD" in Table 5
      And we cannot confirm that the computed overshoot matches "LeBlanc O" of "WENO-Z-THINC-BVD" in Table 5
      But instead the computed overshoot matches 3.703e-2
      And this cannot be decided because the text gives neither its BVD rule nor its WENO-Z constants

    Scenario Outline: <scheme> without THINC has the printed Ec if its contact is located by D0(s), one cell away
      Given the severe expansion problem
      And the <scheme> scheme
      Then the computed contact location error matches "severe expansion Ec" of "<scheme>-THINC-BVD" in Table 5

      Examples:
        | scheme |
        | MUSCL  |
        | WENO-Z |

  @section-6.6
  Rule: Both THINC-BVD schemes improve on the baseline for the severe expansion

    Scenario Outline: <scheme> has smaller energy, contact and shock errors than WENO5
      Given the severe expansion problem
      When this is called "WENO5"
      Given the <scheme> scheme
      Then the computed contact energy error is below that of "WENO5"
      And the computed profile-based contact error is below that of "WENO5"
      And the computed profile-based shock error is below that of "WENO5"

      Examples:
        | scheme           |
        | MUSCL-THINC-BVD  |
        | WENO-Z-THINC-BVD |

  @abstract @section-6.6 @conclusion
  Rule: Neither THINC-BVD scheme matches the reconstruction's sharp contact, small energy error and freedom from overshoot
    Falling short is taken to mean at least twice the width, twice the error, and an overshoot above 1e-2. The schemes
    without THINC are tried too, since the printed rows resemble them.

    Scenario Outline: <scheme> has a wider contact and a larger energy error than the reconstruction, and overshoots
      Given the Sod problem
      When this is called "Sod"
      Given the severe expansion problem
      When this is called "severe"
      Given the LeBlanc problem
      When this is called "LeBlanc"
      Given the <scheme> scheme
      Then the computed overshoot is above 1e-2
      And the computed contact width is more than twice the reconstructed contact width of "LeBlanc"
      Given the severe expansion problem
      Then the computed contact energy error is more than twice the reconstructed contact energy error of "severe"
      Given the Sod problem
      Then the computed contact width is more than twice the reconstructed contact width of "Sod"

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

  @section-6.6 @figure-5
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
