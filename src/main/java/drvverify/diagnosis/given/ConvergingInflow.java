package drvverify.diagnosis.given;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Domain;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.State;
import drvverify.reference.References;
import org.apiguardian.api.API;

/**
 * Gas that streams toward an axis or a centre grows denser at the outer end too. Most codes do not feed it so, but copy
 * the end cell or hold it fixed. What has come in since is then wrong, through no fault of the scheme, and is left out.
 */
@API(status = INTERNAL)
public final class ConvergingInflow {
    /** The edge of what has come in is smeared over about this many roots of the cells that it has crossed. */
    private static final double SMEAR = 2;

    /** Fewer cells than this are too few to judge. */
    private static final int LEAST_CELLS = 16;

    private ConvergingInflow() {}

    /** The part of the snapshot that its outer end cannot have spoilt. */
    public static Observed leaveOut(Observed data, Problem problem) {
        if (!isStarved(data, problem)) {
            return data;
        }
        Mesh mesh = data.mesh();
        double journey = journey(problem);
        double reach = mesh.end() - journey - SMEAR * Math.sqrt(journey * mesh.width(mesh.cells() - 1));
        boolean holdsShock = References.exact(problem).stream()
                .flatMap(exact -> exact.fronts().stream())
                .anyMatch(shock -> shock.to() < reach);
        int cells = mesh.firstFrom(reach);
        return !holdsShock || cells < LEAST_CELLS ? data : data.firstCells(cells);
    }

    /** Whether the outer end has the density of a cell that was copied or held, and not that of the exact stream. */
    public static boolean isStarved(Observed data, Problem problem) {
        Domain domain = problem.domain();
        Mesh mesh = data.mesh();
        State stream = problem.initial().at(domain.end());
        int curvatures = domain.geometry().dimensions() - 1;
        if (curvatures == 0 || stream.velocity() >= 0 || !domain.right().isOpen()) {
            return false;
        }
        double crossed = journey(problem) / mesh.end();
        double found = data.stored().last().density() / stream.density();
        return Math.abs(found - Math.pow(1 + crossed, curvatures))
                >= Math.min(Math.abs(found - 1), Math.abs(found - Math.exp(curvatures * crossed)));
    }

    private static double journey(Problem problem) {
        return -problem.initial().at(problem.domain().end()).velocity() * problem.time();
    }
}
