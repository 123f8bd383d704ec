@audit
Feature: What any consistent, conservative solver gets exactly

  The audit's rules are in the order in which one fault explains the next, so the first that fails names the likely cause.
  Each rule lists the tags of the later tests that its fault would fail too.
  Every measure is net of what the printed digits and the arithmetic explain. docs/verdicts.md has the reasons for the bounds.

  Background:
    Given my solver
    And 100 cells

  @uniform @measured
  Rule: A gas at rest keeps its density
    Likely cause: a step changes a gas in which nothing flows.
    Look at: the weights of the stages, which must add up to exactly 1.
    Explains: @audit

    Scenario: A uniform gas at rest keeps its density
      Given the states (0.75, 0, 0.5) and (0.75, 0, 0.5)
      And the time set to 0.25
      When it is audited
      Then the density change is below 1e-10

  @uniform @measured
  Rule: A uniform flow comes back as it was given
    Likely cause: density, velocity and pressure are not converted to the conserved variables and back alike.
    Look at: the initial data, and the way back from energy to pressure.
    Explains: @audit

    Scenario Outline: A uniform flow at u = <u> comes back as it was given
      Given the states (0.75, <u>, 0.5) and (0.75, <u>, 0.5)
      And the time set to 0.03125
      When it is audited
      Then the state change is below 1e-6

      Examples:
        | u     |
        | 0     |
        | 0.625 |
        | -2.5  |

  @uniform
  Rule: A uniform flow gives a result
    Likely cause: the solver breaks down on a flow in which nothing happens.
    Look at: the wave speeds and averages in the flux, and divisions by a jump of 0.
    Explains: @audit

    Scenario Outline: A uniform flow at u = <u> gives a result
      Given the states (0.75, <u>, 0.5) and (0.75, <u>, 0.5)
      And the time set to 0.03125
      When it is audited
      Then the state change is below 100%

      Examples:
        | u     |
        | 0.625 |
        | -2.5  |

  @measured
  Rule: The jump starts where it was put
    Likely cause: the cells are filled or written one place out.
    Look at: the indices of the initial data and of the output.
    Explains: @audit

    Scenario: A contact at rest has the mass that it was given
      Given the states (1, 0, 1) and (0.5, 0, 1)
      And the time set to 0.125
      When it is audited
      Then the interface offset in cells is below 0.1

  @uniform @boundaries
  Rule: A uniform flow stays uniform
    Likely cause: an end disturbs a flow that should pass through it.
    Look at: the ghost cells of the transmissive boundaries.
    Explains: @audit

    Scenario Outline: A uniform flow at u = <u> stays uniform
      Given the states (0.75, <u>, 0.5) and (0.75, <u>, 0.5)
      And the time set to 0.03125
      When it is audited
      Then the spread is below 1e-10

      Examples:
        | u     |
        | 0     |
        | 0.625 |
        | -2.5  |

  @conservation @measured
  Rule: The totals of a tube change by the Euler fluxes of its two states
    Likely cause: the fluxes are not those of the Euler equations, or the update does not conserve.
    Look at: each term of the fluxes; that neighbours share one flux at their face; that the output is worked out after the last update.
    May be by design: a scheme in primitive variables does not conserve, and so misplaces strong shocks.
    Explains: @audit

    Scenario Outline: The totals of <tube> follow the fluxes
      Given the states <left> and <right>
      And the time set to <time>
      When it is audited
      Then the flux imbalance is below 1e-6

      Examples:
        | tube                         | left          | right               | time  |
        | a tube at rest               | (1, 0, 1)     | (0.5, 0, 0.375)     | 0.125 |
        | a moving tube                | (1, 0.625, 1) | (0.5, -0.125, 0.75) | 0.125 |
        | a moving tube's first moment | (1, 0.625, 1) | (0.5, -0.125, 0.75) | 0.002 |

  @time @measured
  Rule: A step advances the flow by the time that it counts
    Likely cause: each step moves the flow on by more or less than its dt.
    Look at: the factors of dt in the stages; the cell width in the initial data, if the time is off by 1 / cells; a factor of the whole flux; the clock, which must advance once in each step.
    Explains: @audit

    Scenario Outline: The flow keeps pace with the clock up to the time <time>
      Given the states (1, 0, 1) and (0.5, 0, 0.375)
      And the time set to <time>
      When it is audited
      Then the clock error is below 1e-4

      Examples:
        | time  |
        | 0.125 |
        | 0.002 |

    Scenario: The total momentum gives the final time within a tenth
      Given the states (1, 0, 1) and (0.5, 0, 0.375)
      And the time set to 0.125
      When it is audited
      Then the final time error is below 10%

  @time @measured @minor
  Rule: The run stops at the final time
    Likely cause: the run does not stop exactly at the final time.
    Look at: the last time step, which must be cut short; that the clock adds the dt that was used; that the output is worked out after the last update.
    May be by design: only if it stops less than a step early or late, which is enough for a code that just plots its result.
    Explains: @smooth

    A tube is otherwise judged at the time that the solver really stopped at.

    Scenario Outline: The total momentum gives the final time <time> exactly
      Given the states (1, 0, 1) and (0.5, 0, 0.375)
      And the time set to <time>
      When it is audited
      Then the final time error is below 1e-6

      Examples:
        | time  |
        | 0.125 |
        | 0.25  |
        | 0.217 |

  @measured
  Rule: The CFL number is heeded
    Likely cause: the CFL number that the solver is given has no effect.
    Look at: where it is read, and whether a default replaces it before the time step uses it.
    May be by design: if the time step is fixed, leave {cfl} out.

    Scenario: Half the CFL number gives another result
      Given the states (1, 0, 1) and (0.5, 0, 0.375)
      And the time set to 0.125
      When it is audited
      Then the step sensitivity is above 0
