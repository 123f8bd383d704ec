package drvverify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Code written against a release still compiles and links. */
class ReleasedSignaturesTest {
    @ParameterizedTest
    @EnumSource(Release.class)
    void nothingReleasedIsRemovedOrChanged(Release release) throws IOException, ClassNotFoundException {
        Map<String, List<String>> released = release.signatures().stream()
                .collect(Collectors.groupingBy(line -> line.substring(0, line.indexOf(' '))));
        List<String> broken = new ArrayList<>();
        for (Map.Entry<String, List<String>> type : released.entrySet()) {
            List<String> present = PublicSignatures.of(type.getKey());
            List<String> callable =
                    present.stream().map(ReleasedSignaturesTest::asCalled).toList();
            type.getValue().stream()
                    .filter(line -> !callable.contains(asCalled(line)))
                    .forEach(line -> broken.add("gone: " + line));
            if (type.getValue().contains(type.getKey() + " interface")) {
                present.stream()
                        .filter(line ->
                                line.contains(" abstract ") && !type.getValue().contains(line))
                        .forEach(line -> broken.add("needs a default, for those who implement it: " + line));
            }
        }
        assertThat(released).hasSizeGreaterThan(90);
        assertThat(broken).isEmpty();
    }

    private static String asCalled(String line) {
        return line.replace(" abstract ", " ");
    }
}
