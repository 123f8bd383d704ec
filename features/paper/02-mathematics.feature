@paper @mathematics
Feature: Sections 2 and 3, why DRVs locate waves
  Not judged: Proposition 3.1, which is about products of distributions and is not numerical.

  Not judged: That the spikes of a captured Euler solution carry the sizes of its jumps (Section 2, last paragraph),
  which the method never uses; and that plain gradients are the wrong tool (Introduction), for which the paper gives no
  test.

  Not judged: The proofs, since we test their conclusions on samples; and equation 3.3, which is the x-derivative of
  equations 3.1.

  Not judged: The source term of Proposition 3.2 by itself. It is zero on the exact contact by construction, and on a
  captured one it is the scheme's noise. We judge the two acoustic DRVs, of which it is a multiple.

  Not judged: The exponential leakage in Lemma 2.1 and the quadrature term in Lemma 4.4, whose constants are not given.
  In our experiments both are below roundoff.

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

  @setup @table-1
  Scenario: We pair each marker with the wave that Table 1 does
    This checks our reading of the table, so it is shown and not counted. The markers are judged below.

    Given the Sod problem
    Then the wave nearest the detected fan head matches "extrema of D0(G z)" in Table 1
    And the wave nearest the detected contact matches "dominant spike of |G s|" in Table 1
    And the wave nearest the detected shock matches "dominant negative spike of G w" in Table 1

  @lemma-2.1
  Rule: Up to exponentially small terms, the spike of a viscous shock layer has the mass [u], and its centre of mass moves at the Rankine-Hugoniot speed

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

  @section-3.1 @paragraph-1
  Rule: The Euler equations have the stated symmetric form and left eigenvectors, and the DRVs are L q_x

    Scenario: The symmetric form, the eigenvectors and the projection hold to roundoff
      Derivatives are exact, so every residual is roundoff.

      Given 200 random smooth flows with seed 1
      Then the symmetric form residual matches 0
      And the eigenvector residual matches 0
      And the projection residual matches 0

  @section-3.3 @paragraph-1
  Rule: The DRVs obey a conservative system, coupled only by the stated source

    Scenario: The conservative system holds to roundoff, with either form of the source
      Without the source the same residual is large, so the source is what closes the equations.

      Given 200 random smooth flows with seed 1
      Then the conservative form residual matches 0
      And the source form residual matches 0
      And the sourceless form residual is above 0.1

  @proposition-3.2 @proposition-3.4
  Rule: An isolated contact shows in the entropy DRV only, and drives no singular acoustic source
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
  Rule: Where the waves of an exact solution are apart, the interior of its left fan shows in the z DRV only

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

  @section-3.4 @paragraph-3 @table-1
  Rule: The dominant negative spike of the filtered w DRV marks the shock
    "Dominant" is taken to mean ten times the size of any positive value.

    Scenario Outline: The shock marker finds the shock of <problem>, and nothing else in the detector does
      Given the <problem> problem
      When this is called "with the marker"
      Then the edge nearest the detected shock is shock
      And the compression spike dominance is above 10
      Given the method without the shock marker
      Then the initial shock error is more than twice that of "with the marker"

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |

  @section-4.7 @paragraph-1 @section-3.4 @table-1
  Rule: The dominant spike of the filtered entropy DRV marks the contact
    The entropy DRV is D0(s) here, as the text has it, and is searched left of the shock, as in Section 4.7. The runs of
    Table 3 use another form, with which the marker fails on LeBlanc: see Section 6.1.

    Scenario Outline: The contact marker finds the contact of <problem>, and nothing else in the detector does
      Given the <problem> problem
      And the entropy DRV set to centred difference
      When this is called "with the marker"
      Then the edge nearest the detected contact is contact
      Given the method without the contact marker
      Then the initial contact error is more than twice that of "with the marker"

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |

  @section-3.4 @paragraph-3 @table-1 @rank-evidence-3
  Rule: The extrema of the slope of the filtered z DRV mark the head and the tail of the fan
    They do on Sod alone. On the severe expansion and LeBlanc the marker misses the head by about half the domain.
    Section 4.7 foresees such a failure, and its fallback, which uses no DRV, then finds the fan. So the method works as
    described, and what is at issue is the credit that Table 1 gives the marker: Table 3's fan errors for those two are
    the same with the marker taken away.

    Suggested correction: Say in Table 1 and under Table 3 that the fans of the severe expansion and LeBlanc come from
    the support detector.

    Background:
      Given the entropy DRV set to centred difference
      And the method without the support detector

    Scenario: By itself the fan marker finds both edges of Sod's fan
      Given the Sod problem
      Then the edge nearest the detected fan head is fan head
      And the edge nearest the detected fan tail is fan tail

    Scenario Outline: By itself the fan marker puts the head of <problem> at <found>, and the exact head is at <exact>
      Given the <problem> problem
      Then we cannot confirm that the edge nearest the detected fan head is fan head
      But instead the initial fan head position matches <found>
      And the exact fan head position matches <exact>
      And this is because where a fan runs out into thin gas, the z DRV is steeper at the tail or beyond it than at the head

      Examples:
        | problem          | found  | exact  |
        | severe expansion | 0.18   | -0.342 |
        | LeBlanc          | -0.047 | -0.500 |

    Scenario Outline: The detected fan of <problem> is the same with the fan marker taken away
      Given the <problem> problem
      And the removed parts set to none
      When this is called "with the marker"
      Given the method without the fan marker
      Then the initial fan head position is that of "with the marker"
      And the initial fan tail position is that of "with the marker"

      Examples:
        | problem          |
        | severe expansion |
        | LeBlanc          |
