package drvverify.report.plot;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.Reconstruction;
import drvverify.drv.groups.WaveGroups;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.reference.Front;
import drvverify.reference.SingleFan;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.study.Sharpened;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A reconstruction to be drawn. Its jumps lie between cell centres, so joining the cells' values would misplace them.
 *
 * @param fronts its own waves; none if they are not known, or if it fell back
 */
@API(status = INTERNAL)
public record SharpProfile(String name, Profile profile, List<Front> fronts) {
    public static SharpProfile of(String name, Sharpened sharpened) {
        return sharpened.groups().map(groups -> of(name, groups)).orElseGet(() -> of(name, sharpened.reconstruction()));
    }

    public static SharpProfile of(String name, Reconstruction reconstruction) {
        return new SharpProfile(name, reconstruction.profile(), fronts(reconstruction.solution().stream()));
    }

    static SharpProfile of(String name, WaveGroups groups) {
        return new SharpProfile(
                name, groups.profile(), fronts(groups.accepted().stream().map(WaveGroups.Group::solution)));
    }

    private static List<Front> fronts(Stream<SelfSimilarSolution> solutions) {
        return solutions
                .flatMap(solution -> new SingleFan(solution).fronts().stream())
                .filter(Front::hasStrength)
                .toList();
    }

    /** A variable, which is given the position and the state, on a stretch of x. */
    Drawing.Series series(ToDoubleBiFunction<Double, State> variable, double from, double to) {
        Mesh mesh = profile.mesh();
        double[] values = IntStream.range(0, mesh.cells())
                .mapToDouble(i -> variable.applyAsDouble(mesh.centre(i), profile.state(i)))
                .toArray();
        Drawing.Series cells = ProfilePlot.part(name, profile, values, from, to, Palette.RED, Drawing.Stroke.SOLID);
        List<double[]> points = new ArrayList<>();
        Set<Integer> cut = new HashSet<>();
        for (Front front : fronts) {
            points.add(new double[] {front.from(), variable.applyAsDouble(front.from(), front.left())});
            points.add(new double[] {front.to(), variable.applyAsDouble(front.to(), front.right())});
            // As an average, the cell that a jump cuts has a value that lies on neither side of it.
            if (front.from() == front.to() && front.from() > from && front.to() < to) {
                cut.add(mesh.cellAt(front.from()));
            }
        }
        points.removeIf(point -> point[0] < from || point[0] > to);
        IntStream.range(0, cells.x().length)
                .filter(i -> !cut.contains(mesh.cellAt(cells.x()[i])))
                .forEach(i -> points.add(new double[] {cells.x()[i], cells.y()[i]}));
        points.sort(Comparator.comparingDouble(point -> point[0]));
        return new Drawing.Series(
                name,
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray(),
                cells.colour(),
                cells.stroke());
    }
}
