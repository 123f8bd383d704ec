package drvverify.diagnosis.given;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Boundary;
import drvverify.gas.Conserved;
import drvverify.gas.Domain;
import drvverify.gas.InitialData;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Region;
import drvverify.gas.State;
import drvverify.measure.MeasuredFronts;
import drvverify.measure.Surroundings;
import drvverify.measure.Yardstick;
import drvverify.reference.Front;
import drvverify.reference.Reference;
import drvverify.riemann.Side;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** What the measures need to know of a problem, which they never see whole. */
@API(status = INTERNAL)
public final class ProblemSurroundings {
    /** The variation of a formula is summed over this many points. */
    private static final int POINTS = 256;

    private ProblemSurroundings() {}

    public static Surroundings of(Observed data, Problem problem, Reference reference) {
        Mesh mesh = data.mesh();
        boolean keepsSmearing = !problem.domain().isOpen()
                || reference.fronts().stream()
                        .anyMatch(front -> front.kind() == Front.Kind.CONTACT
                                && MeasuredFronts.isVisible(front)
                                && front.from() > mesh.start()
                                && front.from() < mesh.end());
        return reference
                .singleFan()
                .map(fan -> Surroundings.of(fan, mesh))
                .map(open -> new Surroundings(
                        open.left(), open.right(), open.seams(), open.initialJumps(), keepsSmearing, data.held()))
                .orElseGet(() -> {
                    List<Surroundings.Seam> seams = seams(problem);
                    return new Surroundings(
                            end(Side.LEFT, data, problem),
                            end(Side.RIGHT, data, problem),
                            seams,
                            variation(problem, seams),
                            keepsSmearing,
                            data.held());
                });
    }

    /** Where the snapshot stops short of the domain, anything can cross its end. */
    private static Surroundings.End end(Side side, Observed data, Problem problem) {
        Domain domain = problem.domain();
        boolean reached = domain.isPeriodic()
                ? data.reaches(Side.LEFT, domain) && data.reaches(Side.RIGHT, domain)
                : data.reaches(side, domain);
        Boundary boundary = side == Side.LEFT ? domain.left() : domain.right();
        return new Surroundings.End(reached ? boundary : Boundary.TRANSMISSIVE, x -> initialAt(problem, x));
    }

    public static State initialAt(Problem problem, double x) {
        return problem.initial()
                .at(Math.max(problem.domain().start(), Math.min(problem.domain().end(), x)));
    }

    private static List<Surroundings.Seam> seams(Problem problem) {
        List<Region> regions = problem.initial().regions();
        List<Double> interfaces = problem.initial().interfaces();
        return IntStream.range(0, interfaces.size())
                .mapToObj(i -> {
                    double x = interfaces.get(i);
                    Conserved jump = problem.left()
                            .conserved(regions.get(i).at(x))
                            .minus(problem.right().conserved(regions.get(i + 1).at(x)));
                    return new Surroundings.Seam(
                            x, jump.times(problem.domain().geometry().area(x)));
                })
                .toList();
    }

    private static Conserved variation(Problem problem, List<Surroundings.Seam> seams) {
        Conserved sum = seams.stream().map(seam -> seam.perShift().abs()).reduce(Conserved.ZERO, Conserved::plus);
        InitialData initial = problem.initial();
        double step = problem.domain().length() / POINTS;
        for (int i = 1; i < POINTS; i++) {
            double x = problem.domain().start() + i * step;
            if (initial.regionAt(x - step / 2) == initial.regionAt(x + step / 2)) {
                sum = sum.plus(Yardstick.slightJump(problem.left(), initial.at(x - step / 2), initial.at(x + step / 2))
                        .times(problem.domain().geometry().area(x)));
            }
        }
        return sum;
    }
}
