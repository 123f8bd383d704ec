@audit @boundaries
Feature: Walls, periodic ends and open ends

  Background:
    Given my solver
    And 64 cells
    And the states (1, 0.25, 1) and (0.5, 0.25, 0.375)
    And the time set to 0.75

  @conservation @measured
  Rule: Nothing passes through a wall
    Likely cause: mass or energy passes through a wall.
    Look at: the ghost cells of the reflecting boundaries, which mirror the cells inside with the velocity reversed.
    May be by design: if the solver has no walls, list the ends that it has with --boundaries.
    Explains: @boundaries

    Scenario: Mass and energy are conserved between walls
      Given reflecting walls
      When it is audited
      Then the conservation drift is below 1e-9

  @conservation @measured
  Rule: What leaves a periodic domain comes back
    Likely cause: what leaves at one periodic end is not what enters at the other.
    Look at: the indices of the ghost cells of the periodic boundaries.
    May be by design: if the solver has no periodic ends, list those that it has with --boundaries.
    Explains: @boundaries @order

    Scenario: All totals are conserved round a periodic domain
      Given periodic boundaries
      When it is audited
      Then the conservation drift is below 1e-9

  @measured
  Rule: Each kind of end does to a wave what it should, at both ends alike
    Likely cause: a wave that meets an end is handled wrongly.
    Look at: the ghost cells of the boundaries.
    Explains: @order

    Scenario Outline: The two <kind> ends are alike
      Given <kind> boundaries
      When it is audited
      Then the mirror difference is below 1e-7

      Examples:
        | kind         |
        | reflecting   |
        | periodic     |
        | transmissive |

    Scenario: Waves leave through transmissive ends
      Given transmissive boundaries
      When it is audited
      Then the mean error is below 35%

    Scenario: A flow into a wall is stopped by a shock, and one out of it by a fan
      Given the states (1, 0.5, 1) and (1, 0.5, 1)
      And the time set to 0.25
      And reflecting walls
      When it is audited
      Then the mean error is below 20%
