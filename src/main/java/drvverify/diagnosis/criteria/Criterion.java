package drvverify.diagnosis.criteria;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/** The tests that {@code check} puts to a snapshot, in the order in which their objections are given. */
@API(status = INTERNAL)
public enum Criterion {
    /** Gas that no wave has reached has its stated state or formula. */
    UNDISTURBED_GAS(Suspect.EITHER),
    CLOSED_TOTALS(Suspect.EITHER),
    /** The profile has the reference's shape and totals. */
    AGREEMENT(Suspect.EITHER),
    /** The waves are not ahead of the reference's, or behind them. */
    CLOCK(Suspect.EITHER),
    EXPANSION_SHOCK(Suspect.SOLVER),
    OSCILLATION(Suspect.SOLVER),
    /** A flow about a centre is the same in all directions. */
    ROUNDNESS(Suspect.SOLVER),
    /** Where the totals do not balance, the shocks are at least in place. */
    SHOCK_POSITIONS(Suspect.CONSERVATION),
    /** No other time, interface or gamma balances the totals better. */
    BALANCE(Suspect.STATED_VALUE);

    /** What an objection points at. */
    public enum Suspect {
        /** A wrongly stated problem, or the solver. */
        EITHER,
        /** The solver, whatever problem was stated. */
        SOLVER,
        /** A solver that does not conserve, unless a stated value explains the totals. */
        CONSERVATION,
        /** One of the stated values. */
        STATED_VALUE
    }

    public final Suspect suspect;

    Criterion(Suspect suspect) {
        this.suspect = suspect;
    }

    /** Empty if the snapshot passes. Ask {@link Examination}, which keeps the answer. */
    List<String> objections(Examination of) {
        return switch (this) {
            case UNDISTURBED_GAS -> of.undisturbed().objections();
            case CLOSED_TOTALS -> ClosedTotals.objections(of);
            case AGREEMENT -> of.agreement().mismatches(of.leastLimit());
            // A lag means nothing against waves that are not the snapshot's.
            case CLOCK ->
                of.fails(UNDISTURBED_GAS) || of.fails(AGREEMENT)
                        ? List.of()
                        : Clock.of(of.problem(), of.profile(), of.reference(), of.agreement()).objection().stream()
                                .toList();
            case EXPANSION_SHOCK ->
                of.expansionShock().map(String::valueOf).stream().toList();
            case OSCILLATION -> Ringing.isGross(of) ? List.of(of.oscillation().toString()) : List.of();
            case ROUNDNESS ->
                of.data()
                        .round()
                        .map(round -> Asymmetry.objections(round.roundness()))
                        .orElse(List.of());
            case SHOCK_POSITIONS -> ShockPositions.objections(of);
            case BALANCE ->
                of.valueImpliedByTotals().isPresent()
                        ? List.of("the totals do not balance for the stated values")
                        : List.of();
        };
    }
}
