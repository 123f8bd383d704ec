@paper
Feature: The abstract
  Its other claims stand where the paper gives their evidence, and carry the same tag.

  Introduction: The paper sharpens a smeared solution of a shock tube after the solve. It finds the waves from spikes in
  the differentiated Riemann variables (DRVs), samples the constant states between them, and closes the problem with
  Newton's method. We have not seen the Python code that the paper mentions, and wrote the method, its baseline scheme
  and an exact solver from the text. Sections, tables and figures are numbered as in the paper.

  Convention: A statement is our paraphrase. Its place counts the paragraphs of prose in that section or subsection; a
  formula, a table, a theorem or a proof does not begin one.

  Convention: A printed number agrees with ours to one unit in its last digit. Anything below 1e-12 is roundoff.

  Convention: "Of order 1e-4", "O(1e-4)" and "at the 1e-4 level" all mean that the number is written with that exponent,
  so it is of order 1e-4 or less. A smaller error counts too.

  Convention: "About", "essentially" and "~" allow one unit in the last digit that is not zero, and at most 30%. "Far"
  means tenfold.

  Convention: Whether a difference contradicts the paper or cannot be decided is our judgement, which each such scenario
  states in words. The numbers are measured.

  Convention: The four headline claims are our choice of the paper's main numerical results.

  Convention: D0 is the paper's centred difference, and PVRS its linear estimate of the star pressure. Our two-sided
  detector looks for a shock or a fan on either side. The fitted detector is one that we made to match Table 7.

  Not judged: What the paper says of other work and of future work, which is outside these computations.

  @abstract @sentence-4 @introduction @paragraph-4 @rank-erratum-1
  Rule: On Sod, the severe expansion and LeBlanc, wave locations are recovered to roundoff or O(1e-4)
    Eleven of the twelve are. LeBlanc's fan head is 2.9e-3 off, which the body of the paper reports itself, so only the
    wording of the abstract and the introduction is at issue.

    Suggested correction: Except LeBlanc's fan head, which lies on the boundary, from the O(1e-4) in both places.

    Scenario: Sod's waves are recovered to roundoff
      Given the Sod problem
      Then the largest refined error matches 0

    Scenario: The severe expansion's waves are recovered to O(1e-4)
      Given the severe expansion problem
      Then the largest refined error is of order 1e-4 or less

    Scenario: LeBlanc's fan tail, contact and shock are recovered to O(1e-4)
      Given the LeBlanc problem
      Then the largest interior refined error is of order 1e-4 or less

    Scenario: LeBlanc's fan head is 2.9e-3 off
      Given the LeBlanc problem
      Then we cannot confirm that the refined fan head error is of order 1e-4 or less
      But instead the refined fan head error matches 2.93e-3
      And this is because LeBlanc's fan head lies on the boundary and is 2.9e-3 off, as Section 6.5 itself says

  @abstract @sentence-4
  Rule: On those three problems the reconstructed contact is one cell wide
    A jump between two cells has a 10-90 width of 0.8 cells.

    Scenario Outline: The contact of <problem> is within one cell
      Given the <problem> problem
      Then the reconstructed contact width in cells is at most 1

      Examples:
        | problem          |
        | Sod              |
        | severe expansion |
        | LeBlanc          |
