package drvverify.scheme;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import java.util.Collection;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A scheme and its constants.
 *
 * @param floor the least density, pressure and denominator
 * @param wenoEpsilon the regularisation of the WENO5-JS weights
 * @param positiveContactSpeed whether HLLC demands S_M &gt; 0, as Appendix A literally says, and not only a finite S_M
 * @param upwindedHll whether the HLL fallback is the upwind flux in supersonic flow, and not Appendix A's formula
 * @param floored whether a negative density or pressure is raised to the floor, where otherwise the solve breaks down
 */
public record SchemeSettings(
        Scheme scheme,
        double floor,
        double wenoEpsilon,
        boolean positiveContactSpeed,
        boolean upwindedHll,
        @API(status = INTERNAL) Parts parts,
        @API(status = INTERNAL) boolean floored,
        @API(status = INTERNAL) TimeStep timeStep) {
    /** The paper's baseline, with the constants of its Table 2. */
    public static final SchemeSettings BASELINE = new SchemeSettings(Scheme.WENO5, 1e-14, 1e-6, false);

    @API(status = INTERNAL)
    public SchemeSettings {
        Require.positive("floor", floor);
        Require.positive("WENO epsilon", wenoEpsilon);
    }

    /** With the scheme's own flux, limiter and integrator. */
    public SchemeSettings(
            Scheme scheme, double floor, double wenoEpsilon, boolean positiveContactSpeed, boolean upwindedHll) {
        this(
                scheme,
                floor,
                wenoEpsilon,
                positiveContactSpeed,
                upwindedHll,
                Parts.of(scheme),
                Parts.of(scheme).equals(Parts.PAPER),
                TimeStep.USUAL);
    }

    /** With the upwinded HLL fallback. */
    public SchemeSettings(Scheme scheme, double floor, double wenoEpsilon, boolean positiveContactSpeed) {
        this(scheme, floor, wenoEpsilon, positiveContactSpeed, true);
    }

    /** Another scheme, with its own flux, limiter and integrator. */
    public SchemeSettings with(Scheme other) {
        return with(other, List.of());
    }

    /**
     * Another scheme, with these parts in place of its own. Only the paper's parts keep the paper's floors: a textbook
     * scheme has none, and they would hide its failures.
     *
     * @throws BadInputException with the reason, if a part does not go with the scheme
     */
    @API(status = INTERNAL)
    public SchemeSettings with(Scheme other, Collection<? extends SchemePart> chosen) {
        Parts all = Parts.of(other);
        for (SchemePart part : chosen) {
            Parts.misfit(other, part).ifPresent(reason -> {
                throw new BadInputException(reason);
            });
            all = all.with(part);
        }
        return new SchemeSettings(
                other, floor, wenoEpsilon, positiveContactSpeed, upwindedHll, all, all.equals(Parts.PAPER), timeStep);
    }

    @API(status = INTERNAL)
    public SchemeSettings withStep(TimeStep step, boolean withFloors) {
        return new SchemeSettings(
                scheme, floor, wenoEpsilon, positiveContactSpeed, upwindedHll, parts, withFloors, step);
    }

    @API(status = INTERNAL)
    public SchemeSettings withHllc(boolean positive, boolean upwinded) {
        return new SchemeSettings(scheme, floor, wenoEpsilon, positive, upwinded, parts, floored, timeStep);
    }

    /** Whether the floors are on or off against the rule for its parts. */
    @API(status = INTERNAL)
    public boolean hasChosenFloors() {
        return floored != parts.equals(Parts.PAPER);
    }

    /** Whether it has the HLLC flux of Appendix A, on which the readings of that text bear. */
    @API(status = INTERNAL)
    public boolean hasPapersFlux() {
        return parts.usedBy(scheme).contains(Flux.HLLC);
    }

    /** The scheme's name, with all its parts if any is not its own. A step takes it as it stands. */
    @API(status = INTERNAL)
    public String title() {
        return parts.equals(Parts.of(scheme)) ? scheme.toString() : withItsParts();
    }

    /** As in "muscl with the mc limiter, the hllc flux and the ssp-rk3 integrator". Not for the robust scheme. */
    @API(status = INTERNAL)
    public String withItsParts() {
        List<String> all = parts.usedBy(scheme).stream().map(SchemePart::title).toList();
        return scheme + " with " + String.join(", ", all.subList(0, all.size() - 1)) + " and "
                + all.get(all.size() - 1);
    }
}
