package drvverify.audit.external;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** A command as one line of text. Only quotes are special: nothing is expanded, and a backslash is itself. */
@API(status = INTERNAL)
public final class CommandWords {
    private CommandWords() {}

    public static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = null;
        char quote = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (quote == 0 && Character.isWhitespace(c)) {
                Optional.ofNullable(word).map(String::valueOf).ifPresent(words::add);
                word = null;
                continue;
            }
            word = word == null ? new StringBuilder() : word;
            if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
                quote = quote == 0 ? c : 0;
            } else {
                word.append(c);
            }
        }
        if (quote != 0) {
            throw new BadInputException("the solver's command has a " + quote + " that is never closed");
        }
        Optional.ofNullable(word).map(String::valueOf).ifPresent(words::add);
        if (words.isEmpty()) {
            throw new BadInputException("the solver's command is empty");
        }
        return words;
    }

    /** The words as one line that can be pasted into a POSIX shell. */
    public static String join(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
