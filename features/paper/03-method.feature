@paper
Feature: Sections 4 and 5, the method
  Not judged: Table 2 and Proposition 5.1, which our code has by construction. The overshoot is judged against the exact
  solution.

  Not judged: That other schemes offer no equally natural windows or closure (Section 4.3, paragraph 2). This is a
  matter of opinion, although the experiment with the two end cells bears on it.

  @setup @table-2
  Scenario: Our defaults are the constants of Table 2
    This checks our code and not the paper, so it is shown and not counted.

    Given the Sod problem
    Then the floor is "floor" in Table 2
    And the WENO epsilon is "WENO regularization" in Table 2
    And the normalization quantile is "robust-normalization quantile" in Table 2
    And the Gaussian truncation is "Gaussian truncate parameter" in Table 2
    And the small filter width is "sigma min" in Table 2
    And the middle filter width is "sigma mid" in Table 2
    And the large filter width is "sigma max" in Table 2
    And the fixed filter width is "sigma fixed" in Table 2
    And the spike threshold is "spike relative threshold" in Table 2
    And the minimum spike half-width is "minimum spike half-width" in Table 2
    And the contact threshold is "contact-detection amplitude threshold" in Table 2
    And the fan threshold is "D0 z amplitude threshold" in Table 2
    And the plateau trim is "plateau trim" in Table 2
    And the edge plateau width is "edge plateau median width" in Table 2
    And the Newton corrections is "Newton corrections per refinement pass" in Table 2
    And the pressure clip is "pressure clip" in Table 2
    And the refinement passes is "number of refinement passes" in Table 2

  @setup @mathematics @proposition-5.1
  Scenario Outline: The <closure> closure adds no spike to the contact of <problem>
    A piecewise-constant profile cannot have one, which is all that Proposition 5.1 says. So this is shown and not counted.
    The overshoot above the exact solution, which can fail, is judged with Sections 6.4 and 6.5.

    Given the <problem> problem
    And the <closure> closure
    Then the contact spike matches none

    Examples:
      | problem          | closure  |
      | severe expansion | one-step |
      | severe expansion | exact    |
      | LeBlanc          | one-step |
      | LeBlanc          | exact    |
      | Left Blast       | adaptive |

  @section-4.3 @paragraph-3
  Rule: Iterated further, the one-step closure becomes the exact local Riemann solve

    Scenario: Five corrections a pass take the severe expansion's waves to those of the exact closure
      Given the severe expansion problem
      And the exact closure
      When this is called "exact closure"
      Given the one-step closure
      And the Newton corrections set to 5
      Then the refined fan tail position is that of "exact closure" within 1e-12
      And the refined contact position is that of "exact closure" within 1e-12
      And the refined shock position is that of "exact closure" within 1e-12

  @mathematics @lemma-4.4
  Rule: The error of a spike's centre of mass is at most of the order of its perturbation, plus a quadrature term and one that is exponentially small in its window

    Scenario: A clean spike in a wide window is located to roundoff, on any sloping background
      Given model spikes 2 cells wide in a window reaching 20 cells, with noise 0
      Then the localization error matches 0

    Scenario: The localization error is proportional to the perturbation
      The 1% covers the part that is quadratic in the noise.

      Given model spikes 2 cells wide in a window reaching 20 cells, with noise 1e-6
      When this is called "quiet"
      Given model spikes 2 cells wide in a window reaching 20 cells, with noise 1e-5
      Then the localization error is within 1% of 10 times that of "quiet"

    Scenario: The localization error falls at least exponentially with the distance to the window's edge
      Each further two spike widths must gain more than a factor of e^2, about 7.4.

      Given model spikes 2 cells wide in a window reaching 6 cells, with noise 0
      When this is called "3 widths"
      Given model spikes 2 cells wide in a window reaching 10 cells, with noise 0
      Then the localization error is more than 7.4 times smaller than that of "3 widths"
      When this is called "5 widths"
      Given model spikes 2 cells wide in a window reaching 14 cells, with noise 0
      Then the localization error is more than 7.4 times smaller than that of "5 widths"

  @section-5 @paragraph-1 @rank-evidence-9
  Rule: The baseline can overshoot because u, p, density and entropy all vary together in its smeared contact
    On LeBlanc u and p are flat to better than 0.1%. They do vary in the layer of the severe expansion, p by 38% and u
    by 4%, mostly on the side of the fan. On both, the peak is all a dip of the density below both star values, at the
    star pressure. The reconstruction removes the overshoot whatever its cause.

    A variable is taken to vary if it changes by 1% within the layer.

    Suggested correction: Put the overshoot down to an excess of entropy beside the contact, which lowers the density at
    constant pressure.

    Scenario: In the contact layer of the severe expansion p varies by 38%, and u by 4%
      Given the severe expansion problem
      Then the baseline pressure variation in the contact layer matches 38%
      And the baseline velocity variation in the contact layer matches 4%

    Scenario Outline: The <variable> varies by <ours> in LeBlanc's contact layer
      Given the LeBlanc problem
      Then we cannot confirm that the baseline <variable> variation in the contact layer is above 1%
      But instead the baseline <variable> variation in the contact layer matches <ours>
      And this is because the scheme keeps u and p flat across this contact, and only the density and the entropy vary

      Examples:
        | variable | ours   |
        | velocity | 0.006% |
        | pressure | 0.02%  |

    Scenario: LeBlanc's lowest density beside the contact gives the whole overshoot at the exact star pressure
      Given the LeBlanc problem
      Then the maximum baseline internal energy between x = -0.06 and 0.02 is within 0.1% of (1.5 times the star pressure) divided by (the minimum baseline density between x = -0.06 and 0.02)

    Scenario: The severe expansion's lowest density beside the contact gives its whole overshoot too
      Given the severe expansion problem
      Then the maximum baseline internal energy between x = 0.2 and 0.27 is within 0.1% of (2.5 times the star pressure) divided by (the minimum baseline density between x = 0.2 and 0.27)
