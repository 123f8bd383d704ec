package drvverify.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.CellValues;
import drvverify.io.SchemeText;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Steps that put a scheme together from parts, and that say whether it breaks down. */
@API(status = INTERNAL)
public final class SchemeSteps {
    private static final Pattern PRESENT_SCHEME =
            Pattern.compile("it|the (?:scheme|run|solve|solver|computation|baseline)");

    private final World world;
    private final SetupSteps setup;
    private final SolverSteps solver;
    private final ClaimSteps claims;

    public SchemeSteps(World world, SetupSteps setup, SolverSteps solver, ClaimSteps claims) {
        this.solver = solver;
        this.world = world;
        this.setup = setup;
        this.claims = claims;
    }

    @Sentence(
            form = "the NAME scheme with PARTS | the NAME flux | limiter | integrator",
            meaning = "a scheme from parts; those named with a scheme go with it, and one in a step of its own stands",
            example = "Given the MUSCL scheme with the van Leer limiter and Roe's flux")
    @Given(
            "^(?!the \\S+ scheme$|the (?:reading that|report plots|method without) |.*(?: set to | (?:is|are|match|matches|equals|should|must|stays|remains|lies|exceeds|does|never|decreases|increases|falls|rises|grows|converges|varies|differs|agrees|vanishes)\\b|[<>=≤≥≈]| problem\\b| down\\b| up\\b| reaches ))((?:the |an? |no |forward |(?=\\p{Lu}))(?:[\\w'\u2019-]+ ){0,3}(?:scheme|(?<=s )method|(?<=(?:MUSCL|muscl|WENO5|weno5) )reconstruction|flux|Riemann solver|limiter|integrator|time (?:stepping|integration))(?:,? (?:with|without|and|using) .+|, .+)?)$")
    public void scheme(String text) {
        choices(text).forEach(world::choose);
    }

    /** One choice for a scheme with its parts, or else one for each part. */
    static List<Choices.Choice> choices(String text) {
        SchemeText.Named named = SchemeText.schemeOrParts(text);
        return named.scheme().isPresent()
                ? List.of(Choices.Choice.of(Setting.SCHEME, named.toString()))
                : named.parts().stream()
                        .map(part -> Choices.Choice.of(Setting.named(part.kind()), part.toString()))
                        .toList();
    }

    @Sentence(
            form = "point values | cell averages",
            meaning = "what the cells hold: the initial data, and the exact values that errors are taken from",
            example = "Given cell averages")
    @Given(
            "^(?:(?:initial data (?:and errors )?|errors )(?:as|in|against|from) )?(point values|cell averages)$|^(cell-averaged) initial (?:data|conditions?)$")
    public void cellValues(@Nullable String kind, @Nullable String averaged) {
        setup.set("cell values", kind != null ? kind : CellValues.CELL_AVERAGES.toString());
    }

    @Sentence(
            form = "a time step proportional to dx^P | a time step of C dx^P",
            meaning = "the CFL number times dx^P over the largest |u| + c; or steps of exactly that size",
            example = "Given a time step proportional to dx^(5/3)")
    @Given("^(?:(?:(?:an?|the) time step|dt) (?:is )?(proportional to .+)|an? time step of ((?:[A-Za-z]|\\S+ ).*))$")
    public void timeStep(@Nullable String proportional, @Nullable String exact) {
        setup.set("time step", Objects.requireNonNull(proportional != null ? proportional : exact));
    }

    @Sentence(
            form = "the scheme | SCHEME | PART breaks down | does not break down [on PROBLEM]",
            meaning =
                    "whether the solve reaches the final time; a scheme, part or problem that is named here is chosen too",
            example = "Then Roe's flux breaks down on Toro 123")
    @Then(
            "^(we cannot confirm that |instead )?(?!this |for |the reading that )([^\":]+?) (breaks down|blows up|does not break down|does not blow up|never breaks down|reaches the final time)(?: on (?:the )?(.+?)(?: problem)?)?$")
    public void breakdown(@Nullable String stance, String scheme, String outcome, @Nullable String problem) {
        if (problem != null && problem.endsWith(" cells")) {
            throw new BadInputException("give the grid a step of its own before this one, as in: Given "
                    + problem.replaceFirst(".* (?=\\S+ cells$)", ""));
        }
        if (problem != null) {
            setup.problem(problem);
        }
        if (scheme.matches("my (?:own )?(?:solver|code)")) {
            solver.mySolver();
        } else if (!PRESENT_SCHEME.matcher(scheme).matches()) {
            scheme(scheme);
        }
        claims.state(Stance.of(stance), "scheme " + outcome);
    }

    /** Whether a text that fits one of these steps names only schemes and parts that we have, as prose would not. */
    static boolean namesAScheme(String step) {
        String scheme = step.replaceFirst("^(?:we cannot confirm that|instead) ", "")
                .replaceFirst(" (?:(?:does not |never )?(?:breaks? down|blows? up)|reaches the final time).*", "");
        return PRESENT_SCHEME.matcher(scheme).matches() || SchemeText.isSchemeOrParts(scheme);
    }
}
