package drvverify.diagnosis.given;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Geometry;
import drvverify.gas.IdealGas;
import drvverify.gas.Interval;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Region;
import drvverify.io.ProblemDraft;
import drvverify.io.SolverOutput;
import drvverify.riemann.Side;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Turns what a user has said, and what a file says of itself, into the problem that a snapshot is held against. */
@API(status = INTERNAL)
public record PremiseFromFile(SolverOutput output, Observed data, ProblemDraft draft) {
    /** Nodes and ghost zones take a file a few cells past its domain, and so past an interface that lies on its end. */
    private static final double MARGIN_CELLS = 5;

    private static final double MOST_MARGIN = 0.1;

    public Premise premise() {
        Mesh mesh = data.mesh();
        statedInterface().filter(x -> x <= mesh.start() || x >= mesh.end()).ifPresent(x -> {
            throw new BadInputException("the interface " + Digits.exact(x) + " is outside the domain of "
                    + output.name() + ", [" + Digits.of(mesh.start(), 6) + ", " + Digits.of(mesh.end(), 6) + "]");
        });
        Set<Side> endsFromData = draft.isTwoStates()
                ? absent(Map.of(Side.LEFT, draft.knownState(Side.LEFT), Side.RIGHT, draft.knownState(Side.RIGHT)))
                : Set.of();
        if (!endsFromData.isEmpty() && !output.held().isAll()) {
            throw new BadInputException(
                    output.name() + " has no " + output.held().lacking().get(0)
                            + ", so the states cannot be taken from its ends; name a problem, or give both states");
        }
        Problem problem = withStandIns(endsFromData);
        if (output.isFromEnergy() && problem.idealGas().isEmpty()) {
            throw new BadInputException(output.name()
                    + " holds an energy and no pressure, which is enough only for one ideal gas; write the pressure");
        }
        Set<Unknown> missing =
                absent(Map.of(Unknown.TIME, time(), Unknown.INTERFACE, interfaceAt(), Unknown.GAMMA, draft.knownGas()));
        boolean canFit = draft.isTwoStates() && problem.domain().geometry() == Geometry.PLANAR;
        if (!canFit && missing.contains(Unknown.TIME)) {
            throw new BadInputException(output.name()
                    + " gives no time, and only that of two constant states in a plane can be fitted; state it");
        }
        missing.removeIf(unknown -> !canFit || !Unknown.in(problem).contains(unknown));
        return new Premise(problem, missing, endsFromData, draft.name().map(name -> name(name, problem, missing)));
    }

    private Problem withStandIns(Set<Side> endsFromData) {
        Mesh mesh = data.mesh();
        ProblemDraft full = draft.copy().time(time().orElse(1.0));
        endsFromData.forEach(side ->
                full.outermost(side, Region.of(data.end(side, draft.knownGas().orElse(IdealGas.AIR)))));
        if (draft.isTwoStates()) {
            boolean radial = draft.geometry() != Geometry.PLANAR;
            Problem tube = full.interfaceAt(interfaceAt().orElse(0.5 * (mesh.start() + mesh.end())))
                    .copy()
                    .domain(radial ? Math.max(0, mesh.start()) : mesh.start(), mesh.end())
                    .problem();
            if (tube.domain().isOpen() && !radial) {
                return tube;
            }
        }
        Interval extent = FileDomain.of(mesh, draft);
        movedInterfaces().ifPresent(full::interfaces);
        try {
            return full.domain(extent.start(), extent.end()).problem();
        } catch (BadInputException e) {
            throw e.at(draft.name().orElse("the problem") + " on the domain of " + output.name());
        }
    }

    private Premise.Name name(String name, Problem problem, Set<Unknown> missing) {
        Optional<Double> ownTime = draft.statedTime().or(this::timeInFile);
        Set<Unknown> values = absent(Map.of(
                Unknown.TIME,
                ownTime,
                Unknown.INTERFACE,
                statedInterface(),
                Unknown.GAMMA,
                draft.statedGas(),
                Unknown.ENERGY,
                draft.statedEnergy()));
        values.removeAll(missing);
        values.retainAll(Unknown.in(problem));
        return new Premise.Name(name, values, !draft.hasOwnStates());
    }

    private static <K> Set<K> absent(Map<K, Optional<?>> values) {
        return values.entrySet().stream()
                .filter(entry -> entry.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether the name's interface is not inside the file, which must then be of the same states in another set-up. */
    public boolean isSetUpDifferently() {
        Mesh mesh = data.mesh();
        DoubleUnaryOperator margin = width -> Math.min(MARGIN_CELLS * width, MOST_MARGIN * mesh.length());
        return draft.isTwoStates()
                && (statedInterface().isEmpty() || draft.statedDomain().isEmpty())
                && namedInterface()
                        .filter(x -> x < mesh.start() + margin.applyAsDouble(mesh.width(0))
                                || x > mesh.end() - margin.applyAsDouble(mesh.width(mesh.cells() - 1)))
                        .isPresent();
    }

    /** Interfaces that cannot be fitted go along with the name's domain, if the file has that domain in another place. */
    public Optional<List<Double>> movedInterfaces() {
        Interval extent = FileDomain.of(data.mesh(), draft);
        List<Double> named = draft.knownInterfaces()
                .filter(any -> draft.statedInterfaces().isEmpty())
                .orElse(List.of());
        return draft.namedProblem()
                .map(Problem::domain)
                .filter(domain -> !draft.isTwoStates() && !named.isEmpty() && domain.start() != extent.start())
                .filter(domain -> Math.abs(extent.end() - extent.start() - domain.length())
                        < data.mesh().meanWidth())
                .map(domain -> named.stream()
                        .map(x -> x - domain.start() + extent.start())
                        .toList());
    }

    private Optional<Double> interfaceAt() {
        return statedInterface().or(() -> namedInterface().filter(x -> !isSetUpDifferently()));
    }

    /** An explicit time wins over the file's, and the file's over a named problem's. */
    private Optional<Double> time() {
        if (draft.statedTime().isEmpty() && output.time().orElse(1) <= 0) {
            throw new BadInputException(output.name() + ": the file gives the time "
                    + Digits.exact(output.time().getAsDouble()) + ", and only a later snapshot can be checked");
        }
        return draft.statedTime()
                .or(this::timeInFile)
                .or(() -> draft.namedTime().filter(time -> !isSetUpDifferently()));
    }

    public Optional<Double> timeInFile() {
        return output.time().stream().boxed().findFirst();
    }

    private Optional<Double> statedInterface() {
        return draft.statedInterfaces().flatMap(PremiseFromFile::only);
    }

    public Optional<Double> namedInterface() {
        return draft.namedProblem()
                .map(problem -> problem.initial().interfaces())
                .flatMap(PremiseFromFile::only);
    }

    private static Optional<Double> only(List<Double> positions) {
        return positions.stream().filter(x -> positions.size() == 1).findFirst();
    }
}
