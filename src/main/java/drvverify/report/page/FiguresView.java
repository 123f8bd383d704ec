package drvverify.report.page;

import static drvverify.report.page.Html.tag;
import static drvverify.report.page.Html.when;

import drvverify.report.Claim;
import drvverify.report.PaperPlaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The paper's figures in their order, which are the plots of scenarios tagged {@code @figure-N}; then all other plots. */
record FiguresView(Contents contents) {
    private static final String TAG = "@figure-";

    Html html() {
        Map<String, List<Claim>> figures = new TreeMap<>(PaperPlaces.ORDER);
        List<Claim> others = new ArrayList<>();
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
        return when(
                !figures.isEmpty() || !others.isEmpty(),
                Html.of(
                        tag("h1", "Figures"),
                        when(
                                !figures.isEmpty(),
                                tag("p", "Each is drawn from our own runs, with the set-up of the paper's figure.")),
                        Html.index("#figures/", figures.keySet()),
                        figures.entrySet().stream()
                                .map(figure -> Html.of(
                                        tag("h2", PaperPlaces.title(figure.getKey()))
                                                .with("id", figure.getKey()),
                                        plots(figure.getValue()))),
                        when(!figures.isEmpty() && !others.isEmpty(), tag("h2", "Other plots")),
                        plots(others)));
    }

    private Html plots(List<Claim> claims) {
        return tag(
                "div.plots",
                claims.stream()
                        .flatMap(claim -> claim.evidence().drawings().stream()
                                .map(figure -> tag(
                                        figure.panels().size() == 1 ? "figure.single" : "figure",
                                        Html.image(figure),
                                        tag(
                                                "figcaption",
                                                figure.title(),
                                                ". ",
                                                contents.link(claim, claim.name()),
                                                " ",
                                                contents.mark(claim).badge())))));
    }
}
