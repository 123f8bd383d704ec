@paper
Feature: Appendix B, the exact closure
  Not judged: The exact closure's rule for stopping (Appendix B, paragraph 2), which our code has by construction.

  @appendix-b @paragraph-2
  Rule: A vacuum opens once the states part at 2 (c_L + c_R) / (gamma - 1)
    For these states that speed is 7.483. Short of it, two fans have the star pressure 0.4 (1 - (u_R - u_L) / 7.483)^7.

    Scenario: At 99% of that speed, gas remains between the fans and its pressure has all but vanished
      Given the states (1, -3.7, 0.4) and (1, 3.7, 0.4)
      Then the pattern is R-C-R
      And the star pressure is within 1% of 8.48e-15

    Scenario: At 101% of that speed, the fans leave a gap between them
      Given the states (1, -3.78, 0.4) and (1, 3.78, 0.4)
      Then the pattern is R-V-R
      And the exact right tail position is above the exact left tail position

  @appendix-b @paragraph-3 @table-9
  Rule: The one-step and the exact closure have the errors and widths of Table 9

    Scenario Outline: Table 9's row of <problem> with the <closure> closure is as printed
      Given the <problem> problem
      And the <closure> closure
      Then the reconstructed contact width matches "W" of "<problem> <closure>" in Table 9
      And the reconstructed contact energy error matches "Ee" of "<problem> <closure>" in Table 9
      And the reconstructed overshoot matches "O" of "<problem> <closure>" in Table 9
      And the refined fan tail error matches "Ert" of "<problem> <closure>" in Table 9
      And the refined contact error matches "Ec" of "<problem> <closure>" in Table 9
      And the refined shock error matches "Es" of "<problem> <closure>" in Table 9

      Examples:
        | problem          | closure  |
        | Sod              | one-step |
        | Sod              | exact    |
        | severe expansion | one-step |
        | severe expansion | exact    |
        | LeBlanc          | one-step |
        | LeBlanc          | exact    |

  @appendix-b @paragraph-3
  Rule: The exact closure mainly removes the severe expansion's last error, and changes little on Sod and LeBlanc

    Scenario: The exact closure takes the severe expansion's error from above 1e-4 to roundoff
      Given the severe expansion problem
      And the one-step closure
      Then the largest refined error is above 1e-4
      Given the exact closure
      Then the largest refined error matches 0

    Scenario: Sod is at roundoff with either closure, and LeBlanc's errors agree to three digits
      Given the one-step closure
      And the Sod problem
      Then the largest refined error matches 0
      Given the LeBlanc problem
      When this is called "one-step"
      Given the exact closure
      Then the largest refined error is that of "one-step" to 3 digits
      And the largest interior refined error is that of "one-step" to 3 digits
      Given the Sod problem
      Then the largest refined error matches 0
