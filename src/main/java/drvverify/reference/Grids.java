package drvverify.reference;

import drvverify.cache.Memo;
import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.InitialData;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.Simulation;
import drvverify.scheme.BreakdownException;
import drvverify.scheme.FiniteVolumeSolver;
import drvverify.scheme.Scheme;
import drvverify.scheme.SchemeSettings;
import drvverify.scheme.Solution;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** One problem's solutions by the robust scheme, each computed once and only when it is asked for. */
final class Grids {
    static final int MOST_CELLS = 25_600;

    /** Cell counts are multiples of this, so that round interfaces lie on faces of a grid and of its coarser ones. */
    static final int LEAST_CELLS = 400;

    /** Cells times steps of the finest grid. It is not a time, so that every machine takes the same grid. */
    private static final double BUDGET = 7e6;

    private static final double WORK_LIMIT = 4 * BUDGET;
    private static final double CFL = 0.5;
    private static final int PILOT_CELLS = 100;
    private static final SchemeSettings SCHEME = SchemeSettings.BASELINE.with(Scheme.ROBUST);
    private static final Memo<Problem, Grids> RECENT = new Memo<>(32);

    private final Problem problem;
    private final Optional<StoredGrids> stored;
    private final Memo<Integer, Profile> profiles = new Memo<>();
    private int finest;

    private Grids(Problem problem) {
        this.problem = problem;
        stored = StoredGrids.of(problem);
    }

    /** Throws {@link BadInputException} if our schemes cannot run the problem. */
    static Grids of(Problem problem) {
        try {
            FiniteVolumeSolver.requireSolvable(problem);
        } catch (BadInputException e) {
            String hint = problem.initial().energy() > 0 ? " (" + Sedov.CONDITIONS + ")" : "";
            throw e.at("no exact solution is known for these data, ends and time" + hint + ", and no fine grid can"
                    + " stand in for one");
        }
        return RECENT.get(problem, Grids::new);
    }

    Problem problem() {
        return problem;
    }

    synchronized Profile on(int cells) {
        return profiles.get(
                cells,
                key -> stored.flatMap(grids -> grids.on(cells))
                        .orElseGet(() -> solve(problem, cells, WORK_LIMIT).profile()));
    }

    /** The most cells that are stored, or that the budget allows. */
    synchronized int finest() {
        if (finest == 0) {
            finest = stored.map(StoredGrids::finest).orElseGet(this::affordable);
        }
        return finest;
    }

    /** Two small runs show how the steps grow with the cells: faster than in proportion where a hot spot sharpens. */
    private int affordable() {
        int cells = 2 * PILOT_CELLS;
        double coarseSteps = solve(problem, PILOT_CELLS, WORK_LIMIT / 16).steps();
        double steps = solve(problem, cells, WORK_LIMIT / 4).steps();
        double power = 1 + Math.max(1, Math.log(steps / coarseSteps) / Math.log(2));
        double most = Math.min(MOST_CELLS, cells * Math.pow(BUDGET / (cells * steps), 1 / power));
        return LEAST_CELLS * Math.max(1, (int) (most / LEAST_CELLS));
    }

    /** Gives up once cells times steps pass the limit. */
    static Solution solve(Problem problem, int cells, double workLimit) {
        Simulation simulation = new Simulation(problem, cells, CFL);
        int[] steps = {0};
        DoubleConsumer watch = progress -> {
            if ((double) ++steps[0] * cells > workLimit) {
                throw new BadInputException("there is no reference: no exact solution is known, and a fine grid would"
                        + " take too long; " + steps[0] + " steps on " + cells + " cells reach only t = "
                        + Digits.of(progress * problem.time(), 2) + " of " + Digits.exact(problem.time()));
            }
        };
        try {
            return FiniteVolumeSolver.fastest()
                    .resume(simulation, start(problem, simulation.mesh()), 0, SCHEME, watch)
                    .solution();
        } catch (BreakdownException e) {
            throw new BadInputException("there is no reference: on " + cells + " cells " + e.getMessage(), e);
        }
    }

    /** Point values, but for a cell that an interface cuts: its average puts the interface in its place on any mesh. */
    private static Profile start(Problem problem, Mesh mesh) {
        Profile points = problem.initialProfile(mesh);
        InitialData initial = problem.initial();
        double sliver = 1e-9 * mesh.meanWidth();
        return Profile.of(
                mesh,
                i -> initial.regionAt(mesh.edge(i) + sliver) == initial.regionAt(mesh.edge(i + 1) - sliver)
                        ? points.state(i)
                        : problem.initialAverage(mesh, i));
    }
}
