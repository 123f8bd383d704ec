@paper
Feature: The abstract
  Its other claims stand where the paper gives their evidence, and carry the same tag.

  @abstract
  Rule: On Sod, the severe expansion and LeBlanc, wave locations are recovered to roundoff or O(1e-4)
    Eleven of the twelve are. The exception is one that the body of the paper reports itself, so only the abstract's
    wording is at issue. O(1e-4) is taken to mean below 1e-3.

    Scenario: Sod's waves are recovered to roundoff
      Given the Sod problem
      Then the largest refined error matches 0

    Scenario: The severe expansion's waves are recovered to O(1e-4)
      Given the severe expansion problem
      Then the largest refined error is below 1e-3

    Scenario: LeBlanc's fan tail, contact and shock are recovered to O(1e-4)
      Given the LeBlanc problem
      Then the largest interior refined error is below 1e-3

    Scenario: LeBlanc's fan head is 2.9e-3 off
      Given the LeBlanc problem
      Then we cannot confirm that the refined fan head error is below 1e-3
      But instead the refined fan head error matches 2.93e-3
      And this is because LeBlanc's fan head lies on the boundary and is 2.9e-3 off, as Section 6.5 itself says

  @abstract
  Rule: On those three problems the contact is sharpened to one cell
    A jump between two cells has a 10-90 width of 0.8 cells.

    Scenario Outline: The contact of <problem> is within one cell
      Given the <problem> problem
      Then the reconstructed contact width in cells is at most 1

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |
