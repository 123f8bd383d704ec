package drvverify.drv;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.WaveFan;
import drvverify.riemann.Waves;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** Steps 2-7 of the paper's Algorithm 4.1. */
public class Reconstructor {
    private final DrvSettings settings;

    public Reconstructor(DrvSettings settings) {
        for (MethodPart part : MethodPart.values()) {
            if (settings.removed().contains(part) && !part.isIn(settings)) {
                throw new BadInputException("the " + settings.closure() + " closure with the " + settings.detector()
                        + " detector has no " + part + " to take away");
            }
        }
        this.settings = settings;
    }

    /** What the steps hold on the way to the reconstruction of a snapshot. */
    @API(status = INTERNAL)
    public final Stages stages(Snapshot snapshot) {
        return new Stages(snapshot, settings);
    }

    public final Reconstruction reconstruct(Snapshot snapshot) {
        return reconstruct(snapshot, constant -> {});
    }

    /** {@code read} hears of each constant as it is read. */
    @API(status = INTERNAL)
    public final Reconstruction reconstruct(Snapshot snapshot, Consumer<Constant> read) {
        Tuning tuning = new Tuning(settings, read);
        double floor = tuning.get(Constant.FLOOR);
        if (settings.closure() == Closure.CHECKED) {
            Fields fields = Fields.withoutUnits(snapshot.profile(), snapshot.gas(), floor);
            return CheckedClosure.reconstruct(snapshot, detect(fields, snapshot.mesh(), tuning));
        }
        Fields fields = Fields.of(snapshot.profile(), snapshot.gas(), floor);
        Waves detected = detect(fields, snapshot.mesh(), tuning);
        List<Integer> newtonSteps = new ArrayList<>();
        Waves tracked = detected;
        while (true) {
            Pass pass = close(snapshot, new Plateaus(fields, snapshot.mesh(), tracked, tuning), tracked, tuning);
            newtonSteps.add(pass.newtonSteps());
            WaveFan fan = pass.fan();
            if (fan == null) {
                return new Reconstruction(
                        snapshot.profile(), detected, Optional.empty(), pass.reasons(), newtonSteps, pass.residual());
            }
            SelfSimilarSolution solution = snapshot.place(fan);
            if (newtonSteps.size() == tuning.count(Constant.PASSES)) {
                Profile sharp = Rebuilder.rebuild(solution, snapshot.mesh(), floor);
                return new Reconstruction(
                        sharp, detected, Optional.of(solution), pass.reasons(), newtonSteps, pass.residual());
            }
            tracked = solution.waves();
        }
    }

    private Waves detect(Fields fields, Mesh mesh, Tuning tuning) {
        if (!tuning.has(MethodPart.DRV_STAGE)) {
            return new Waves(mesh.start(), mesh.start(), 0.5 * (mesh.start() + mesh.end()), mesh.end(), mesh.end());
        }
        Surrogates drvs = surrogates(fields);
        UnaryOperator<double[]> filter = GaussianFilter.of(fields, tuning);
        Waves indices = switch (settings.detector()) {
            case ONE_SIDED -> OneSidedDetector.detect(fields, drvs, filter, tuning);
            case TWO_SIDED -> TwoSidedDetector.detect(fields, drvs, filter, tuning);
            case FITTED -> FittedDetector.detect(fields, drvs, filter, tuning);
        };
        return Waves.of(wave -> mesh.start() + (indices.at(wave) + 0.5) * mesh.meanWidth());
    }

    Surrogates surrogates(Fields fields) {
        return Surrogates.of(fields, settings.chainRuleEntropy());
    }

    Pass close(Snapshot snapshot, Plateaus plateaus, Waves tracked, Tuning tuning) {
        return switch (settings.closure()) {
            case ONE_STEP -> NewtonClosures.oneStep(snapshot.gas(), plateaus, tuning);
            case EXACT -> NewtonClosures.exact(snapshot, plateaus, tracked, tuning);
            case ADAPTIVE -> NewtonClosures.adaptive(snapshot.gas(), plateaus, tuning);
            case CHECKED -> throw new IllegalStateException("the checked closure has no passes");
        };
    }
}
