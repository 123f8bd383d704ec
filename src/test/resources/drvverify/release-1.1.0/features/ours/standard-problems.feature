@ours @standard
Feature: The field's standard problems
  Our references, held against numbers that are published or were computed apart from this code. "drv-verify problems"
  gives the set-ups and their sources.

  Rule: The exact solver gives the star states of the standard shock tubes

    Scenario Outline: The star state of <problem> is as pinned
      Given the <problem> problem
      Then the star pressure matches <pressure>
      And the star velocity matches <velocity>

      Examples:
        | problem        | pressure     | velocity      |
        | sonic Sod      | 0.4662935668 | 1.360905519   |
        | still blast    | 460.8937875  | 1.388723e-6   |
        | still contact  | 1.0000000000 | 0             |
        | moving contact | 1.0000000000 | 0.1000000000  |
        | slow shock     | 10.33333405  | -0.8106310957 |
        | peak           | 747.8775711  | 11.94473166   |

    Scenario Outline: With a material on each side, the star state of <problem> is as pinned
      Given the <problem> problem
      Then the quantities match
        | quantity           | value      |
        | star pressure      | <pressure> |
        | star velocity      | <velocity> |
        | left star density  | <left>     |
        | right star density | <right>    |

      Examples:
        | problem    | pressure     | velocity    | left         | right        |
        | two gammas | 0.4303319372 | 1.275709681 | 0.4638598588 | 0.3253795605 |
        | water-air  | 14190477.21  | 482.6104121 | 804.4446323  | 288.1680626  |

  Rule: Smooth waves show the order of a scheme

    Scenario: WENO5's errors on the density wave are as pinned
      Given the density wave problem
      Then the quantities match
        | cells | baseline density L1 error |
        | 20    | 2.92e-4                   |
        | 40    | 9.60e-6                   |
        | 80    | 3.61e-7                   |

    Scenario Outline: The robust scheme is of fifth order on the <problem>
      Given the <problem> problem
      And the robust scheme
      When it is run on 40, 80 and 160 cells
      Then the convergence order of the computed density L1 error is at least 4.8

      Examples:
        | problem      |
        | density wave |
        | sound wave   |

  Rule: The fine-grid references agree with separate computations on 25,600 cells

    Scenario: Shu and Osher's shock and density peak are as pinned
      Given the Shu-Osher problem
      Then the exact right shock position is 2.3965 ± 0.001
      And the maximum exact density matches 4.68
      And the position of the maximum exact density matches 1.839

    Scenario: Woodward and Colella's shocks are as pinned
      Given the Woodward-Colella problem
      Then the exact left shock position matches 0.6470
      And the exact right shock position matches 0.8656

  Rule: Woodward and Colella's density peak is 6.46 ± 0.02, at 0.779 ± 0.002

    Scenario: Our reference lies within both tolerances, but is not certain enough to confirm them
      Given the Woodward-Colella problem
      Then we cannot confirm that the maximum exact density is 6.46 ± 0.02
      And we cannot confirm that the position of the maximum exact density is 0.779 ± 0.002
      But instead the maximum exact density is 6.4715 ± 0.02
      And instead the position of the maximum exact density is 0.7789 ± 0.005
      And this cannot be decided because the peak is flat, and still moves between 12,800 and 25,600 cells

  Rule: Noh's solution holds in three geometries

    Scenario Outline: The <geometry> shock is at t / 3, with a density of <density> behind it
      Ahead of it the density is (1 + t / r)^(j - 1), which is <ahead> at r = 0.6.

      Given the Noh problem
      And <geometry> geometry
      Then the exact shock position is 0.2
      And the post-shock density is <density>
      And the post-shock pressure is <pressure>
      And the exact density at x = 0.6 is <ahead>

      Examples:
        | geometry    | density | pressure | ahead |
        | planar      | 4       | 4/3      | 1     |
        | cylindrical | 16      | 16/3     | 2     |
        | spherical   | 64      | 64/3     | 4     |

  Rule: Sedov's solution holds in three geometries

    Scenario Outline: The <geometry> shock is near <radius>, and the central pressure is as pinned
      Given the Sedov problem
      And <geometry> geometry
      Then the exact shock position matches <radius>
      And the ratio of the exact pressure at x = 0 to the post-shock pressure matches <central>

      Examples:
        | geometry    | radius | central   |
        | planar      | 0.500  | 0.3900157 |
        | cylindrical | 0.750  | 0.3729197 |
        | spherical   | 1.000  | 0.3654631 |

    Scenario Outline: Alpha is <alpha> for gamma <gamma> in <geometry> geometry
      The shock is at (E t^2 / (alpha rho))^(1 / (j + 2)), so an energy of alpha puts it at 1. The tolerance is alpha's
      last digit. These values are ExactPack's; the often quoted table of Kamm and Timmes is off by up to 3.6e-4.

      Given the Sedov problem
      And <geometry> geometry
      And the gamma set to <gamma>
      And the blast energy set to <alpha>
      Then the exact shock position is 1 ± 1e-9

      Examples:
        | gamma | geometry    | alpha       |
        | 1.4   | planar      | 0.538742792 |
        | 1.4   | cylindrical | 0.984074017 |
        | 1.4   | spherical   | 0.851071855 |
        | 5/3   | planar      | 0.301467619 |
        | 5/3   | cylindrical | 0.564283437 |
        | 5/3   | spherical   | 0.493590150 |

  Rule: The grid convergence index is Roache's

    Scenario Outline: The example of <source> is reproduced
      The numbers of cells are ours, chosen to give the published ratios of refinement.

      Given the results <results> on <cells> cells
      Then the convergence order of the result matches <order>
      And the extrapolated value of the result matches <extrapolated>
      And the convergence index of the result matches <index>

      Examples:
        | source                   | results                   | cells            | order    | extrapolated | index   |
        | NASA's tutorial          | 0.96178, 0.96854, 0.97050 | 100, 200, 400    | 1.786170 | 0.971300     | 0.1031% |
        | Celik et al.             | 5.863, 5.972, 6.063       | 300, 400, 600    | 1.53     | 6.1685       | 2.2%    |
        | Celik et al. oscillating | 6.0909, 5.9624, 6.0042    | 1000, 2143, 4286 | 1.51     | 6.0269       | 0.5%    |

  Rule: The robust scheme finishes what the baseline cannot

    @search
    Scenario: No random problem breaks it
      Given the robust scheme
      And the checked closure
      And 60 random problems with seed 1
      Then the breakdown count is 0

    Scenario: It conserves between Woodward and Colella's walls
      Given the Woodward-Colella problem
      And the robust scheme
      Then the baseline mass drift is below 1e-12
      And the baseline energy drift is below 1e-12
      And the minimum computed pressure is positive
      And the report plots the density
