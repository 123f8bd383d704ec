package drvverify.study.quantity;

import drvverify.study.BurgersLayer;
import drvverify.study.GivenResult;
import drvverify.study.ModelSpikes;
import drvverify.study.SmoothFlows;
import drvverify.theory.FlowJet;
import java.util.function.ToDoubleFunction;

/** What a scenario can ask of the small experiments behind the paper's lemmas, and of results from elsewhere. */
final class ExperimentQuantities {
    private ExperimentQuantities() {}

    static QuantityTable ofGivenResults() {
        Facet<GivenResult> given = Facet.of(GivenResult.class);
        QuantityTable table = new QuantityTable("given results", given);
        table.declare(given, Nature.FLOW_VALUE, "on each grid, as given").number("result", GivenResult::result);
        return table;
    }

    static QuantityTable ofBurgersLayer() {
        Facet<BurgersLayer> layer = Facet.of(BurgersLayer.class);
        QuantityTable table = new QuantityTable("a Burgers layer", layer);
        table.declare(layer, Nature.FLOW_VALUE, "the integral of u_x at the end")
                .number("spike mass", it -> it.shock().spikeMass());
        table.declare(layer, Nature.FLOW_VALUE, "the mean speed of the centre of mass of u_x")
                .number("centre-of-mass speed", it -> it.shock().centreOfMassSpeed());
        table.declare(layer, Nature.NUMBER, "the peak of |u_x| at the end over that at the start")
                .number("steepening factor", it -> it.shock().steepening());
        return table;
    }

    static QuantityTable ofSmoothFlows() {
        QuantityTable table = new QuantityTable("random smooth flows", Facet.of(SmoothFlows.class));
        residual(table, "symmetric form", "equations 3.1", FlowJet::symmetricForm);
        residual(table, "eigenvector", "L A = diag(lambda) L", FlowJet::eigenvectors);
        residual(table, "projection", "(w, z, s) DRVs = L q_x", FlowJet::projection);
        residual(table, "conservative form", "equations 3.4", jet -> jet.conservativeForm(1));
        residual(
                table,
                "sourceless form",
                "equations 3.4 without their source: a control that must not vanish",
                jet -> jet.conservativeForm(0));
        residual(table, "source form", "the two forms of the source term", FlowJet::sourceForms);
        residual(table, "algebraic form", "Lemma 3.3", FlowJet::algebraicForm);
        return table;
    }

    static QuantityTable ofModelSpikes() {
        Facet<ModelSpikes> spikes = Facet.of(ModelSpikes.class);
        QuantityTable table = new QuantityTable("model spikes", spikes);
        table.declare(
                        spikes,
                        Nature.CELL_ERROR,
                        "the largest distance, in cells, between the centre of mass and the true position")
                .number("localization error", model -> model.spikes().worstError());
        return table;
    }

    private static void residual(
            QuantityTable table, String name, String identity, ToDoubleFunction<FlowJet> residual) {
        table.declare(
                        Facet.of(SmoothFlows.class),
                        Nature.RELATIVE_ERROR,
                        "the largest imbalance, over the sum of the sizes of its terms, of " + identity)
                .number(name + " residual", flows -> flows.worst(residual));
    }
}
