package drvverify.io;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.scheme.Flux;
import drvverify.scheme.Integrator;
import drvverify.scheme.Limiter;
import drvverify.scheme.Scheme;
import drvverify.scheme.SchemePart;
import drvverify.scheme.SchemeSettings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Reads a scheme and its parts as people name them, as in "MUSCL with the van Leer limiter and Roe's flux". */
@API(status = INTERNAL)
public final class SchemeText {
    /** What some words name.
     * @param scheme empty if only parts are named */
    public record Named(Optional<Scheme> scheme, List<SchemePart> parts) {
        /** Another scheme with its own parts, or else the same one with these in place of some. Chosen floors and the time step stay. */
        public SchemeSettings appliedTo(SchemeSettings now) {
            List<SchemePart> kept = scheme.isPresent() ? List.of() : now.parts().usedBy(now.scheme());
            SchemeSettings other = now.with(
                    scheme.orElse(now.scheme()),
                    Stream.concat(kept.stream(), parts.stream()).toList());
            return now.hasChosenFloors() ? other.withStep(now.timeStep(), now.floored()) : other;
        }

        /** As this class reads it. */
        @Override
        public String toString() {
            return Stream.concat(
                            scheme.map(String::valueOf).stream(),
                            Stream.of(parts)
                                    .filter(all -> !all.isEmpty())
                                    .map(all ->
                                            all.stream().map(SchemePart::title).collect(Collectors.joining(" and "))))
                    .collect(Collectors.joining(" with "));
        }
    }

    private static final List<SchemePart> PARTS = Stream.<SchemePart[]>of(
                    Flux.values(), Limiter.values(), Integrator.values())
            .flatMap(Stream::of)
            .toList();

    private static final String SCHEME = "scheme";

    /** The word after a name, by what it makes of the name. */
    private static final Map<String, Pattern> KINDS = Map.of(
            SCHEME,
            Pattern.compile("(?i) (?:scheme|method|reconstruction)$"),
            "flux",
            Pattern.compile("(?i) (?:(?:numerical )?flux(?: function)?|(?:approximate )?(?:Riemann )?solver)$"),
            "limiter",
            Pattern.compile("(?i) (?:slope )?(?:limiter|limiting|slopes?)$"),
            "integrator",
            Pattern.compile("(?i) (?:(?:time )?(?:integrator|integration|stepping|steps?)|in time)$"));

    /** By {@link #key}. */
    private static final Map<String, Object> OTHER_NAMES = Map.ofEntries(
            Map.entry("llf", Flux.RUSANOV),
            Map.entry("locallaxfriedrichs", Flux.RUSANOV),
            Map.entry("einfeldt", Flux.HLLE),
            Map.entry("einfeldthlle", Flux.HLLE),
            Map.entry("secondorderrungekutta", Integrator.SSP_RK2),
            Map.entry("thirdorderrungekutta", Integrator.SSP_RK3),
            Map.entry("fourthorderrungekutta", Integrator.RK4),
            Map.entry("classicalrungekutta", Integrator.RK4),
            Map.entry("piecewiseconstant", Scheme.FIRST_ORDER),
            Map.entry("firstorderupwind", Scheme.FIRST_ORDER),
            Map.entry("fifthorderweno", Scheme.WENO5),
            Map.entry("fixedroe", Flux.ROE_FIXED),
            Map.entry("exactriemann", Flux.EXACT),
            Map.entry("monotonizedcentral", Limiter.MC),
            Map.entry("monotonisedcentral", Limiter.MC),
            Map.entry("no", Limiter.NONE),
            Map.entry("unlimited", Limiter.NONE),
            Map.entry("forwardeuler", Integrator.EULER),
            Map.entry("expliciteuler", Integrator.EULER),
            Map.entry("heun", Integrator.SSP_RK2),
            Map.entry("rk2", Integrator.SSP_RK2),
            Map.entry("tvdrk2", Integrator.SSP_RK2),
            Map.entry("rk3", Integrator.SSP_RK3),
            Map.entry("tvdrk3", Integrator.SSP_RK3),
            Map.entry("classicalrk4", Integrator.RK4),
            Map.entry("firstordergodunov", Scheme.GODUNOV),
            Map.entry("weno5js", Scheme.WENO5),
            Map.entry("wenojs", Scheme.WENO5),
            Map.entry("weno5z", Scheme.WENO_Z));

    private static final String FIX = "(?:an? |the |any )?(?:Harten(?:['\u2019]s)? )?entropy fix";
    private static final Pattern UNFIXED = Pattern.compile("(?i),? (?:with no|without|and no) " + FIX);
    private static final Pattern FIXED =
            Pattern.compile("(?i)\\bRoe(?:['\u2019]s)?( flux| solver| scheme)?,? (?:with|and) " + FIX);
    private static final Pattern JOINT = Pattern.compile("(?i),? (?:with|and|using|plus|\\+) |, ");

    private SchemeText() {}

    /** A scheme, perhaps with parts. A flux's name alone is the textbook scheme of that name: first-order, with Euler steps. */
    public static Named scheme(String text) {
        return read(text, SCHEME);
    }

    /** A scheme with its parts, or parts alone. */
    public static Named schemeOrParts(String text) {
        return read(text, "");
    }

    public static boolean isSchemeOrParts(String text) {
        try {
            schemeOrParts(text);
            return true;
        } catch (BadInputException other) {
            return false;
        }
    }

    /** One part.
     * @param kind that of a {@link SchemePart} */
    public static SchemePart part(String kind, String text) {
        return (SchemePart) one(oneWordForTheFix(text), kind);
    }

    private static Named read(String text, String firstKind) {
        List<String> pieces = List.of(JOINT.split(
                oneWordForTheFix(text)
                        .replaceFirst("(?i) without (?:a |any )?limit(?:er|ing)", " with no limiter")
                        .replaceFirst("(?i)\\bunlimited (MUSCL(?:-Hancock)?(?: scheme)?)", "$1 with no limiter"),
                -1));
        Map<String, SchemePart> parts = new LinkedHashMap<>();
        Optional<Scheme> scheme = Optional.empty();
        boolean isNamedAfterFlux = false;
        for (int i = 0; i < pieces.size(); i++) {
            String kind = i == 0 && !firstKind.isEmpty() ? firstKind : kindOf(pieces.get(i));
            Object found = one(pieces.get(i), kind);
            if (found instanceof SchemePart part) {
                isNamedAfterFlux |= i == 0 && kind.equals(SCHEME);
                SchemePart before = parts.put(part.kind(), part);
                if (before != null) {
                    throw new BadInputException("a scheme has one " + part.kind() + ", and this names " + before
                            + " and " + part + "; to compare them, write: it is run with the " + part.kind()
                            + " set to " + before + " and " + part);
                }
            } else if (scheme.isPresent()) {
                throw new BadInputException(
                        "this names two schemes; to compare them, write: it is run with the scheme set to "
                                + scheme.get() + " and " + found);
            } else {
                scheme = Optional.of((Scheme) found);
            }
        }
        if (isNamedAfterFlux && scheme.isEmpty()) {
            parts.putIfAbsent(Integrator.EULER.kind(), Integrator.EULER);
            scheme = Optional.of(Scheme.FIRST_ORDER);
        }
        return new Named(scheme, List.copyOf(parts.values()));
    }

    private static String oneWordForTheFix(String text) {
        return FIXED.matcher(UNFIXED.matcher(text.strip()).replaceFirst("")).replaceFirst("roe-fixed$1");
    }

    /** Empty if the name does not say. */
    private static String kindOf(String piece) {
        return KINDS.entrySet().stream()
                .filter(kind -> kind.getValue().matcher(piece).find())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }

    /** A scheme or a part. "Method" is said of an integrator too, and a scheme may be named after its flux. */
    private static Object one(String piece, String kind) {
        String name = Optional.ofNullable(KINDS.get(kindOf(piece)))
                .map(word -> word.matcher(piece).replaceFirst(""))
                .orElse(piece)
                .replaceFirst("(?i)^(?:the|an?) ", "")
                .replaceAll("(?i)\\b(?:plain|standard) | lineari[sz]ed|(?<=order )(?:TVD|SSP)[ -]", "")
                .replaceFirst("['\u2019]s\\b", "");
        if (kind.equals(Flux.EXACT.kind()) && key(name).equals(key(Scheme.GODUNOV))) {
            return Flux.EXACT;
        }
        List<Object> all = Stream.<Object>concat(Stream.of(Scheme.values()), PARTS.stream())
                .toList();
        Optional<Object> found = all.stream()
                .filter(one -> key(one).equals(key(name)))
                .findFirst()
                .or(() -> Optional.ofNullable(OTHER_NAMES.get(key(name))));
        boolean isMethod = found.filter(Integrator.class::isInstance).isPresent() && piece.endsWith(" method");
        if (found.isPresent()
                && (kind.isEmpty()
                        || isMethod
                        || kindOf(found.get()).equals(kind)
                        || (kind.equals(SCHEME) && found.get() instanceof Flux flux && flux != Flux.EXACT))) {
            return found.get();
        }
        List<String> known = all.stream()
                .filter(one ->
                        kind.isEmpty() ? one instanceof SchemePart : kindOf(one).equals(kind))
                .map(String::valueOf)
                .toList();
        if (found.isPresent()) {
            throw new BadInputException(
                    "\"" + name + "\" names " + (found.get() instanceof SchemePart part ? part.title() : "a scheme")
                            + ", and no " + kind + ". Known: " + String.join(", ", known));
        }
        BadInputException unknown = Names.unknown(kind.isEmpty() ? "flux, limiter or integrator" : kind, name, known);
        if (kind.isEmpty() && Names.respelling(name, known).isEmpty()) {
            throw new BadInputException(
                    "unknown flux, limiter or integrator \"" + name + "\". Known: " + String.join(", ", known));
        }
        throw kind.equals(SCHEME)
                ? new BadInputException(
                        unknown.getMessage()
                                + (name.contains(" ")
                                        ? ". Its parts follow it, as in: the muscl scheme with the minmod limiter"
                                        : "; or a flux's name, as in: the Rusanov scheme"),
                        unknown)
                : unknown;
    }

    private static String kindOf(Object named) {
        return named instanceof SchemePart part ? part.kind() : SCHEME;
    }

    private static String key(Object name) {
        return Names.key(name.toString()).replace("-", "");
    }
}
