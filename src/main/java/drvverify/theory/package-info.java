/**
 * The numerical experiments behind the paper's lemmas and propositions, one class for each: {@link ViscousShock} (Lemma
 * 2.1), {@link FlowJet} (the identities of Section 3), {@link ExactDrvs} and {@link CapturedContact} (Propositions 3.2
 * and 3.4), {@link GaussianSpikes} (Lemma 4.4) and {@link FamilySeparation} (Table 1).
 */
@NullMarked
package drvverify.theory;

import org.jspecify.annotations.NullMarked;
