package drvverify.audit.external;

import static drvverify.audit.external.Placeholder.number;

import drvverify.gas.BadInputException;
import drvverify.gas.Domain;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.io.TextFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Makes a folder ready for one run, and gives the command that runs there. */
final class Invocation {
    static final String OUTPUT = "output.csv";
    private static final String INPUT = "input.csv";
    private static final long LARGEST_TEMPLATE = 10 << 20;

    private final SolverCommand command;
    private final List<Template> words;
    private final List<Template> build;
    private final Map<Path, Template> templates = new LinkedHashMap<>();
    private final Set<Placeholder> placeholders = EnumSet.noneOf(Placeholder.class);

    Invocation(SolverCommand command) {
        this.command = command;
        words = command.words().stream().map(Template::new).toList();
        build = command.build().stream().map(Template::new).toList();
        command.templates().forEach(file -> templates.put(file, read(file)));
        Set<Placeholder> written = Stream.of(words, build, templates.values())
                .flatMap(Collection::stream)
                .flatMap(form -> form.placeholders().stream())
                .collect(Collectors.toSet());
        written.forEach(placeholder -> placeholders.add(placeholder.tells()));
        if (!Collections.disjoint(written, List.of(Placeholder.ENERGY_LEFT, Placeholder.ENERGY_RIGHT))
                && !written.contains(Placeholder.GAMMA)) {
            throw new BadInputException("an energy depends on gamma, so give the solver {gamma} too");
        }
        if (!command.boundaries().equals(SolverCommand.ALL_BOUNDARIES)
                && Collections.disjoint(written, List.of(Placeholder.BOUNDARY, Placeholder.BOUNDARY_LEFT))) {
            throw new BadInputException(
                    "--boundaries lists what {boundary} may be, but the command has none; leave it out, and the solver's own ends are worked out");
        }
        if (command.domain().isPresent()
                && !Collections.disjoint(
                        written, List.of(Placeholder.INPUT, Placeholder.DOMAIN_LEFT, Placeholder.DOMAIN_RIGHT))) {
            throw new BadInputException("--domain is for a solver that cannot be told its domain; leave it out");
        }
        if (command.output().isEmpty() && !placeholders.contains(Placeholder.OUTPUT)) {
            throw new BadInputException("nothing says where the solver's result is; put {output} in its command, or"
                    + " give --output GLOB, or --output - if it prints the result");
        }
    }

    /** Byte for byte, so that the solver gets its file in the encoding that it had. */
    private static Template read(Path file) {
        try {
            if (Files.size(file) > LARGEST_TEMPLATE) {
                throw new BadInputException("a template may have 10 MB");
            }
            String text = Files.readString(file, StandardCharsets.ISO_8859_1);
            // UTF-16, as PowerShell writes it, would hide every placeholder.
            return new Template(text.indexOf(0) < 0 ? text : asBytes(TextFile.read(file)), true);
        } catch (IOException e) {
            throw TextFile.cannot("read", file, e);
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    private static String asBytes(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    Set<Placeholder> placeholders() {
        return Collections.unmodifiableSet(placeholders);
    }

    /** Writes the run's files, and returns the command that builds the solver, which is empty if there is none. */
    List<String> prepare(Simulation simulation, Path folder) throws IOException {
        if (placeholders.contains(Placeholder.INPUT)) {
            Files.writeString(folder.resolve(INPUT), cells(simulation));
        }
        for (Map.Entry<Path, Template> template : templates.entrySet()) {
            Files.writeString(
                    folder.resolve(template.getKey().getFileName()),
                    template.getValue().filled(placeholder -> asBytes(value(placeholder, simulation, folder))),
                    StandardCharsets.ISO_8859_1);
        }
        return filled(build, simulation, folder);
    }

    List<String> solverCommand(Simulation simulation, Path folder) throws IOException {
        return filled(words, simulation, folder);
    }

    private List<String> filled(List<Template> forms, Simulation simulation, Path folder) throws IOException {
        Relocation paths = new Relocation(command, folder);
        List<String> filled = new ArrayList<>();
        for (Template word : forms) {
            String text = word.filled(placeholder -> value(placeholder, simulation, folder));
            filled.add(
                    filled.isEmpty()
                            ? paths.program(text)
                            : word.placeholders().isEmpty() ? paths.argument(text) : text);
        }
        return filled;
    }

    private static String cells(Simulation simulation) {
        Profile initial = simulation.initialProfile();
        StringBuilder csv = new StringBuilder("x,rho,u,p\n");
        for (int i = 0; i < initial.cells(); i++) {
            csv.append(DoubleStream.of(
                            initial.mesh().centre(i), initial.density(i), initial.velocity(i), initial.pressure(i))
                    .mapToObj(Double::toString)
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return csv.toString();
    }

    private String value(Placeholder placeholder, Simulation simulation, Path folder) {
        Problem problem = simulation.problem();
        Domain domain = problem.domain();
        State left = problem.initial().at(domain.start());
        State right = problem.initial().at(domain.end());
        return switch (placeholder) {
            case INPUT -> folder.resolve(INPUT).toString();
            case OUTPUT -> folder.resolve(OUTPUT).toString();
            case BOUNDARY, BOUNDARY_LEFT -> command.nameOf(domain.left());
            case BOUNDARY_RIGHT -> command.nameOf(domain.right());
            case CELLS -> String.valueOf(simulation.cells());
            case GAMMA -> number(problem.left().gamma());
            case TIME -> number(problem.time());
            case CFL -> number(simulation.cfl());
            case DOMAIN_LEFT -> number(domain.start());
            case DOMAIN_RIGHT -> number(domain.end());
            case INTERFACE ->
                number(problem.initial().interfaces().stream()
                        .findFirst()
                        .orElse(domain.start() + domain.length() / 2));
            case RHO_LEFT -> number(left.density());
            case U_LEFT -> number(left.velocity());
            case P_LEFT -> number(left.pressure());
            case RHO_RIGHT -> number(right.density());
            case U_RIGHT -> number(right.velocity());
            case P_RIGHT -> number(right.pressure());
            case MOM_LEFT -> number(problem.left().conserved(left).momentum());
            case ENERGY_LEFT -> number(problem.left().conserved(left).energy());
            case MOM_RIGHT -> number(problem.right().conserved(right).momentum());
            case ENERGY_RIGHT -> number(problem.right().conserved(right).energy());
        };
    }
}
