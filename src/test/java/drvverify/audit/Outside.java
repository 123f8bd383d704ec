package drvverify.audit;

import drvverify.audit.bench.Bench;
import drvverify.audit.external.Program;
import drvverify.audit.external.SolverCommand;
import drvverify.io.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The C solver of src/test/c/outside, compiled on first use. */
public final class Outside {
    /** What the audit's documentation starts with. */
    public static final String CELLS = "gamma={gamma} time={time} input={input} output={output} boundary={boundary}";

    public static final String STATES =
            "left={rho_left},{u_left},{p_left} right={rho_right},{u_right},{p_right} output={output}";

    private static final Map<Boolean, Path> BUILT = new ConcurrentHashMap<>();

    private Outside() {}

    /** The options override those of a MUSCL scheme; the word "single" among them chooses single precision. */
    public static List<String> command(String options) {
        List<String> words = new ArrayList<>(
                List.of(("recon=mc flux=hllc step=rk2 " + options).strip().split(" +")));
        words.add(
                0, BUILT.computeIfAbsent(words.remove("single"), Outside::build).toString());
        return words;
    }

    /** The rows of a table among the test resources, without its header. */
    static List<List<String>> table(String name) {
        return TextFile.read(Path.of("src/test/resources/drvverify/audit", name))
                .lines()
                .filter(line -> !line.startsWith("#"))
                .skip(1)
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }

    static AuditReport audit(String options, int order, int cases, long seed) {
        try (Program program = new Program(SolverCommand.of(command(options)))) {
            return new Audit(List.of(), "", cases, seed).run(new Bench(program, OptionalInt.of(order)), progress -> {});
        }
    }

    private static Path build(boolean single) {
        try {
            Path program = Files.createTempFile("outside", "");
            program.toFile().deleteOnExit();
            List<String> words =
                    new ArrayList<>(List.of("cc", "-O2", single ? "-DSINGLE" : "-DDOUBLE", "-o", program.toString()));
            Stream.of("main.c", "faces.c", "fluxes.c").forEach(file -> words.add("src/test/c/outside/" + file));
            words.add("-lm");
            Process cc = new ProcessBuilder(words).redirectErrorStream(true).start();
            String said = new String(cc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (cc.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(said);
            }
            return program;
        } catch (IOException e) {
            throw new UncheckedIOException("these tests need a C compiler named cc", e);
        }
    }
}
