@paper
Feature: Section 6.1, wave-location errors

  Background:
    Given the one-step closure

  @headline @section-6.1 @paragraph-1 @table-3
  Rule: The one-step closure places the waves of the three benchmarks with the errors of Table 3
    Every exact position and refined error is reproduced to its printed digits, or to roundoff where the paper's is at roundoff.

    Scenario Outline: The exact position and refined error of the <wave> of <problem> are as printed
      Given the <problem> problem
      Then the exact <wave> position matches "exact position" of "<problem> <wave>" in Table 3
      And the refined <wave> error matches "refined error" of "<problem> <wave>" in Table 3

      Examples:
        | problem          | wave     |
        | Sod              | fan head |
        | Sod              | fan tail |
        | Sod              | contact  |
        | Sod              | shock    |
        | severe expansion | fan head |
        | severe expansion | fan tail |
        | severe expansion | contact  |
        | severe expansion | shock    |
        | LeBlanc          | fan head |
        | LeBlanc          | fan tail |
        | LeBlanc          | contact  |
        | LeBlanc          | shock    |

  @section-6.1 @paragraph-1 @table-3
  Rule: The DRV stage alone has the initial errors of Table 3
    The printed digits follow from the chain-rule form of the entropy DRV. As Section 4.4 writes it, the detector does
    better: LeBlanc's large initial contact error comes from that choice alone.

    Suggested correction: Give the entropy DRV of equation 4.2 in the chain-rule form that Table 3 follows from, or
    compute that table with D0(s).

    Scenario Outline: The initial error of the <wave> of <problem> is as printed
      Given the <problem> problem
      Then the initial <wave> error matches "initial error" of "<problem> <wave>" in Table 3

      Examples:
        | problem          | wave     |
        | Sod              | fan head |
        | Sod              | fan tail |
        | Sod              | contact  |
        | Sod              | shock    |
        | severe expansion | fan head |
        | severe expansion | fan tail |
        | severe expansion | contact  |
        | severe expansion | shock    |
        | LeBlanc          | fan head |
        | LeBlanc          | fan tail |
        | LeBlanc          | contact  |
        | LeBlanc          | shock    |

    @readings @section-4.4
    Scenario Outline: With D0(s), as written, the initial contact error of <problem> is <ours>
      Given the <problem> problem
      And the entropy DRV set to centred difference
      Then we cannot confirm that the initial contact error matches "initial error" of "<problem> contact" in Table 3
      But instead the initial contact error matches <ours>, where the paper has <paper>
      And this is because the table follows from the chain-rule form

      Examples:
        | problem          | paper    | ours     |
        | Sod              | 1.245e-4 | 9.2e-5   |
        | severe expansion | 1.924e-2 | 1.915e-2 |
        | LeBlanc          | 1.061e-1 | 3.6e-3   |

    @readings @appendix-a
    Scenario: With a positive contact speed as HLLC's test, as written, Sod's initial shock error moves in its fourth digit
      Given the Sod problem
      And the HLLC contact speed test set to positive
      Then we cannot confirm that the initial shock error matches "initial error" of "Sod shock" in Table 3
      But instead the initial shock error matches 1.060e-3, where the paper has 1.063e-3
      And this is because "positive" is surely meant for the star states alone

  @section-6.1 @paragraph-1 @rank-evidence-5
  Rule: Before any refinement, the detected waves are in the right order
    As a sequence of positions they are. But on LeBlanc, in the run that Table 3 reports, the spike taken for the
    contact is the shock's: it lies at 0.084, beyond the exact shock at 0.081. Section 6.5 gives that error, and not its
    cause. With the entropy DRV as equation 4.2 writes it, each wave is found.

    Suggested correction: Say that on LeBlanc the contact marker lands on the shock, or use D0(s), with which it does
    not.

    Scenario Outline: Each detected wave of <problem> lies nearest to its own, and they are in order before the clamp
      Given the <problem> problem
      Then the edge nearest the detected fan head is fan head
      And the edge nearest the detected fan tail is fan tail
      And the edge nearest the detected contact is contact
      And the edge nearest the detected shock is shock
      And the least gap before the clamp is above 1
      And the report plots the DRVs

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |

    Scenario: In the run of Table 3, LeBlanc's detected contact is its shock
      Given the LeBlanc problem
      Then we cannot confirm that the edge nearest the detected contact is contact
      But instead the edge nearest the detected contact is shock
      And the initial contact position matches 0.084
      And the exact shock position matches 0.081
      And the least gap before the clamp is above 1
      And this cannot be decided because the text does not say whether the right order is only a sequence, which Section 4.7 forces, or one spike for each wave
      And the report plots the DRVs

    Scenario: With D0(s), LeBlanc's detected contact is its contact
      Given the LeBlanc problem
      And the entropy DRV set to centred difference
      Then the edge nearest the detected contact is contact

  @section-6.1 @paragraph-1 @rank-evidence-12
  Rule: The DRV stage alone places the waves at sub-cell accuracy
    If this means an error below one cell, it does not hold: Table 3 itself shows up to 106 cells. If it means only that
    the positions are not tied to the grid, it does. The refined positions do not suffer.

    Suggested correction: Say that the DRV stage gives positions between cell centres, and keep the word accuracy for
    the refined ones.

    Scenario Outline: The detected waves of <problem> are up to <cells> cells off
      Given the <problem> problem
      Then we cannot confirm that the largest initial error in cells is below 1
      But instead the largest initial error in cells matches <cells>
      And this cannot be decided because the text does not say whether sub-cell means the size of the error or the resolution of the position

      Examples:
        | problem          | cells |
        | Sod              | 1.79  |
        | severe expansion | 32.4  |
        | LeBlanc          | 106   |

  @section-6.1 @paragraph-1 @section-6.5 @paragraph-1
  Rule: The error of LeBlanc's fan head comes mainly from sampling at the boundary, and not from a spike

    Scenario: The head's error is the same with no DRV stage
      Given the LeBlanc problem
      When this is called "with the spikes"
      Given the method without the DRV stage
      Then the refined fan head error is that of "with the spikes" to 4 digits

    Scenario: The head's error falls to roundoff if three cells are sampled at the boundary, in place of ten
      Given the LeBlanc problem
      And the edge plateau width set to 3
      Then the refined fan head error matches 0

    Scenario: The head's error falls to roundoff if the boundary is 100 cells further out
      Given the LeBlanc problem
      And the domain set to [-0.6, 0.5]
      And 1100 cells
      Then the refined fan head error matches 0
