package drvverify.scheme;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** A flux, a limiter and an integrator. A scheme that has no use for one of them keeps the paper's. */
@API(status = INTERNAL)
public record Parts(Flux flux, Limiter limiter, Integrator integrator) {
    /** Those of the paper's Appendix A and of its MUSCL scheme. */
    public static final Parts PAPER = new Parts(Flux.HLLC, Limiter.MC, Integrator.SSP_RK3);

    /** What a scheme has unless others are chosen. */
    public static Parts of(Scheme scheme) {
        return switch (scheme) {
            case GODUNOV -> PAPER.with(Flux.EXACT).with(Integrator.EULER);
            case MUSCL_HANCOCK -> PAPER.with(Integrator.HANCOCK);
            default -> PAPER;
        };
    }

    /** Why a scheme cannot have this part; empty if it can. */
    public static Optional<String> misfit(Scheme scheme, SchemePart part) {
        if (scheme == Scheme.ROBUST) {
            return Optional.of("the robust scheme is made as a whole, so its " + part.kind()
                    + " cannot be chosen; weno5 and weno-z take any flux");
        }
        if (part instanceof Limiter) {
            return hasLimiter(scheme)
                    ? Optional.empty()
                    : Optional.of("a limiter acts on the slope of MUSCL, and the " + scheme
                            + " scheme has no slope; choose the muscl or muscl-hancock scheme");
        }
        if (part == Integrator.HANCOCK && scheme != Scheme.MUSCL && scheme != Scheme.MUSCL_HANCOCK) {
            return Optional.of("Hancock's half step moves the face values of MUSCL, so it does not go with the "
                    + scheme + " scheme; choose the muscl scheme, or another integrator");
        }
        boolean isItsOwn = of(scheme).with(part).equals(of(scheme));
        if (scheme == Scheme.GODUNOV && !isItsOwn) {
            return Optional.of(
                    "Godunov's scheme is first-order with the exact flux and the euler integrator, so it cannot have "
                            + part.title() + "; choose the first-order scheme with "
                            + (part instanceof Flux
                                    ? part.title() + " and the euler integrator"
                                    : "the exact flux and " + part.title()));
        }
        return scheme == Scheme.MUSCL_HANCOCK && part instanceof Integrator && !isItsOwn
                ? Optional.of("muscl-hancock is muscl with the hancock integrator, so it cannot have " + part.title()
                        + "; choose the muscl scheme")
                : Optional.empty();
    }

    public static boolean hasLimiter(Scheme scheme) {
        return scheme == Scheme.MUSCL || scheme == Scheme.MUSCL_HANCOCK || scheme == Scheme.MUSCL_THINC_BVD;
    }

    Parts with(SchemePart part) {
        return new Parts(
                part instanceof Flux other ? other : flux,
                part instanceof Limiter other ? other : limiter,
                part instanceof Integrator other ? other : integrator);
    }

    /** Those that bear on this scheme. */
    public List<SchemePart> usedBy(Scheme scheme) {
        if (scheme == Scheme.ROBUST) {
            return List.of();
        }
        return hasLimiter(scheme) ? List.of(limiter, flux, integrator) : List.of(flux, integrator);
    }
}
