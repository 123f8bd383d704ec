package drvverify.cli;

import drvverify.drv.Closure;
import drvverify.drv.Detector;
import drvverify.drv.groups.Groups;
import drvverify.gas.BadInputException;
import drvverify.gas.Region;
import drvverify.io.Names;
import drvverify.io.Numbers;
import drvverify.io.ProblemText;
import drvverify.io.SchemeText;
import drvverify.scheme.Flux;
import drvverify.scheme.Integrator;
import drvverify.scheme.Limiter;
import drvverify.scheme.Scheme;
import drvverify.study.search.ProblemFamily;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine;

/** Reads option values as the rest of the product does. */
final class Converters {
    private Converters() {}

    static void register(CommandLine line) {
        register(line, Double.class, Numbers::parse);
        register(line, Region.class, ProblemText::region);
        register(line, Scheme.class, name -> Names.choose("scheme", name, List.of(Scheme.values())));
        register(line, Flux.class, name -> (Flux) SchemeText.part(Flux.HLLC.kind(), name));
        register(line, Limiter.class, name -> (Limiter) SchemeText.part(Limiter.MC.kind(), name));
        register(line, Integrator.class, name -> (Integrator) SchemeText.part(Integrator.EULER.kind(), name));
        register(line, Closure.class, name -> Names.choose("closure", name, List.of(Closure.values())));
        register(line, Groups.class, name -> Names.choose("groups", name, List.of(Groups.values())));
        register(
                line,
                ProblemFamily.class,
                name -> Names.choose("problem family", name, List.of(ProblemFamily.values())));
        register(line, Detector.class, name -> Names.choose("detector", name, List.of(Detector.values())));
    }

    private static <T> void register(CommandLine line, Class<T> type, Function<String, T> parse) {
        line.registerConverter(type, text -> {
            try {
                return parse.apply(text);
            } catch (BadInputException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        });
    }
}
