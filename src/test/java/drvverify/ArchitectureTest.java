package drvverify;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import drvverify.gas.InitialData;
import drvverify.gas.Problem;
import drvverify.gas.RiemannProblem;
import drvverify.gas.ShockTube;
import drvverify.gas.Simulation;
import drvverify.reference.References;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** From the bottom up. docs/contributing.md has the same map. */
    static final List<String> ORDER = List.of(
            "cache",
            "gas",
            "text",
            "riemann",
            "scheme.stepping",
            "scheme.limiter",
            "scheme.flux",
            "scheme.integrator",
            "scheme.robust",
            "scheme",
            "reference",
            "measure",
            "drv",
            "drv.groups",
            "formats.data",
            "formats.columns",
            "formats.line",
            "formats.table",
            "formats.vtk",
            "formats.array",
            "formats",
            "io",
            "diagnosis.given",
            "diagnosis.criteria",
            "diagnosis",
            "theory",
            "study.search",
            "study",
            "audit.external",
            "audit.bench",
            "study.quantity",
            "study.readings",
            "report.plot",
            "report.output",
            "report",
            "report.page",
            "language.names",
            "language",
            "steps.lint",
            "steps.runner",
            "steps",
            "audit",
            "cli");

    private static final Pattern OUR_TYPE = Pattern.compile("drvverify\\.[\\w.$]+");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("drvverify");

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        assertThat(PRODUCT.stream().map(ArchitectureTest::room).distinct()).containsExactlyInAnyOrderElementsOf(ORDER);
    }

    /** A sub-package counts as a package of its own, so this also forbids every cycle. */
    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        assertThat(PRODUCT.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use ->
                                ORDER.indexOf(room(use.getTargetClass())) > ORDER.indexOf(room(use.getOriginClass())))
                        .map(use -> use.getOriginClass().getName() + " uses "
                                + use.getTargetClass().getName())
                        .distinct())
                .isEmpty();
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    /** The mark stands in the package-info file, which also says what the package is for. */
    @Test
    void everyPackageIsNullMarked() {
        assertThat(ORDER)
                .allMatch(room -> PRODUCT.getPackage("drvverify." + room).isAnnotatedWith(NullMarked.class));
    }

    /** An internal type in a promised signature could never be changed. Those that are released stay. */
    @Test
    void noNewPromiseNamesAnInternalType() throws IOException, ClassNotFoundException {
        Set<String> released = Set.copyOf(Release.V1_1_0.signatures());
        List<String> leaks = new ArrayList<>();
        for (JavaClass type : PRODUCT.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .toList()) {
            for (String signature : PublicSignatures.promised(type.getName())) {
                for (Matcher named = OUR_TYPE.matcher(signature); named.find(); ) {
                    if (!released.contains(signature)
                            && PublicSignatures.isInternal(PublicSignatures.load(named.group()))) {
                        leaks.add(signature);
                    }
                }
            }
        }
        assertThat(leaks).as("mark these @API(status = INTERNAL)").isEmpty();
    }

    @Test
    void theReconstructionNeverSeesTheProblem() {
        noClasses()
                .that()
                .resideInAnyPackage("drvverify.drv..", "drvverify.measure")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(
                        RiemannProblem.class,
                        ShockTube.class,
                        Problem.class,
                        InitialData.class,
                        Simulation.class,
                        References.class)
                .check(PRODUCT);
    }

    private static String room(JavaClass type) {
        return type.getBaseComponentType().getPackageName().replaceFirst("^drvverify\\.", "");
    }
}
