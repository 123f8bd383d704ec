package drvverify.diagnosis.given;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.cache.Memo;
import drvverify.formats.line.RoundFlow;
import drvverify.gas.Domain;
import drvverify.gas.Geometry;
import drvverify.gas.IdealGas;
import drvverify.gas.InitialData;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.Region;
import drvverify.gas.State;
import drvverify.io.SolverOutput;
import drvverify.measure.Held;
import drvverify.reference.Reference;
import drvverify.riemann.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;

/**
 * A snapshot as the tests see it: on the cells that the solver had. Where the file holds energy and no pressure, its
 * pressure depends on gamma.
 */
@API(status = INTERNAL)
public final class Observed {
    /** For gamma = 2 the internal energy per volume is the pressure. */
    private static final IdealGas PLAIN = new IdealGas(2);

    /** The relative noise in a density that was stored with all its digits. */
    private static final double DOUBLE_PRECISION_NOISE = 1e-14;

    private final SolverOutput output;
    private final Profile stored;
    private final boolean resampled;
    private final Memo<Geometry, CumulativeTotals> totals = new Memo<>();

    private Observed(SolverOutput output, Profile stored, boolean resampled) {
        this.resampled = resampled;
        this.output = output;
        this.stored = stored;
    }

    public static Observed of(SolverOutput output) {
        Profile rows = output.profile(PLAIN);
        Observed asRead = new Observed(output, rows, false);
        return Resampling.undo(rows, asRead.rounding())
                .map(cells -> new Observed(output, cells, true))
                .orElse(asRead);
    }

    /** The most that storing may have done to a density. */
    public double rounding() {
        double highest = StatUtils.max(stored.densities());
        return Math.max(DOUBLE_PRECISION_NOISE * highest, output.precision().rounding(highest));
    }

    /** A value on a node at a wall or centre stands for half a cell. */
    public Observed within(Domain domain) {
        Mesh mesh = mesh();
        int last = mesh.cells() - 1;
        boolean onePeriod = domain.isPeriodic() && Math.abs(mesh.length() - domain.length()) < mesh.width(0) / 4;
        boolean cutLeft = !onePeriod && domain.start() - mesh.start() > mesh.width(0) / 4;
        boolean cutRight = !onePeriod && mesh.end() - domain.end() > mesh.width(last) / 4;
        if (!cutLeft && !cutRight) {
            return this;
        }
        double[] edges =
                IntStream.rangeClosed(0, mesh.cells()).mapToDouble(mesh::edge).toArray();
        double[] centres = mesh.centres();
        if (cutLeft) {
            edges[0] = domain.start();
            centres[0] = Math.max(centres[0], edges[0] + 1e-6 * (edges[1] - edges[0]));
        }
        if (cutRight) {
            edges[last + 1] = domain.end();
            centres[last] = Math.min(centres[last], edges[last + 1] - 1e-6 * (edges[last + 1] - edges[last]));
        }
        return new Observed(
                output,
                new Profile(Mesh.uneven(centres, edges), stored.densities(), stored.velocities(), stored.pressures()),
                resampled);
    }

    Observed firstCells(int cells) {
        Mesh mesh = mesh();
        double[] centres = Arrays.copyOf(mesh.centres(), cells);
        Mesh part = mesh.isUniform()
                ? Mesh.uniform(mesh.start(), mesh.edge(cells), centres)
                : Mesh.uneven(
                        centres,
                        IntStream.rangeClosed(0, cells).mapToDouble(mesh::edge).toArray());
        return new Observed(output, Profile.of(part, stored::state), resampled);
    }

    public Mesh mesh() {
        return stored.mesh();
    }

    public Held held() {
        return output.held();
    }

    public Optional<RoundFlow> round() {
        return output.round();
    }

    /** As {@link #totals}, with the variables that the snapshot lacks taken from a reference. */
    public CumulativeTotals totals(Reference reference) {
        return held().isAll()
                ? totals(reference.geometry())
                : new CumulativeTotals(
                        new Observed(output, held().completed(stored, reference.sample(mesh())), resampled),
                        reference.geometry());
    }

    public boolean isResampled() {
        return resampled;
    }

    /** Summed once, since every problem that is tried on the snapshot needs them. */
    public CumulativeTotals totals(Geometry geometry) {
        return totals.get(geometry, key -> new CumulativeTotals(this, key));
    }

    /** The profile with the pressure that it has for gamma = 2. */
    Profile stored() {
        return stored;
    }

    public Profile profile(IdealGas gas) {
        return output.isFromEnergy() ? Profile.of(mesh(), cell -> state(cell, gas)) : stored;
    }

    private State state(int cell, IdealGas gas) {
        State state = stored.state(cell);
        return new State(state.density(), state.velocity(), state.pressure() * pressureFactor(gas));
    }

    public State end(Side side, IdealGas gas) {
        return state(side == Side.LEFT ? 0 : mesh().cells() - 1, gas);
    }

    /** The pressure, over the pressure that the same data have for gamma = 2. */
    double pressureFactor(IdealGas gas) {
        return output.pressureFactor(gas);
    }

    /** Whether the snapshot goes as far as this end of a domain, and so is no part cut from its middle. */
    public boolean reaches(Side side, Domain domain) {
        Mesh mesh = mesh();
        return side == Side.LEFT
                ? mesh.start() - domain.start() < mesh.width(0)
                : domain.end() - mesh.end() < mesh.width(mesh.cells() - 1);
    }

    /** The problem with the snapshot's own states at the given ends. */
    public Problem withOwnEnds(Problem problem, Set<Side> sides) {
        if (sides.isEmpty()) {
            return problem;
        }
        InitialData initial = problem.initial();
        List<Region> regions = new ArrayList<>(initial.regions());
        for (Side side : sides) {
            regions.set(
                    side == Side.LEFT ? 0 : regions.size() - 1,
                    Region.of(held().completed(
                                    end(side, problem.left().gas()),
                                    ProblemSurroundings.initialAt(
                                            problem,
                                            side == Side.LEFT
                                                    ? problem.domain().start()
                                                    : problem.domain().end()))));
        }
        return problem.with(new InitialData(regions, initial.interfaces(), initial.energy()));
    }
}
