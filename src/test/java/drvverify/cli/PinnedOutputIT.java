package drvverify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import drvverify.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** While the code is reorganised, each command prints the text and the JSON that release 1.1.0 printed. */
class PinnedOutputIT {
    private static final Path WRITTEN = Release.V1_1_0.folder().resolve("written");

    @TempDir
    Path folder;

    @Test
    void nothingMoves() throws IOException {
        List<String> commands = Files.readAllLines(WRITTEN.resolve("commands.txt"));
        for (int i = 0; i < commands.size(); i++) {
            String text = ReleasedFilesIT.run(commands.get(i), WRITTEN, folder.resolve("text"))
                    .out();
            String json = ReleasedFilesIT.run(commands.get(i) + " --json", WRITTEN, folder.resolve("json"))
                    .out();

            assertThat(steady(text)).isEqualTo(steady(Files.readString(WRITTEN.resolve((i + 1) + ".txt"))));
            assertThat(tree(json)).isEqualTo(tree(Files.readString(WRITTEN.resolve((i + 1) + ".json"))));
        }
    }

    private JsonNode tree(String json) throws IOException {
        ObjectNode tree = (ObjectNode) new ObjectMapper().readTree(steady(json));
        return tree.remove(List.of("solveSeconds", "path", "environment"));
    }

    /** Without what depends on the machine. */
    private String steady(String text) {
        return text.replace(WRITTEN + "/", "written/")
                .replaceAll(Pattern.quote(folder + "/") + "(text|json)/", "out/")
                .replaceAll("on the \\w+ path: (\\d+) steps in \\S+ s", "$1");
    }
}
