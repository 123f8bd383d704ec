package drvverify.report.page;

import static drvverify.report.page.Html.tag;
import static drvverify.report.page.Html.when;

import drvverify.report.Claim;
import drvverify.report.Judgement;
import drvverify.report.PaperPlaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The paper's figures in their order, which are the plots of scenarios tagged {@code @figure-N}; then all other plots. */
final class FiguresView {
    private static final String TAG = "@figure-";
    private static final Html INTRODUCTION =
            tag("p", "Each is drawn from our own runs, with the set-up of the paper's figure.");

    private final Contents contents;
    private final Map<String, List<Claim>> figures = new TreeMap<>(PaperPlaces.ORDER);
    private final List<Claim> others = new ArrayList<>();

    FiguresView(Contents contents) {
        this.contents = contents;
        for (Claim claim : contents.claims()) {
            if (!claim.evidence().drawings().isEmpty()) {
                claim.tags().stream()
                        .filter(tag -> tag.startsWith(TAG) && claim.owner() == contents.leader())
                        .reduce((inherited, own) -> own)
                        .map(tag -> figures.computeIfAbsent(tag.substring(1), name -> new ArrayList<>()))
                        .orElse(others)
                        .add(claim);
            }
        }
    }

    Html html() {
        return when(
                !figures.isEmpty() || !others.isEmpty(),
                Html.of(
                        tag("h1", "Figures"),
                        when(!figures.isEmpty(), INTRODUCTION),
                        Html.index("#figures/", figures.keySet()),
                        numbered("h2"),
                        when(!figures.isEmpty() && !others.isEmpty(), tag("h2", "Other plots")),
                        plots(others)));
    }

    /** For the review: the paper's figures or, if no scenario is tagged as one, the plots that no finding shows. */
    Html section() {
        List<Claim> rest = others.stream()
                .filter(claim -> claim.owner() == contents.leader()
                        && contents.statement(claim).filter(contents::isFinding).isEmpty())
                .toList();
        return figures.isEmpty() ? when(!rest.isEmpty(), plots(rest)) : Html.of(INTRODUCTION, numbered("h3"));
    }

    /** The first plot of a statement, unless it is among the paper's figures. */
    Html firstOf(Judgement statement) {
        return Html.of(
                statement.deciding().stream().filter(others::contains).limit(1).map(claim -> plots(List.of(claim))));
    }

    private Stream<Html> numbered(String heading) {
        return figures.entrySet().stream()
                .map(figure -> Html.of(
                        tag(heading, PaperPlaces.title(figure.getKey())).with("id", figure.getKey()),
                        plots(figure.getValue())));
    }

    private Html plots(List<Claim> claims) {
        return tag(
                "div.plots",
                claims.stream()
                        .flatMap(claim -> claim.evidence().drawings().stream()
                                .map(figure -> tag(
                                        figure.panels().size() == 1 ? "figure.single" : "figure",
                                        contents.image(figure),
                                        tag(
                                                "figcaption",
                                                contents.link(claim, claim.name()),
                                                ". ",
                                                when(
                                                        contents.mark(claim) != Mark.CONFIRMED,
                                                        contents.mark(claim).badge()))))));
    }
}
