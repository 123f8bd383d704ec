@audit
Feature: Accuracy: the order, the entropy condition, oscillations and the standard tubes

  Background:
    Given my solver
    And 100 cells

  @order @smooth @measured
  Rule: The order in space is the declared one
    Likely cause: the reconstruction is less accurate than declared.
    Look at: the slopes, the limiter and the weights of the reconstruction.
    Explains: @order @oscillations @tubes

    A slow wave leaves the time steps almost no error to add.

    Scenario: A slow density wave converges at the declared order
      Given the density 0.6 + 0.3 sin(2 pi x) with velocity 0.1 and pressure 0.5
      And the domain set to [0, 1]
      And periodic boundaries
      And the time set to 0.5
      When it is audited
      Then the spatial order shortfall is below 20%

  @order @smooth @measured
  Rule: The order in space and time together is the declared one
    Likely cause: the steps in time are less accurate than declared.
    Look at: the number of stages and their weights, or the predictor.
    May be by design: slopes with single Euler steps are of first order in time; declare that with --order 1.
    Explains: @order @oscillations @tubes

    Schemes of higher order usually take Runge-Kutta steps of third order, so no more is asked for.

    Scenario: A fast density wave converges at the declared order
      Given the density 0.6 + 0.3 sin(2 pi x) with velocity 2 and pressure 0.5
      And the domain set to [0, 1]
      And periodic boundaries
      And the time set to 0.0625
      When it is audited
      Then the space-time order shortfall is below 25%

  @order @smooth @measured
  Rule: A sound wave is of second order too
    Likely cause: sound waves are less accurate than density waves.
    Look at: the reconstruction of velocity and pressure, and their terms in a predictor.
    Explains: @order

    The same input is point values to one solver and cell averages to another. On a nonlinear wave those differ at second order.

    Scenario: A sound wave converges at the declared order
      Given the sound wave problem
      And the time set to 0.125
      When it is audited
      Then the nonlinear order shortfall is below 25%

  @order @measured
  Rule: A contact is as sharp as the declared order makes it
    Likely cause: a contact spreads as it does at first order.
    Look at: the slopes and the limiter of the reconstruction.

    Scenario: A moving contact converges as the declared order has it
      Given the states (1, 1, 0.25) and (0.5, 1, 0.25)
      And the time set to 0.1875
      When it is audited
      Then the contact order shortfall is below 13%

  @entropy @measured
  Rule: A gas never expands through a shock
    Likely cause: a rarefaction keeps a jump where the flow passes the speed of sound.
    Look at: the entropy fix of the flux.
    May be by design: Roe's flux without an entropy fix keeps such a jump.
    Explains: @sonic

    Scenario Outline: <jump> opens into a fan
      Given the states <left> and <right>
      And the time set to 0.125
      When it is audited
      Then the fan step is below 80%

      Examples:
        | jump                                        | left               | right               |
        | A standing expansion shock                  | (8/3, 0.75, 45/14) | (1, 2, 5/7)         |
        | A standing expansion shock in leftward flow | (1, -2, 5/7)       | (8/3, -0.75, 45/14) |

    Scenario: The sonic Sod tube has no jump at its sonic point
      Given the sonic Sod problem
      And 400 cells
      When it is audited
      Then the fan step is below 25%

  @oscillations @measured @stability
  Rule: A contact does not ring
    Likely cause: the reconstruction makes new extremes at a jump.
    Look at: the limiter.
    May be by design: a scheme with no limiter, such as that of Lax and Wendroff, rings at every jump.
    Explains: @oscillations @tubes

    Scenario: A moving contact stays between its two states
      Given the states (1, 1, 0.25) and (0.5, 1, 0.25)
      And the time set to 0.1875
      When it is audited
      Then the excursion is below 2%

  @oscillations @stability
  Rule: Shocks and fans do not ring
    Likely cause: sound waves get too little dissipation.
    Look at: the wave speeds, and the averages and star states of the flux.
    Explains: @oscillations @tubes

    Scenario Outline: <tube> does not ring
      Given the states <left> and <right>
      And the time set to 0.125
      When it is audited
      Then the excursion is below 15%
      And the excess variation is below 50%

      Examples:
        | tube                 | left        | right           |
        | Sod's tube           | (1, 0, 1)   | (0.125, 0, 0.1) |
        | A tube of a cool gas | (1, 0, 0.1) | (0.5, 0, 0.04)  |

  @oscillations @stability @minor
  Rule: A stiff gas does not ring
    Likely cause: sound waves get too little dissipation when gamma is large.
    Look at: the wave speeds, where the speed of sound may lack gamma, or have constants such as 1.4 in its place; the averages of the flux.
    May be by design: a splitting of the flux, such as that of Steger and Warming, needs a smaller CFL number in so stiff a gas.
    Explains: @tubes

    Scenario Outline: <tube> does not ring
      Given the states <left> and <right>
      And the gamma set to <gamma>
      And the time set to 0.125
      When it is audited
      Then the excursion is below 15%
      And the excess variation is below 50%

      Examples:
        | tube                    | left        | right           | gamma |
        | A tube of a stiff gas   | (1, 0, 1)   | (0.5, 0, 0.375) | 3     |
        | A tube of a stiffer gas | (1, 0, 0.5) | (0.5, 0, 0.2)   | 6     |

  @oscillations
  Rule: The time step follows the waves
    Likely cause: the run goes wrong when the waves become much faster than the initial ones.
    Look at: the time step, which must be found anew at each step.
    Explains: @tubes

    Scenario Outline: The waves that run into gas of density <thin> outrun the initial signals, and do not ring
      Given the states (1, 0, 1) and (<thin>, 0, <thin>)
      And the time set to 0.1
      When it is audited, though it may be beyond a sound solver
      Then the excess variation is below 100%

      Examples:
        | thin |
        | 0.05 |
        | 0.02 |

  @tubes @stability
  Rule: A pressure ratio of 100 gives a result, or a clean stop
    Likely cause: a strong jump goes wrong.
    Look at: the wave speeds and averages of the flux, values that are left over from an earlier step, and the limiter.
    May be by design: slopes of the conserved variables can make a face's pressure negative here, unless they are guarded.
    Explains: @tubes

    Scenario Outline: A pressure ratio of 100 to the <side> is solved
      Given the states <left> and <right>
      And the time set to 0.025
      When it is audited, though the solver may stop with an error of its own
      Then the mean error is below 20%

      Examples:
        | side  | left        | right       |
        | right | (1, 0, 100) | (1, 0, 1)   |
        | left  | (1, 0, 1)   | (1, 0, 100) |

  @tubes @stability
  Rule: The standard tubes are solved, and converge
    Likely cause: strong waves are not solved correctly.
    Look at: the wave speeds of the flux; the limiter; a cap on the number of steps, if the waves lag.
    May be by design: only if the scheme takes single Euler steps with slopes, which is weakly unstable.

    Scenario Outline: <problem> passes the check
      On a coarse grid, the glitch of a narrow entropy fix would be taken for an expansion shock.

      Given the <problem> problem
      And <cells> cells
      When it is audited
      Then the check verdict is not inconsistent

      Examples:
        | problem | cells |
        | Sod     | 100   |
        | Lax     | 100   |

      @sonic
      Examples:
        | problem   | cells |
        | sonic Sod | 400   |

    Scenario Outline: <problem> converges
      Given the <problem> problem
      When it is audited
      Then the refinement order is above 0.3

      Examples:
        | problem |
        | Sod     |
        | Lax     |

      @sonic
      Examples:
        | problem   |
        | sonic Sod |

    Scenario Outline: <problem> passes the check, and converges, unless it is beyond the solver
      Given the <problem> problem
      When it is audited, though it may be beyond a sound solver
      Then the check verdict is not inconsistent
      And the refinement order is above 0.1

      Examples:
        | problem    |
        | Toro 123   |
        | Left Blast |
        | Collision  |
