@ours @feedback
Feature: Feedback
  The second next step of the paper's conclusion. Twice before their waves meet, a run of the baseline replaces its state
  with the conservative reconstruction of its wave groups. Errors are taken afterwards, against a stored fine grid. Each
  ratio is the error with feedback over a rival's, so feedback wins below 1.

  Background:
    Given the domain set to [0, 1]

  Rule: Feedback keeps the totals within 1e-12

    Scenario Outline: Feedback replaces <groups> groups of <problem>, and conserves
      Given the states <states>
      And <ends> boundaries
      And the time set to <time>
      And <cells> cells
      And the feedback times set to <times>
      Then the feedback group count is <groups>
      And the largest feedback change is below 1e-12
      And the baseline mass drift matches 0
      And the baseline momentum drift matches 0
      And the baseline energy drift matches 0

      Examples:
        | problem              | states                                                                       | ends         | time  | cells | times           | groups |
        | Woodward-Colella     | (1, 0, 1000), (1, 0, 0.01) and (1, 0, 100) split at 0.1 and 0.9              | reflecting   | 0.038 | 400   | 0.002 and 0.007 | 3      |
        | facing tubes         | (1, 0, 1), (0.125, 0, 0.1) and (1, 0, 1) split at 0.3 and 0.7                | transmissive | 0.2   | 200   | 0.045 and 0.09  | 4      |
        | a shock on a contact | (3.857143, 2.629369, 10.33333), (1, 0, 1) and (5, 0, 1) split at 0.2 and 0.6 | transmissive | 0.2   | 200   | 0.045 and 0.09  | 4      |
        | unequal tubes        | (0.445, 0.698, 3.528), (0.5, 0, 0.571) and (4, 0, 5) split at 0.35 and 0.7   | transmissive | 0.12  | 200   | 0.025 and 0.05  | 4      |

  Rule: At equal cells feedback gains up to a fifth on the baseline, and loses to both BVD schemes
    Once the waves have met nothing is replaced, and the scheme smears them as before.

    Scenario Outline: On <problem> the ratios are <baseline> to the baseline, and <muscl> and <weno-z> to the BVD schemes
      Given the states <states>
      And <ends> boundaries
      And the time set to <time>
      And <cells> cells
      And the feedback times set to <times>
      When this is called "feedback"
      And the feedback times set to none
      Then the ratio of the computed density L1 error of "feedback" to the computed density L1 error is <baseline> ± 0.03
      Given the muscl-thinc-bvd scheme
      Then the ratio of the computed density L1 error of "feedback" to the computed density L1 error is <muscl> within 5%
      Given the weno-z-thinc-bvd scheme
      Then the ratio of the computed density L1 error of "feedback" to the computed density L1 error is <weno-z> within 5%

      Examples:
        | problem              | states                                                                       | ends         | time  | cells | times           | baseline | muscl | weno-z |
        | Woodward-Colella     | (1, 0, 1000), (1, 0, 0.01) and (1, 0, 100) split at 0.1 and 0.9              | reflecting   | 0.038 | 400   | 0.002 and 0.007 | 1.02     | 1.48  | 1.27   |
        | facing tubes         | (1, 0, 1), (0.125, 0, 0.1) and (1, 0, 1) split at 0.3 and 0.7                | transmissive | 0.2   | 200   | 0.045 and 0.09  | 0.80     | 1.38  | 1.11   |
        | a shock on a contact | (3.857143, 2.629369, 10.33333), (1, 0, 1) and (5, 0, 1) split at 0.2 and 0.6 | transmissive | 0.2   | 200   | 0.045 and 0.09  | 0.97     | 1.70  | 1.25   |
        | unequal tubes        | (0.445, 0.698, 3.528), (0.5, 0, 0.571) and (4, 0, 5) split at 0.35 and 0.7   | transmissive | 0.12  | 200   | 0.025 and 0.05  | 0.91     | 1.18  | 1.22   |

  Rule: At equal cost feedback has no steady lead on the baseline or WENO-Z-THINC-BVD, and loses to MUSCL-THINC-BVD
    Cost is cell updates times a benchmarked weight: 1 for the baseline, 1.4 for MUSCL-THINC-BVD and 1.7 for
    WENO-Z-THINC-BVD. A replacement costs 35 steps. Each rival has the multiple of 20 cells that is nearest in cost.

    Scenario Outline: On <problem> the ratios at equal cost are <baseline>, <muscl> and <weno-z>
      Given the states <states>
      And <ends> boundaries
      And the time set to <time>
      And <cells> cells
      And the feedback times set to <times>
      When this is called "feedback"
      And the feedback times set to none
      And <baseline cells> cells
      Then the cell update count is the cell update count of "feedback" plus 70 times <cells> within 15%
      And the ratio of the computed density L1 error of "feedback" to the computed density L1 error is <baseline> within 5%
      Given the muscl-thinc-bvd scheme
      And <muscl cells> cells
      Then the cell update count times 1.4 is the cell update count of "feedback" plus 70 times <cells> within 15%
      And the ratio of the computed density L1 error of "feedback" to the computed density L1 error is <muscl> within 10%
      Given the weno-z-thinc-bvd scheme
      And <weno-z cells> cells
      Then the cell update count times 1.7 is the cell update count of "feedback" plus 70 times <cells> within 15%
      And the ratio of the computed density L1 error of "feedback" to the computed density L1 error is <weno-z> within 10%

      Examples:
        | problem              | states                                                                       | ends         | time  | cells | times           | baseline cells | baseline | muscl cells | muscl | weno-z cells | weno-z |
        | Woodward-Colella     | (1, 0, 1000), (1, 0, 0.01) and (1, 0, 100) split at 0.1 and 0.9              | reflecting   | 0.038 | 400   | 0.002 and 0.007 | 400            | 1.02     | 340         | 1.19  | 320          | 1.01   |
        | facing tubes         | (1, 0, 1), (0.125, 0, 0.1) and (1, 0, 1) split at 0.3 and 0.7                | transmissive | 0.2   | 200   | 0.045 and 0.09  | 240            | 1.12     | 200         | 1.38  | 180          | 0.87   |
        | a shock on a contact | (3.857143, 2.629369, 10.33333), (1, 0, 1) and (5, 0, 1) split at 0.2 and 0.6 | transmissive | 0.2   | 200   | 0.045 and 0.09  | 220            | 1.07     | 180         | 1.34  | 160          | 0.89   |
        | unequal tubes        | (0.445, 0.698, 3.528), (0.5, 0, 0.571) and (4, 0, 5) split at 0.35 and 0.7   | transmissive | 0.12  | 200   | 0.025 and 0.05  | 220            | 0.96     | 180         | 1.18  | 180          | 1.20   |
