@paper @mathematics
Feature: Sections 2 and 3, why DRVs locate waves

  @setup @proposition-3.2
  Scenario Outline: The exact contact of <problem> has flat u and p, and its entropy DRV has the mass [s]
    This is the hypothesis of Proposition 3.2. The exact solver builds it in, so it is shown and not counted.

    Given the <problem> problem
    And the entropy DRV set to centred difference
    Then the acoustic DRV at the contact matches 0
    And the source term at the contact matches 0
    And the entropy DRV mass at the contact is the entropy jump at the contact within 1e-12

    Examples:
      | problem          |
      | Sod              |
      | severe expansion |
      | LeBlanc          |

  @lemma-2.1
  Rule: The spike of a viscous shock layer has the mass [u], and its centre of mass moves at the Rankine-Hugoniot speed

    Scenario Outline: The spike of a Burgers layer from <left> to <right> has mass [u] and moves at the Rankine-Hugoniot speed
      The layer starts lopsided and steepens as it moves, so this is not the travelling wave. For f = u^2 / 2 the speed
      is the mean of the end states. The layer stays far from the ends, so the tolerance is roundoff.

      Given a Burgers layer from <left> to <right> with viscosity <viscosity>
      Then the spike mass is <jump> ± 1e-12
      And the centre-of-mass speed is <speed> ± 1e-12
      And the steepening factor is above 1.2

      Examples:
        | left | right | viscosity | jump | speed |
        | 2    | -1    | 0.01      | -3   | 0.5   |
        | 1    | 0     | 0.005     | -1   | 0.5   |
        | 0.5  | -2    | 0.01      | -2.5 | -0.75 |

  @section-3.1
  Rule: The Euler equations have the stated symmetric form and left eigenvectors, and the DRVs are L q_x

    Scenario: The symmetric form, the eigenvectors and the projection hold to roundoff
      Derivatives are exact, so every residual is roundoff.

      Given 200 random smooth flows with seed 1
      Then the symmetric form residual matches 0
      And the eigenvector residual matches 0
      And the projection residual matches 0

  @section-3.3
  Rule: The DRVs obey a conservative system, coupled only by the stated source

    Scenario: The conservative system holds to roundoff, with either form of the source
      Without the source the same residual is large, so the source is what closes the equations.

      Given 200 random smooth flows with seed 1
      Then the conservative form residual matches 0
      And the source form residual matches 0
      And the sourceless form residual is above 0.1

  @proposition-3.2 @proposition-3.4
  Rule: A contact shows in the entropy DRV only, and drives no singular acoustic source
    This is tried on the contact as the baseline smears it, at the paper's resolutions, where nothing forces u and p to
    stay flat. Plain w_x and z_x would have an acoustic share of 1. The source is a multiple of the two acoustic DRVs.

    Scenario Outline: At the captured contact of <problem> the acoustic DRVs are under a tenth of the entropy term
      Given the <problem> problem
      Then the acoustic share at the captured contact is below 0.1

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |

  @lemma-3.3
  Rule: In smooth flow the algebraic surrogates are the exact DRVs

    Scenario: The algebraic and the defining form of the DRVs agree to roundoff
      Given 200 random smooth flows with seed 1
      Then the algebraic form residual matches 0

  @proposition-3.4
  Rule: A left fan shows in the z DRV only

    Scenario Outline: The fan of <problem> shows only in the z DRV
      Centred differences are second order: what is left of the w DRV must be small, and fall fourfold when the cells
      are halved. 10% allows for the worst cell not being at the same place.

      Given the <problem> problem
      And the entropy DRV set to centred difference
      And 1000 cells
      Then the entropy DRV in the fan matches 0
      And the z DRV error in the fan is below 1e-4
      And the w DRV in the fan is below 1e-4
      And the w DRV in the fan is within 10% of 1/4 times that on 500 cells

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |

  @section-3.4 @table-1
  Rule: Each marker of Table 1 finds its own wave, and the shock is a dominant negative spike of the w DRV
    The entropy DRV is D0(s) here, as the text has it, and is searched left of the shock, as in Section 4.7. "Dominant"
    is taken to mean ten times the size of any positive value.

    Scenario Outline: On <problem> each marker is nearest to its own wave
      Given the <problem> problem
      And the entropy DRV set to centred difference
      Then the wave nearest the detected fan head matches "wave feature" of "extrema of D0(G z)" in Table 1
      And the wave nearest the detected fan tail matches "wave feature" of "extrema of D0(G z)" in Table 1
      And the wave nearest the detected contact matches "wave feature" of "dominant spike of |G s|" in Table 1
      And the wave nearest the detected shock matches "wave feature" of "dominant negative spike of G w" in Table 1
      And the compression spike dominance is above 10

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |
