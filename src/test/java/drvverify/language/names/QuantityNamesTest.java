package drvverify.language.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import drvverify.drv.Closure;
import drvverify.drv.DrvSettings;
import drvverify.io.ExpectedValues;
import drvverify.io.Problems;
import drvverify.scheme.Scheme;
import drvverify.steps.Statement;
import drvverify.study.Lab;
import drvverify.study.Method;
import drvverify.study.ProblemSpec;
import drvverify.study.Quantities;
import drvverify.study.Run;
import drvverify.study.Subject;
import drvverify.study.Value;
import drvverify.study.quantity.Catalogue;
import drvverify.study.quantity.Quantity;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityNamesTest {
    /** A new quantity whose words are those of another could not be told from it. */
    @Test
    void noTwoQuantitiesHaveTheSameWords() {
        Map<List<String>, Set<Quantity>> byWords = Catalogue.spellings().entrySet().stream()
                .filter(entry -> entry.getValue().isListed())
                .collect(Collectors.groupingBy(
                        entry -> NameWords.words(entry.getKey()),
                        Collectors.mapping(Map.Entry::getValue, Collectors.toSet())));

        assertThat(byWords.values())
                .hasSizeGreaterThan(1000)
                .filteredOn(namesakes -> namesakes.size() > 1)
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "L1 error of the computed density, baseline density L1 error",
        "exact star pressure, star pressure",
        "peak of the exact density for x > 0, maximum exact density for x > 0",
        "location of the exact shock front, exact shock position"
    })
    void anyWordingFindsTheListedName(String written, String listed) {
        assertThat(QuantityNames.resolve(written).name()).isEqualTo(listed);
    }

    @Test
    void theReleasedWaysInReachTheCatalogue() {
        Run run = new Lab()
                .run(
                        new ProblemSpec()
                                .named(Problems.bundled().named("sod"))
                                .cells(50)
                                .tube(),
                        Method.of(Scheme.WENO5, DrvSettings.of(Closure.CHECKED), false));

        assertThat(run.measure("width of the cell")).isEqualTo(new Value.Amount(0.02));
        assertThatThrownBy(() -> run.measure("star presure")).hasMessageContaining("did you mean \"star pressure\"?");
        assertThat(Quantities.all().get(0).namesByMeaning())
                .containsEntry("time steps of the scheme", List.of("step count"));
    }

    @Test
    void aLibraryUsersOwnSubjectIsAskedByName() {
        Subject own = name -> new Value.Amount(name.equals("enstrophy") ? 3 : -2);

        assertThat(Statement.parse("enstrophy is 3", ExpectedValues.bundled(), Map.of())
                        .holdsFor(own))
                .isTrue();
        assertThat(Statement.parse("mass defect is below 1", ExpectedValues.bundled(), Map.of())
                        .holdsFor(own))
                .isFalse();
    }
}
