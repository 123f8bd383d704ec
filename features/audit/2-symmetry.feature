@audit
Feature: What must not matter: the direction, the gamma, the units and the frame

  Background:
    Given my solver
    And 100 cells

  @mirror @measured
  Rule: Left and right are treated alike in a single step
    Likely cause: left and right are not treated alike from the first step on.
    Look at: the two sides of the flux and its wave speeds, or a limiter that can pick the steeper slope; |u| in the time step, if the last step is not cut short.
    May be by design: only if the scheme has a one-sided predictor, as MacCormack's does; in any other it is a bug.
    Explains: @mirror @entropy @gentle @frame @boundaries @order @oscillations @tubes @gamma @units

    In one short step from a jump, the choice of dt has no part, and limited slopes next to none.

    Scenario Outline: The first instant of <tube> is the same in both directions
      Given the states <left> and <right>
      And the time set to 1e-5
      When it is audited
      Then the mirror difference is below 2e-8

      Examples:
        | tube            | left          | right               |
        | a tube at rest  | (1, 0, 1)     | (0.5, 0, 0.375)     |
        | a subsonic tube | (1, 0.625, 1) | (0.5, -0.125, 0.75) |
        | a collision     | (1, 0.5, 1)   | (1, -0.5, 1)        |

  @entropy @measured
  Rule: The first step from a jump makes entropy
    Likely cause: the flux sharpens a jump that it should spread.
    Look at: the signs and star states in the flux, and its wave speeds.
    Explains: @audit

    Scenario Outline: The first instant of <tube> loses no entropy
      Given the states <left> and <right>
      And the time set to 0.001
      When it is audited
      Then the entropy loss is below 1e-7

      Examples:
        | tube           | left        | right           |
        | a tube at rest | (1, 0, 1)   | (0.5, 0, 0.375) |
        | a collision    | (1, 0.5, 1) | (1, -0.5, 1)    |

  @mirror @measured
  Rule: Left and right are treated alike in subsonic flow
    Likely cause: left and right are not treated alike, even in a slow flow.
    Look at: the two faces of a cell in the reconstruction and its limiter, and |u| in the time step.
    Explains: @mirror @entropy @gentle @frame @boundaries @order @oscillations @tubes

    Where few digits are printed, a lopsided flux passes the rule above and fails this one.

    Scenario Outline: <tube> is solved alike in both directions
      Given the states <left> and <right>
      And the time set to 0.125
      When it is audited
      Then the mirror difference is below 1e-7

      Examples:
        | tube             | left          | right               |
        | A tube at rest   | (1, 0, 1)     | (0.5, 0, 0.375)     |
        | A subsonic tube  | (1, 0.625, 1) | (0.5, -0.125, 0.75) |
        | A moving contact | (1, 0.5, 1)   | (0.5, 0.5, 1)       |

  @mirror @measured
  Rule: Left and right are treated alike in supersonic flow
    Likely cause: left and right are not treated alike when the flow is supersonic.
    Look at: the branches of the flux for when all waves go one way, and |u| in the wave speeds; the limiter, if the difference is small.
    Explains: @frame @entropy @order @oscillations @tubes

    Scenario Outline: <tube> is solved alike in both directions
      Given the states <left> and <right>
      And the time set to <time>
      When it is audited
      Then the mirror difference is below 1e-7

      Examples:
        | tube              | left         | right              | time   |
        | A supersonic tube | (1, 2.5, 1)  | (0.5, 2.5, 0.375)  | 0.0625 |
        | A transonic tube  | (1, 0.75, 1) | (0.5, 0.75, 0.375) | 0.125  |

  @gentle @stability
  Rule: A gentle tube is solved
    Likely cause: the scheme is unstable or rings strongly, from too long a time step or too little dissipation.
    Look at: the size of the time step, the limiter, the wave speeds, and the averages and star states of the flux.
    May be by design: only if the scheme has no limiter, as that of Lax and Wendroff has none; it then rings at every jump.
    Explains: @audit

    Scenario Outline: <tube> is near its exact solution
      Given the states <left> and <right>
      And the time set to 0.125
      When it is audited
      Then the mean error is below 20%
      And the excess variation is below 100%

      Examples:
        | tube            | left          | right               |
        | A tube at rest  | (1, 0, 1)     | (0.5, 0, 0.375)     |
        | A subsonic tube | (1, 0.625, 1) | (0.5, -0.125, 0.75) |

  @mirror @measured
  Rule: Left and right are treated alike in a collision
    Likely cause: a shock to the left is not treated like one to the right.
    Look at: the states behind the two shocks in the flux, and their wave speeds.
    Explains: @oscillations @tubes

    Scenario: A collision that drifts is solved alike in both directions
      Given the states (1, 2, 1) and (1, -1, 1)
      And the time set to 0.125
      When it is audited, though it may be beyond a sound solver
      Then the mirror difference is below 1e-7

  @gamma @measured
  Rule: Any gamma is honoured
    Likely cause: gamma is taken to be 1.4 somewhere.
    Look at: constants such as 1.4, 0.4 and 2.5; or an update that does not quite conserve, if the imbalance is small.
    Explains: @oscillations @tubes

    Scenario Outline: A tube with gamma <gamma> is solved
      Given the states (1, 0.625, 1) and (0.5, -0.125, 0.75)
      And the gamma set to <gamma>
      And the time set to 0.125
      When it is audited
      Then the flux imbalance is below 1e-6
      And the mean error is below 20%

      Examples:
        | gamma |
        | 1.125 |
        | 5/3   |
        | 3     |

  @units
  Rule: Fast gas is solved as well as slow gas
    Likely cause: the time step or a formula holds only for speeds near 1.
    Look at: the units of the wave speeds; a time step that is fixed, or a fixed multiple of dx; constants that are speeds or times.
    May be by design: a fixed time step suits only the problem that it was chosen for.
    Explains: @units @frame @oscillations @tubes

    Scenario: A tube is solved as well with velocities times 1000
      Given the states (1, 0, 1) and (0.5, 0, 0.375)
      And the time set to 0.25
      When it is audited with velocities times 1000
      Then the flux imbalance is below 1e-6
      And the error growth is below 1.5

  @units @minor @lengthy
  Rule: The units do not matter
    Likely cause: a number in the code has units, and acts when the values are very small or very large.
    Look at: floors, ceilings and constants that are added to a denominator.
    May be by design: a floor or a fixed constant may be meant for the units of one kind of problem.

    A fixed WENO epsilon changes the result a little, and is sound.

    Scenario Outline: A tube is solved as well with <units>
      Given the states (1, 0, 1) and (0.5, 0, 0.375)
      And the time set to 0.25
      When it is audited with <units>
      Then the flux imbalance is below 1e-6
      And the error growth is below 1.5

      Examples:
        | units                  |
        | densities times 1e-9   |
        | densities times 1e7    |
        | velocities times 0.001 |
        | lengths times 0.001    |
        | lengths times 1e6      |

  @frame
  Rule: A moving frame does not matter
    Likely cause: fast flow goes wrong.
    Look at: the velocity in the time step, and the flux for when all waves go one way.
    May be by design: only if the time step is fixed, and was chosen for slower gas.
    Explains: @frame @entropy @order @oscillations @tubes

    Scenario Outline: A tube that moves at u = <u> is solved
      Given the states (1, <u>, 1) and (0.5, <u>, 0.375)
      And the time set to <time>
      When it is audited
      Then the flux imbalance is below 1e-6
      And the mean error is below 20%

      Examples:
        | u    | time   |
        | 2.5  | 0.0625 |
        | -2.5 | 0.0625 |
        | 5    | 0.0625 |
        | -5   | 0.0625 |

  @frame
  Rule: A velocity below 1 counts
    Likely cause: a velocity is cut to a whole number.
    Look at: abs in the time step and the wave speeds, which takes an integer in C and may do so in C++; write fabs.
    Explains: @oscillations @tubes

    This is the fastest tube of the rule above, in other units.

    Scenario: A cold tube that moves at u = 0.875 is solved
      Given the states (1, 0.875, 0.030625) and (0.5, 0.875, 0.0115)
      And the time set to 0.357
      When it is audited
      Then the mean error is below 20%
