@paper
Feature: Sections 6.3 to 6.5, the three benchmarks and the overshoot

  Background:
    Given the one-step closure

  @section-6.3 @paragraph-1 @figure-2
  Rule: Sod's detected waves are accurate to roughly the 1e-3 level, and the reconstruction sharpens its density

    Scenario: Sod's detected waves are a few 1e-3 off
      Given the Sod problem
      Then the largest initial error is of order 1e-3

    Scenario: Sod's reconstructed contact is narrower than the baseline's
      Given the Sod problem
      Then the reconstructed contact width is below the baseline contact width
      And the report plots the density

  @headline @overshoot @abstract @sentence-5 @section-5 @paragraph-3 @section-6.4 @paragraph-1 @section-6.5 @paragraph-2
  Rule: The reconstruction eliminates the internal-energy overshoot at the contact of LeBlanc and of the severe expansion
    The baseline overshoots plainly on the severe expansion and on LeBlanc. The reconstruction does not overshoot on either.

    "Plainly" is taken to mean by more than 1e-2, where the star-state internal energies are of order 0.1 to 10.

    @figure-3
    Scenario: The severe expansion overshoots in the baseline and not in the reconstruction
      Given the severe expansion problem
      Then the baseline overshoot is above 1e-2
      And the reconstructed overshoot matches none
      And the report plots the internal energy on a log scale

    @figure-4 @cover
    Scenario: LeBlanc overshoots in the baseline and not in the reconstruction
      Given the LeBlanc problem
      Then the baseline overshoot is above 1e-2
      And the reconstructed overshoot matches none
      And the report plots the internal energy

  @section-6.5 @paragraph-1
  Rule: LeBlanc's fan head lies on the boundary, and is the only wave that the closure does not improve

    Scenario: LeBlanc's fan head error grows, and the other three fall more than tenfold
      Given the LeBlanc problem
      Then the exact fan head position is -0.5 ± 1e-12
      And the refined fan head error is above the initial fan head error
      And the refined fan tail error is more than 10 times smaller than the initial fan tail error
      And the refined contact error is more than 10 times smaller than the initial contact error
      And the refined shock error is more than 10 times smaller than the initial shock error

  @section-6.5 @paragraph-2 @rank-evidence-4
  Rule: On LeBlanc the detected waves are good enough to place the plateaus correctly
    In the run of Table 3 the detected contact is the shock, so the first pass samples a left star density of 0.0040,
    where the exact one is 0.054. The closure uses only the sampled pressures, which are right, so the result does not
    suffer. With the entropy DRV as equation 4.2 writes it, the plateaus are right, but Table 3 is not reproduced.

    A plateau is taken to be placed correctly if its sample is within 1% of the exact state.

    Suggested correction: Say that the DRV stage finds LeBlanc's star pressure, which is all that the closure takes from
    the star plateaus.

    Scenario: The first pass samples LeBlanc's right star density in place of its left
      Given the LeBlanc problem
      Then we cannot confirm that the sampled left star density is within 1% of the left star density
      But instead the sampled left star density is within 1% of the right star density
      And the sampled left star density matches 0.0040
      And this cannot be decided because the text gives one form of the entropy DRV, with which the plateaus are right, and Table 3 follows from another

    Scenario: The first pass samples LeBlanc's star pressure correctly
      Given the LeBlanc problem
      Then the sampled star pressure is within 1% of the star pressure

    Scenario: With D0(s), the first pass samples both of LeBlanc's star densities correctly
      Given the LeBlanc problem
      And the entropy DRV set to centred difference
      Then the sampled left star density is within 1% of the left star density
      And the sampled right star density is within 1% of the right star density
