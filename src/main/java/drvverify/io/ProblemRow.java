package drvverify.io;

import drvverify.drv.Closure;
import drvverify.gas.BadInputException;
import drvverify.gas.Boundary;
import drvverify.gas.Domain;
import drvverify.gas.Formula;
import drvverify.gas.Geometry;
import drvverify.gas.IdealGas;
import drvverify.gas.InitialData;
import drvverify.gas.Material;
import drvverify.gas.Problem;
import drvverify.gas.Region;
import drvverify.gas.Require;
import drvverify.gas.ShockTube;
import drvverify.gas.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One row of problems.csv, read by the names of its columns. */
record ProblemRow(List<String> header, CsvTable.Row row) {
    private static final List<String> ALWAYS =
            List.of("name", "gamma", "time", "domain_left", "domain_right", "cells", "cfl");
    private static final List<String> TWO_STATES =
            List.of("rho_left", "u_left", "p_left", "rho_right", "u_right", "p_right", "interface");
    private static final List<String> OPTIONAL = List.of(
            "states",
            "interfaces",
            "boundary",
            "geometry",
            "gamma_right",
            "p_inf_left",
            "p_inf_right",
            "energy",
            "closure");

    /** The names of the columns, once it is sure that none is missing or misspelt. */
    static List<String> columns(CsvTable.Row header) {
        List<String> keys = header.cells().stream()
                .map(Names::key)
                .map(key -> key.equals("boundaries") ? "boundary" : key)
                .toList();
        List<String> needed = Stream.concat(
                        keys.contains("states") ? Stream.of() : TWO_STATES.stream(), ALWAYS.stream())
                .toList();
        for (String column : needed) {
            if (!keys.contains(Names.key(column))) {
                throw new BadInputException(header.place() + ": the column \"" + column
                        + "\" is missing; the header needs " + String.join(",", needed));
            }
        }
        // Other columns are for people, but a misspelt one would drop a wall or a material in silence.
        for (String key : keys) {
            String nearest = Names.nearest(key, OPTIONAL);
            boolean known = Stream.of(ALWAYS, TWO_STATES, OPTIONAL)
                    .flatMap(List::stream)
                    .anyMatch(column -> Names.key(column).equals(key));
            if (!known && !keys.contains(Names.key(nearest)) && Names.distance(key, nearest) <= nearest.length() / 4) {
                throw Names.unknown("column", key, List.of(nearest)).at(header.place());
            }
        }
        return keys;
    }

    NamedProblem problem() {
        Geometry geometry = optional("geometry", ProblemText::geometry).orElse(Geometry.PLANAR);
        Map<Geometry, Double> energies =
                optional("energy", ProblemRow::energies).orElse(Map.of());
        InitialData initial = new InitialData(regions(), interfaces(), energies.getOrDefault(geometry, 0.0));
        Domain usual = Domain.withUsualEnds(number("domain_left"), number("domain_right"), geometry, initial);
        List<Boundary> ends =
                optional("boundary", ProblemText::boundaries).orElse(List.of(usual.left(), usual.right()));
        Problem problem = new Problem(
                initial,
                material("gamma", "p_inf_left"),
                material(cell("gamma_right").isEmpty() ? "gamma" : "gamma_right", "p_inf_right"),
                usual.with(ends.get(0), ends.get(1)),
                number("time"));
        int cells = Require.whole("cells", number("cells"), ShockTube.MIN_CELLS, ShockTube.MAX_CELLS);
        return new NamedProblem(
                cell("name"),
                new Simulation(problem, cells, number("cfl")),
                optional("closure", name -> Names.choose("closure", name, List.of(Closure.values())))
                        .orElse(Closure.ADAPTIVE),
                cell("source"),
                energies);
    }

    private List<Region> regions() {
        Optional<List<Region>> listed = optional("states", ProblemText::regions);
        if (listed.isPresent()
                && TWO_STATES.stream().limit(6).anyMatch(column -> !cell(column).isEmpty())) {
            throw new BadInputException("the row gives both \"states\" and a left or right state; leave one empty");
        }
        if (listed.isEmpty() && !header.contains(Names.key("rho_left"))) {
            throw new BadInputException("the cell in the column \"states\" is empty");
        }
        return listed.orElseGet(
                () -> side("right").allMatch(column -> cell(column).isEmpty())
                                && interfaces().isEmpty()
                        ? List.of(region("left"))
                        : List.of(region("left"), region("right")));
    }

    private static Stream<String> side(String side) {
        return Stream.of("rho_", "u_", "p_").map(variable -> variable + side);
    }

    private Region region(String side) {
        List<Formula> values = side(side).map(this::formula).toList();
        return new Region(values.get(0), values.get(1), values.get(2));
    }

    /** A cell is a formula only if it speaks of x, so that a slip in a number is reported as one. */
    private Formula formula(String column) {
        return Numbers.tryParse(cell(column)).isEmpty() && cell(column).matches("(?i).*(x|gamma|pi|\\().*")
                ? optional(column, ProblemText::formula).orElseThrow()
                : Formula.of(number(column));
    }

    private List<Double> interfaces() {
        if (!cell("interface").isEmpty() && !cell("interfaces").isEmpty()) {
            throw new BadInputException("the row gives both \"interface\" and \"interfaces\"; leave one empty");
        }
        return optional("interfaces", ProblemText::positions)
                .orElseGet(() -> cell("interface").isEmpty() ? List.of() : List.of(number("interface")));
    }

    /** Parses one energy for all geometries, or three: planar; cylindrical; spherical. */
    private static Map<Geometry, Double> energies(String text) {
        List<Double> values =
                Arrays.stream(text.split(";", -1)).map(Numbers::parse).toList();
        if (values.size() != 1 && values.size() != 3) {
            throw new BadInputException(
                    "\"" + text + "\" should be one energy, or three: planar; cylindrical; spherical");
        }
        return Arrays.stream(Geometry.values())
                .collect(Collectors.toMap(
                        geometry -> geometry, geometry -> values.get((geometry.dimensions() - 1) % values.size())));
    }

    private Material material(String gamma, String pInf) {
        return new Material(new IdealGas(number(gamma)), cell(pInf).isEmpty() ? 0 : number(pInf));
    }

    private double number(String column) {
        return Numbers.tryParse(cell(column))
                .orElseThrow(() ->
                        new BadInputException(column + " is \"" + cell(column) + "\", which is not a finite number"));
    }

    private <T> Optional<T> optional(String column, Function<String, T> parse) {
        try {
            return Optional.of(cell(column)).filter(text -> !text.isEmpty()).map(parse);
        } catch (BadInputException e) {
            throw e.at(column);
        }
    }

    private String cell(String column) {
        return row.cell(header.indexOf(Names.key(column)));
    }
}
