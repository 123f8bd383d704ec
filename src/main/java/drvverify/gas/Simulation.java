package drvverify.gas;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Optional;
import org.apiguardian.api.API;

/** A problem with the resolution and the CFL number to solve it at. A {@link ShockTube} is one kind. */
@API(status = INTERNAL)
public record Simulation(Problem problem, int cells, double cfl, CellValues values) {
    public Simulation {
        Require.whole("cells", cells, ShockTube.MIN_CELLS, ShockTube.MAX_CELLS);
        Require.positive("CFL", cfl);
    }

    public Simulation(Problem problem, int cells, double cfl) {
        this(problem, cells, cfl, CellValues.POINT_VALUES);
    }

    /** The tube between the paper's fixed end cells. */
    public static Simulation of(ShockTube tube) {
        Domain domain = Domain.of(tube.start(), tube.end(), Boundary.FIXED);
        return new Simulation(Problem.of(tube.problem(), domain), tube.cells(), tube.cfl());
    }

    /** Present for a Riemann problem of one ideal gas between open ends. */
    public Optional<ShockTube> tube() {
        Domain domain = problem.domain();
        return problem.riemann()
                .filter(riemann -> domain.isOpen())
                .map(riemann -> new ShockTube(riemann, domain.start(), domain.end(), cells, cfl));
    }

    public Mesh mesh() {
        return problem.domain().mesh(cells);
    }

    public Simulation with(Problem other) {
        return new Simulation(other, cells, cfl, values);
    }

    public Simulation on(int otherCells) {
        return new Simulation(problem, otherCells, cfl, values);
    }

    public Simulation with(CellValues other) {
        return new Simulation(problem, cells, cfl, other);
    }

    public boolean isAveraged() {
        return values == CellValues.CELL_AVERAGES;
    }

    public Profile initialProfile() {
        Mesh mesh = mesh();
        return isAveraged() ? Profile.of(mesh, i -> problem.initialAverage(mesh, i)) : problem.initialProfile(mesh);
    }
}
