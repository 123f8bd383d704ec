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
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
    private final Optional<Template> template;
    private final Set<Placeholder> placeholders = EnumSet.noneOf(Placeholder.class);

    Invocation(SolverCommand command) {
        this.command = command;
        words = command.words().stream().map(Template::new).toList();
        template = command.template().map(Invocation::read);
        Stream.concat(words.stream(), template.stream()).forEach(form -> placeholders.addAll(form.placeholders()));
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
            return new Template(text.indexOf(0) < 0 ? text : asBytes(TextFile.read(file)));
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

    List<String> prepare(Simulation simulation, Path folder) throws IOException {
        Function<Placeholder, String> values = placeholder -> value(placeholder, simulation, folder);
        if (placeholders.contains(Placeholder.INPUT)) {
            Files.writeString(folder.resolve(INPUT), cells(simulation));
        }
        if (template.isPresent()) {
            Files.writeString(
                    folder.resolve(command.template().orElseThrow().getFileName()),
                    template.get().filled(values.andThen(Invocation::asBytes)),
                    StandardCharsets.ISO_8859_1);
        }
        Relocation paths = new Relocation(command, folder);
        List<String> filled = new ArrayList<>();
        for (Template word : words) {
            String text = word.filled(values);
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
        };
    }
}
