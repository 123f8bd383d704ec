@ours @groups
Feature: Wave groups
  The first next step of the paper's conclusion. The reconstruction is told only gamma and the time.

  Background:
    Given the groups set to auto

  Rule: The DRV spikes split a snapshot into the waves of its interfaces, and conservation places each one

    Scenario: Three interfaces are found, each with its pattern
      Given the states (1, 0, 1), (0.125, 0, 0.1), (0.6, -0.5, 0.9) and (2, -0.2, 0.4) split at 0.17, 0.56 and 0.87
      And the domain set to [0, 1]
      And the time set to 0.06
      Then the group count is 3
      And the first group pattern is R-C-S
      And the second group pattern is S-C-R
      And the largest interface error in cells is below 0.001
      And the density improvement factor is above 1000
      And the report plots the DRVs
      Given the output set to conservative averages
      Then the group count is 3
      And the largest defect matches 0

    @search
    Scenario: Separate groups are counted, placed within half a cell, and sharpened tenfold
      One to four interfaces on faces of the mesh, with 20 cells between groups and no wave weaker than 5%.

      Given 100 random problems with seed 1
      Then the right count share is at least 98%
      And the largest interface error in cells is below 0.5
      And the median density improvement factor is at least 10

  Rule: The DRVs split a snapshot better than plain gradients do

    @search
    Scenario: Gradients of density and pressure find the same groups
      Given the groups set to gradients
      And 100 random problems with seed 1
      When this is called "gradients"
      And the groups set to auto
      Then we cannot confirm that the right count share is above that of "gradients"
      But instead the right count share is that of "gradients"
      And this is because either kind of spike shows where the plateaus are, and conservation decides which spikes belong together

  Rule: What is not the waves of one interface comes back untouched

    Scenario Outline: <problem> at t = <time> has <groups> groups to sharpen
      Given the <problem> problem
      And the time set to <time>
      Then the group count is <groups>
      And the outcome is <outcome>

      Examples:
        | problem          | time  | groups | outcome  |
        | Shu-Osher        | 0.2   | 0      | fallback |
        | Shu-Osher        | 1.8   | 0      | fallback |
        | Woodward-Colella | 0.002 | 2      | improved |
        | Woodward-Colella | 0.016 | 0      | fallback |
        | Woodward-Colella | 0.038 | 0      | fallback |

    Scenario: A solver that stops 10% early is refused
      Given the Sod problem
      And the solver clock set to 90%
      Then the outcome is fallback
      And the report plots the DRVs

    @search
    Scenario: None of a dozen unrestricted problems gets worse
      Their groups may meet, leave or be reflected, their waves may be weak or absent, and their gas may vary smoothly.

      Given the problem family set to unrestricted
      And 12 random problems with seed 1
      Then the degraded count is 0
      And the improved count is at least 4

  Rule: Wave groups make no problem worse

    Scenario: A lone contact beside a 1% ripple is improved
      The ripple's mass shifts the contact past the centre of a cell, so that cell must keep its value.

      Given the states (8.106, 0, 0.6403), (3.691225, 0.2436189, 0.2062659), (15.03964 (1 + 0.011 sin((x - 0.715) / 0.039)), 0.2436189, 0.2062659), (2.383947, 0.2436189, 0.2062659) and (0.8596428, 0.5661179, 0.04748301) split at 154/300, 163/300, 215/300 and 289/300
      And the domain set to [0, 1]
      And 300 cells
      And gamma = 1.44
      And t = 0.11527
      Then the outcome is improved

    Scenario: A weak group beside a narrow, strong one is erased
      Case 462 of the unrestricted problems with seed 2033.

      Given the states (1.048, 0, 1.466), (1.022, 0, 2.62) and (0.3835, 0, 29.24) split at 0.55 and 0.615
      And the domain set to [0, 1]
      And 200 cells
      And gamma = 1.61
      And t = 0.0018878
      Then we cannot confirm that the outcome is not degraded
      But instead the density error ratio is 1.56 ± 0.03
      And this is because the strong group is six cells wide, so its smear hides what its neighbour adds to the totals

    @search
    Scenario: With interfaces inside cells, a few problems get worse and the median gain is about 4
      Given the problem family set to off-face
      And 100 random problems with seed 1
      Then we cannot confirm that the degraded count is 0
      But instead the degraded count is between 1 and 8
      And the median density improvement factor is between 3 and 5
      And the largest interface error in cells is below 0.5
      And this is because initial point values move an interface to the nearest face, so that the snapshot is the same wherever in the cell it lay
