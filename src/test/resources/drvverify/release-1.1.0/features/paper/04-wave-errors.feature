@paper
Feature: Section 6.1, wave-location errors

  Background:
    Given the one-step closure

  @headline @section-6.1 @table-3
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

  @section-6.1 @table-3
  Rule: The DRV stage alone has the initial errors of Table 3
    The printed digits follow from the chain-rule form of the entropy DRV. As Section 4.4 writes it, the detector does
    better: LeBlanc's "badly displaced" contact comes from that choice alone.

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
      But instead the initial contact error matches <ours>
      And this is because the table follows from the chain-rule form

      Examples:
        | problem          | ours     |
        | Sod              | 9.2e-5   |
        | severe expansion | 1.915e-2 |
        | LeBlanc          | 3.6e-3   |

    @readings @appendix-a
    Scenario: With a positive contact speed as HLLC's test, as written, Sod's initial shock error moves in its fourth digit
      Given the Sod problem
      And the HLLC contact speed test set to positive
      Then we cannot confirm that the initial shock error matches "initial error" of "Sod shock" in Table 3
      But instead the initial shock error matches 1.060e-3
      And this is because "positive" is surely meant for the star states alone

  @section-6.1
  Rule: The DRV stage already orders the waves correctly
    Section 4.7 ends by forcing the order, so the waves are taken as they are before that.

    Scenario Outline: The waves of <problem> are in order, and more than a cell apart, before the clamp
      Given the <problem> problem
      Then the least gap before the clamp is above 1
      And the report plots the DRVs

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |

  @section-6.1
  Rule: The DRV stage alone places the waves at sub-cell accuracy
    Its positions do fall between cell centres, which may be all that is meant. The refined positions do not suffer.

    Scenario Outline: The detected waves of <problem> are up to <cells> cells off
      Given the <problem> problem
      Then we cannot confirm that the largest initial error in cells is below 1
      But instead the largest initial error in cells matches <cells>
      And this is because the spikes mark the smeared waves, which are more than a cell from the exact ones, as Table 3 itself shows

      Examples:
        | problem          | cells |
        | Sod              | 1.79  |
        | severe expansion | 32.4  |
        | LeBlanc          | 106   |
