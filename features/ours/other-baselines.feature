@ours @baselines
Feature: The reconstruction on other baselines
  The paper tries its method on one scheme. Here seven textbook schemes take that scheme's place, on the paper's
  problems with its grids, CFL numbers and closures. The seven were chosen before any was run.

  Rule: The reconstruction cuts the density error at least fivefold on every baseline that finishes

    Scenario Outline: Five baselines are all improved on <problem>
      Given the <problem> problem
      When it is run with these schemes
        | scheme                                |
        | Godunov                               |
        | Rusanov                               |
        | MUSCL with minmod, HLL and SSP-RK2    |
        | MUSCL with superbee, HLLC and SSP-RK2 |
        | MUSCL-Hancock                         |
      Then the density improvement factor is above 5

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |
        | Lax              |
        | Toro 123         |
        | Left Blast       |
        | Collision        |

    Scenario: The other two break down on one problem each, since they have no floors
      Then the MUSCL scheme with van Leer, roe-fixed and SSP-RK2 breaks down on Toro 123
      And the WENO5 scheme with HLLE breaks down on LeBlanc

    Scenario Outline: Those two are improved on <problem> wherever they finish
      Given the <problem> problem
      When it is run with the scheme set to <schemes>
      Then the density improvement factor is above 5

      Examples:
        | problem          | schemes                                                     |
        | Sod              | MUSCL with van Leer, roe-fixed and SSP-RK2; WENO5 with HLLE |
        | severe expansion | MUSCL with van Leer, roe-fixed and SSP-RK2; WENO5 with HLLE |
        | LeBlanc          | MUSCL with van Leer, roe-fixed and SSP-RK2                  |
        | Lax              | MUSCL with van Leer, roe-fixed and SSP-RK2; WENO5 with HLLE |
        | Toro 123         | WENO5 with HLLE                                             |
        | Left Blast       | MUSCL with van Leer, roe-fixed and SSP-RK2; WENO5 with HLLE |
        | Collision        | MUSCL with van Leer, roe-fixed and SSP-RK2; WENO5 with HLLE |

  Rule: On a baseline of second order or more, the waves are recovered to O(1e-4), but for LeBlanc's fan head
    That wave lies on the boundary, and is an exception on the paper's own baseline too.

    Scenario Outline: The waves of <problem> are within O(1e-4) on each such baseline that finishes
      Given the <problem> problem
      When it is run with the scheme set to MUSCL with minmod, HLL and SSP-RK2; MUSCL with superbee, HLLC and SSP-RK2; MUSCL-Hancock; <others>
      Then the <error> is of order 1e-4 or less

      Examples:
        | problem          | error                          | others                                                      |
        | Sod              | largest refined error          | MUSCL with van Leer, roe-fixed and SSP-RK2; WENO5 with HLLE |
        | severe expansion | largest refined error          | MUSCL with van Leer, roe-fixed and SSP-RK2; WENO5 with HLLE |
        | LeBlanc          | largest interior refined error | MUSCL with van Leer, roe-fixed and SSP-RK2                  |
        | Lax              | largest refined error          | MUSCL with van Leer, roe-fixed and SSP-RK2; WENO5 with HLLE |
        | Toro 123         | largest refined error          | WENO5 with HLLE                                             |
        | Left Blast       | largest refined error          | MUSCL with van Leer, roe-fixed and SSP-RK2; WENO5 with HLLE |
        | Collision        | largest refined error          | MUSCL with van Leer, roe-fixed and SSP-RK2; WENO5 with HLLE |

  Rule: On a first-order baseline too, the waves are recovered to O(1e-4), but for LeBlanc's fan head
    They are in 11 of the 14 runs.

    Scenario Outline: The waves of <problem> are within O(1e-4) with the <scheme> scheme
      Given the <problem> problem
      When it is run with the scheme set to <scheme>
      Then the <error> is of order 1e-4 or less

      Examples:
        | problem          | error                          | scheme              |
        | Sod              | largest refined error          | Godunov and Rusanov |
        | severe expansion | largest refined error          | Godunov             |
        | LeBlanc          | largest interior refined error | Godunov and Rusanov |
        | Lax              | largest refined error          | Godunov and Rusanov |
        | Toro 123         | largest refined error          | Godunov and Rusanov |
        | Collision        | largest refined error          | Godunov and Rusanov |

    Scenario Outline: With the <scheme> scheme, Left Blast's fan head is <error> off
      Given the Left Blast problem
      And the <scheme> scheme
      Then we cannot confirm that the largest refined error is of order 1e-4 or less
      But instead the refined fan head error matches <error>
      And this is because the smeared fan reaches the cells that the far state is sampled in; with more room on the left the error is gone
      Given the domain from -0.75 to 0.5
      And 1000 cells
      Then the largest refined error is of order 1e-4 or less

      Examples:
        | scheme  | error  |
        | Godunov | 3.5e-3 |
        | Rusanov | 4.1e-3 |

    Scenario: With the Rusanov scheme, the severe expansion's waves are 4.3e-3 off
      Given the severe expansion problem
      And the Rusanov scheme
      Then we cannot confirm that the largest refined error is of order 1e-4 or less
      But instead the largest refined error matches 4.3e-3
      And this is because the one-step closure starts too far from the star pressure; the exact closure leaves no such error
      Given the exact closure
      Then the largest refined error is of order 1e-4 or less
