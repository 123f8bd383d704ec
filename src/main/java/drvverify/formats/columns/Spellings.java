package drvverify.formats.columns;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.data.Role;
import drvverify.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** The names that columns go by. Case, punctuation and units in brackets are ignored. */
@API(status = INTERNAL)
public final class Spellings {
    private static final Pattern BRACKETS = Pattern.compile("\\s*(\\[[^\\]]*]|\\([^)]*\\))");

    /** Matches a mass fraction such as Castro's X(He4), which must not be taken for the position. */
    private static final Pattern SPECIES = Pattern.compile("[XY]\\((?!(?:[ckmnu\u00b5]?m|in|ft|-)\\))[^)]*\\)");

    private static final Pattern INDEX = Pattern.compile("[(\\[](\\d+)[)\\]]");
    private static final Pattern REFERENCE =
            Pattern.compile("(?i)(?<!in|non.?)exact|analytic|reference|theor|riemann.solution");
    /** What in a title tells how a run was made, as in "Godunov with the exact Riemann solver". */
    private static final Pattern METHOD = Pattern.compile(
            "(?i)(?<=\\w)\\s*(?:[(+]|\\bwith\\b|\\busing\\b|\\bvs\\b).*|exact.(?:riemann.)?(?:solver|flux|rs\\b)");

    /** The most telling name comes first. */
    private static final Map<Role, String> SCALARS = Map.ofEntries(
            Map.entry(
                    Role.DISTANCE,
                    "position pos distance arclength radius coord coords coordinate coordinates points centroid"),
            Map.entry(Role.DENSITY, "rho density dens den ro massdensity gasdensity \u03c1 d r"),
            Map.entry(Role.PRESSURE, "p pressure press pres prs gaspressure staticpressure"),
            Map.entry(
                    Role.TOTAL_ENERGY,
                    "etot totalenergydensity rhoetot rhoet ener eden gasenergy energydensity energystagnationdensity"),
            Map.entry(Role.INTERNAL_ENERGY, "rhoeint internalenergydensity gasinternalenergy"),
            Map.entry(Role.SPECIFIC_ENERGY, "specificinternalenergy sie einte"),
            Map.entry(Role.SPECIFIC_TOTAL_ENERGY, "specifictotalenergy"),
            Map.entry(Role.SOME_ENERGY, "energy totalenergy e rhoe \u03c1e"),
            Map.entry(Role.SOME_INTERNAL_ENERGY, "eint internalenergy intenergy"),
            Map.entry(Role.TEMPERATURE, "temperature temp statictemperature"),
            Map.entry(Role.TIME, "time t timevalue solutiontime simtime currenttime times"),
            Map.entry(Role.VALID, "vtkvalidpointmask valid isvalid"),
            Map.entry(Role.MASK, "mask masked"),
            Map.entry(Role.GHOST, "vtkghosttype vtkghostlevels avtghostzones ghost isghost"));

    /** Names that differ from others only in their case. */
    private static final Map<String, String> BY_CASE =
            Map.of("rho_E", "etot", "rho_e", "rhoeint", "eint_e", "sie", "T", "temp");

    /** Families of components: * stands for x, y, z; # for 1, 2, 3, or for 0, 1, 2 where there is a 0. */
    private static final Map<List<Role>, String> VECTORS = Map.of(
            Role.COORDINATES,
            "* x#v x# *c *center *centre *centers *centres *coord *coordinate coord* coordinate* coordinates* points# points*"
                    + " coordinates# cellcenters# cellcenters* centroid# centroid* *pos *position position* position# pos* pos#",
            Role.VELOCITY,
            "u,v,w vel# vel* v* vx# u* u# v# *velocity velocity* velocity# *vel velocity vel"
                    + " 1dvelocityfield# 2dvelocityfield# 3dvelocityfield# vr,vphi,vz ur,uphi,uz velr,velphi,velz",
            Role.MOMENTUM,
            "mom# mom* *mom *momentum momentum* momentum# *gasmomentum rhou,rhov,rhow rhov* rhou* rhou# rhov#"
                    + " \u03c1u,\u03c1v,\u03c1w momentum mom m* m# m",
            Role.FIELD,
            "bcc# bcc* b* bx# b#c magneticfield* magneticfield# cellcenteredb# mag* b#");

    private static final Map<Role, List<String>> SCALAR_NAMES = new EnumMap<>(Role.class);

    static {
        SCALARS.forEach((role, names) -> SCALAR_NAMES.put(role, List.of(names.split(" "))));
    }

    private Spellings() {}

    /** For each role, the columns that bear its most specific name among those in the file. */
    public static Map<Role, List<Integer>> find(List<String> names) {
        Map<String, List<Integer>> columns = new HashMap<>();
        List<String> keys = keys(names);
        for (int column = 0; column < names.size(); column++) {
            columns.computeIfAbsent(keys.get(column), key -> new ArrayList<>()).add(column);
        }
        Map<Role, List<Integer>> found = new EnumMap<>(Role.class);
        SCALAR_NAMES.forEach((role, spellings) -> {
            for (String spelling : spellings) {
                if (columns.containsKey(spelling)) {
                    found.putIfAbsent(role, columns.get(spelling));
                }
            }
        });
        VECTORS.forEach((roles, families) -> {
            List<String> family = bestFamily(families, columns.keySet());
            for (int axis = 0; axis < family.size(); axis++) {
                if (columns.containsKey(family.get(axis))) {
                    found.put(roles.get(axis), columns.get(family.get(axis)));
                }
            }
        });
        List<Integer> r = columns.get("r");
        if (r != null && !r.equals(found.get(Role.DENSITY))) {
            // Beside z, it is the first coordinate of a plane.
            found.putIfAbsent(found.containsKey(Role.Z) && !found.containsKey(Role.X) ? Role.X : Role.DISTANCE, r);
        }
        dropFalseComponents(found, names);
        return found;
    }

    /** A number in brackets is an index where it tells names apart, as in u(0) and u(1). Elsewhere it is the unit 1. */
    private static List<String> keys(List<String> names) {
        Map<String, Long> uses = names.stream().collect(Collectors.groupingBy(Spellings::key, Collectors.counting()));
        return names.stream()
                .map(name -> key(
                        uses.getOrDefault(key(name), 0L) > 1
                                ? INDEX.matcher(name).replaceAll("$1")
                                : name))
                .toList();
    }

    /** The role of a name that stands alone. */
    public static Optional<Role> role(String name) {
        return find(List.of(name)).keySet().stream().findFirst();
    }

    /** The first family that has an x component, or else the first that has any. */
    private static List<String> bestFamily(String families, Set<String> keys) {
        List<String> best = List.of();
        for (String pattern : families.split(" ", -1)) {
            List<String> family = components(pattern, keys);
            if (keys.contains(family.get(0))) {
                return family;
            }
            if (best.isEmpty() && !Collections.disjoint(keys, family)) {
                best = family;
            }
        }
        return best;
    }

    private static List<String> components(String pattern, Set<String> keys) {
        char slot = pattern.indexOf('*') >= 0 ? '*' : '#';
        if (pattern.indexOf(slot) < 0) {
            return List.of(pattern.split(","));
        }
        // A lone x0 or B0 is a constant, and no component.
        boolean fromZero = keys.contains(pattern.replace(slot, '0'))
                && (keys.contains(pattern.replace(slot, '1')) || (pattern.length() > 2 || pattern.equals("u#")));
        String marks = slot == '*' ? "xyz" : fromZero ? "012" : "123";
        return List.of(
                pattern.replace(slot, marks.charAt(0)),
                pattern.replace(slot, marks.charAt(1)),
                pattern.replace(slot, marks.charAt(2)));
    }

    /** Beside x, a capital Y is a mass fraction; and w is a velocity only beside u, or alone. */
    private static void dropFalseComponents(Map<Role, List<Integer>> found, List<String> names) {
        Function<Role, String> nameOf = role ->
                found.containsKey(role) ? withoutUnits(names.get(found.get(role).get(0))) : "";
        for (Role role : List.of(Role.Y, Role.Z)) {
            if (nameOf.apply(Role.X).equals("x") && nameOf.apply(role).equals(role.name())) {
                found.remove(role);
            }
        }
        if (nameOf.apply(Role.VELOCITY_Y).equalsIgnoreCase("v") && !found.containsKey(Role.VELOCITY_X)) {
            found.remove(Role.VELOCITY_Z);
        }
    }

    public static String key(String name) {
        if (SPECIES.matcher(name).matches()) {
            return "";
        }
        String bare = withoutUnits(name);
        StringBuilder key = new StringBuilder();
        for (char c : BY_CASE.getOrDefault(bare, bare).toLowerCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                key.append(c);
            }
        }
        return key.toString();
    }

    static String withoutUnits(String name) {
        return Text.trim(BRACKETS.matcher(name).replaceAll(""));
    }

    /** The line with each bracket joined to the name before it, so that it can be split at white space. */
    public static String withUnitsJoined(String line) {
        return BRACKETS.matcher(line)
                .replaceAll(units -> Matcher.quoteReplacement(units.group(1).replaceAll("\\s", "")));
    }

    /** Whether a zone or group is titled as a solution to compare with, and not as the solver's own. */
    public static boolean isReference(String title) {
        return REFERENCE.matcher(METHOD.matcher(title).replaceAll("")).find();
    }
}
