package drvverify.audit.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lets a command that was written for the working directory run in a folder of its own. */
final class Relocation {
    /** What comes before the value in "--table=eos.dat" or "job/table=eos.dat". */
    private static final Pattern KEY = Pattern.compile("[\\w./-]+=");

    private final SolverCommand command;
    private final Path folder;

    /** Makes the folders that the output's glob names, so that none of them is ever the user's own. */
    Relocation(SolverCommand command, Path folder) throws IOException {
        this.command = command;
        this.folder = folder;
        Files.createDirectories(
                folder.resolve(Outputs.fixedFolder(command.output().orElse(""))));
    }

    /** A bare name is looked for on the PATH, as a shell would. */
    String program(String word) {
        return path(word)
                .map(path -> isTemplate(path) || isBuilt(path) ? folder.resolve(path.getFileName()) : path)
                .filter(path -> path.getParent() != null)
                .map(path -> path.toAbsolutePath().toString().replace("/./", "/"))
                .orElse(word);
    }

    String argument(String word) throws IOException {
        Matcher key = KEY.matcher(word);
        int start = key.lookingAt() && path(word).filter(Files::exists).isEmpty() ? key.end() : 0;
        return word.substring(0, start) + value(word.substring(start));
    }

    private String value(String text) throws IOException {
        Path path = path(text).orElse(Path.of(""));
        if (isTemplate(path) || isBuilt(path)) {
            return String.valueOf(path.getFileName());
        }
        boolean isOutput = command.output()
                .filter(glob -> Outputs.matches(glob, path.normalize()))
                .isPresent();
        boolean isOwnFolder =
                !path.startsWith("..") && Files.isDirectory(folder.resolve(path).normalize());
        if (path.isAbsolute() || isOutput || isOwnFolder) {
            return text;
        }
        if (Files.exists(path) && (path.getParent() != null || text.contains("."))) {
            return path.toAbsolutePath() + (text.endsWith("/") ? "/" : "");
        }
        // A bare word may be an option's value that only happens to name a file, so it stays, and is linked.
        if (text.matches("\\w[\\w.-]*/?")) {
            String first = text.replaceFirst("[./].*", "");
            link(first + ".py");
            if (!text.contains(".") || Files.exists(Path.of(text.replace('.', '/') + ".py"))) {
                link(first);
            }
        }
        return text;
    }

    private void link(String name) throws IOException {
        Path link = folder.resolve(name);
        if (Files.exists(Path.of(name)) && !Files.exists(link, LinkOption.NOFOLLOW_LINKS)) {
            Files.createSymbolicLink(link, Path.of(name).toAbsolutePath());
        }
    }

    private boolean isTemplate(Path path) {
        return command.templates().stream()
                .anyMatch(template -> path.equals(template.getFileName())
                        || path.toAbsolutePath()
                                .normalize()
                                .equals(template.toAbsolutePath().normalize()));
    }

    /** Whether it is the program that the build makes, which must never be one of the user's own from an earlier build. */
    private boolean isBuilt(Path path) {
        Path own = path.normalize();
        boolean isProgram = command.words().get(0).equals("./" + own);
        return !command.build().isEmpty()
                && own.getParent() == null
                && !own.toString().isEmpty()
                && (isProgram || Files.isRegularFile(folder.resolve(own), LinkOption.NOFOLLOW_LINKS));
    }

    private static Optional<Path> path(String text) {
        try {
            return Optional.of(Path.of(text));
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }
}
