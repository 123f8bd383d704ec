package drvverify.cli;

import drvverify.gas.BadInputException;
import drvverify.io.Names;
import drvverify.report.output.Printout;
import drvverify.steps.Vocabulary;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Lists or searches the sentences, settings and quantities that a scenario can use.",
        footer = {"  drv-verify steps shock speed", "  drv-verify steps | less"})
final class StepsCommand implements Runnable {
    @Parameters(paramLabel = "WORD", description = "Show only the entries that have all these words.")
    private List<String> words = List.of();

    @Option(names = "--markdown", description = "The whole list as the page docs/steps.md.")
    private boolean markdown;

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        if (markdown && !words.isEmpty()) {
            throw new BadInputException("--markdown gives the whole list, and takes no word");
        }
        List<String> wanted = words.stream()
                .flatMap(word -> Stream.of(word.strip().split("\\s+")))
                .toList();
        String text = markdown ? Vocabulary.markdown() : Vocabulary.text(wanted);
        if (text.isEmpty()) {
            throw new BadInputException(
                    "no sentence, setting or quantity has \"" + String.join(" ", wanted) + "\"" + respelt(wanted));
        }
        console.print(new Printout().data("text", text).lines(text));
    }

    private static String respelt(List<String> wanted) {
        List<String> known = Stream.of(
                        Vocabulary.text().toLowerCase(Locale.ROOT).split("[^a-z0-9]+"))
                .distinct()
                .toList();
        List<String> mended = wanted.stream()
                .map(word -> Names.respelling(word, known).orElse(word))
                .toList();
        return Vocabulary.text(mended).isEmpty() ? "" : "; did you mean \"" + String.join(" ", mended) + "\"?";
    }
}
