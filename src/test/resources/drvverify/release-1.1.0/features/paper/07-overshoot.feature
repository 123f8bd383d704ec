@paper
Feature: Sections 6.3 to 6.5, the three benchmarks and the overshoot

  Background:
    Given the one-step closure

  @section-6.3 @figure-2
  Rule: Sod's detected waves are accurate to roughly 1e-3, and the reconstruction sharpens its density

    Scenario: Sod's detected waves are a few 1e-3 off, and its reconstructed contact is narrower than the baseline's
      Given the Sod problem
      Then the largest initial error is between 1e-3 and 1e-2
      And the reconstructed contact width is below the baseline contact width
      And the report plots the density

  @headline @overshoot @abstract @section-5 @section-6.4 @section-6.5
  Rule: The reconstruction eliminates the internal-energy overshoot at the contact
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

  @section-6.5
  Rule: LeBlanc's fan head lies on the boundary, and is the only wave that the closure does not improve

    Scenario: LeBlanc's fan head error grows, and the other three fall more than tenfold
      Given the LeBlanc problem
      Then the exact fan head position is -0.5 ± 1e-12
      And the refined fan head error is above the initial fan head error
      And the refined fan tail error is more than 10 times smaller than the initial fan tail error
      And the refined contact error is more than 10 times smaller than the initial contact error
      And the refined shock error is more than 10 times smaller than the initial shock error
