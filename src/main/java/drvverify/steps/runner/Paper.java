package drvverify.steps.runner;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.io.Names;
import drvverify.io.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** A folder of claims about another paper, which names that paper in a file beside {@code features}. */
@API(status = INTERNAL)
public record Paper(Path folder) {
    public static final String FILE = "paper.properties";

    /** The nearest at or above the path. */
    static Optional<Paper> around(Path path) {
        for (Path folder = path.toAbsolutePath().normalize(); folder != null; folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve(FILE))) {
                Path here = Path.of("").toAbsolutePath();
                return Optional.of(new Paper(folder.startsWith(here) ? here.relativize(folder) : folder));
            }
        }
        return Optional.empty();
    }

    /** A value is the rest of its line as it stands, in quotes or not: Java's own reader would eat the backslashes of a TeX title. */
    String heading() {
        Path file = folder.resolve(FILE);
        List<String> lines = TextFile.read(file).lines().map(String::strip).toList();
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
                String[] pair = lines.get(i).split("\\s*[=:]\\s*", 2);
                try {
                    values.put(
                            Names.choose("key", pair[0], List.of("title", "author")),
                            pair.length > 1 ? pair[1].replaceFirst("^\"([^\"]*)\"$", "$1") : "");
                } catch (BadInputException e) {
                    throw e.at(file + ":" + (i + 1));
                }
            }
        }
        String title = values.getOrDefault("title", "");
        String author = values.getOrDefault("author", "");
        if (title.isEmpty()) {
            throw new BadInputException(file + " gives no title; add a line such as: title = A New Scheme");
        }
        return author.isEmpty() ? title : author + ": " + title;
    }
}
