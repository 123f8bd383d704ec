package drvverify.audit.external;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Boundary;
import drvverify.gas.Simulation;
import drvverify.io.SolverOutput;
import java.util.List;
import org.apiguardian.api.API;

/** A solver that is known only by what it is told and what it writes. Safe to share between threads. */
@API(status = INTERNAL)
public interface Solver {
    /** Whether it can be told this. Otherwise it uses a value of its own. */
    boolean takes(Placeholder placeholder);

    default boolean takesDomain() {
        return takes(Placeholder.DOMAIN_LEFT) && takes(Placeholder.DOMAIN_RIGHT);
    }

    default boolean takesEnds() {
        return takes(Placeholder.BOUNDARY) || (takes(Placeholder.BOUNDARY_LEFT) && takes(Placeholder.BOUNDARY_RIGHT));
    }

    /** The kinds of end that it can be asked for, with transmissive ones first if it has them. */
    default List<Boundary> boundaries() {
        return SolverCommand.ALL_BOUNDARIES;
    }

    /** Throws {@link drvverify.scheme.BreakdownException} if it gives no usable result. */
    SolverOutput solve(Simulation simulation);

    /** A command line that repeats the run. */
    String commandFor(Simulation simulation);

    /** From now on, a run times out soon after the pace of the first run says that it should have ended. */
    default void shortenTimeout() {}
}
