package drvverify.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Conserved;
import drvverify.gas.Material;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.reference.Front;
import drvverify.reference.Reference;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The scale on which differences from a reference are counted. One cell is what moving every wave by a cell would
 * change, whatever the units.
 *
 * @param jumps the sum of the reference's jumps in each conserved variable, each times the area that it stands on
 * @param width of the cells that the waves have met, each wave counting by its size
 * @param signal the speed |u| + c at which a scheme smears the waves
 * @param bend the second differences of the reference over its first ones: k dx for a sine, infinite if it has jumps
 */
@API(status = INTERNAL)
public record Yardstick(Conserved jumps, double width, double signal, double bend) {
    /** The share of the domain's length that counts as just beside a wave. */
    private static final double BESIDE = 1e-9;

    /** About twelve cells to a wavelength. */
    private static final double SMOOTH_BEND = 0.5;

    /** A sum of steps: waves, or what changes between two cells where the reference names none. */
    private record Steps(Conserved jumps, Conserved timesWidth, double signal) {
        static final Steps NONE = new Steps(Conserved.ZERO, Conserved.ZERO, 0);

        Steps plus(Conserved jump, double width, double newSignal) {
            return new Steps(jumps.plus(jump), timesWidth.plus(jump.times(width)), newSignal);
        }
    }

    /** {@code sampled} is the reference's point values on the mesh. */
    public static Yardstick of(Reference reference, Profile sampled, Surroundings surroundings) {
        Mesh mesh = sampled.mesh();
        CellsMet cells = new CellsMet(mesh, surroundings);
        Steps waves = named(reference, mesh, cells);
        Steps rest = unnamed(reference, sampled, cells);
        Conserved present = waves.jumps.plus(rest.jumps);
        Conserved jumps = larger(present, surroundings.initialJumps());
        boolean hasJumps =
                !reference.fronts().isEmpty() || !surroundings.seams().isEmpty();
        return new Yardstick(
                jumps,
                mesh.isUniform() || present.mass() == 0
                        ? cells.mean()
                        : largestRatio(waves.timesWidth.plus(rest.timesWidth), present),
                Math.max(waves.signal, rest.signal),
                hasJumps ? Double.POSITIVE_INFINITY : largestRatio(secondDifferences(reference, sampled), jumps));
    }

    /** What moving every wave by {@code length} changes. With no waves, the noise of the totals is the only scale left. */
    public Conserved moved(double length, Conserved totals) {
        return jumps.times(length).plus(Totals.noise(totals));
    }

    /** Whether the mesh resolves all of the reference. */
    public boolean isSmooth() {
        return bend < SMOOTH_BEND;
    }

    private static Steps named(Reference reference, Mesh mesh, CellsMet cells) {
        double beside = BESIDE * mesh.length();
        Steps sum = Steps.NONE;
        for (Front front : reference.fronts()) {
            Material left = reference.materialAt(front.from() - beside);
            Material right = reference.materialAt(front.to() + beside);
            sum = sum.plus(
                    jump(left, front.left(), right, front.right())
                            .times(reference.geometry().area(front.to())),
                    cells.by(front.from(), front.to()),
                    Math.max(sum.signal, Math.max(signal(left, front.left()), signal(right, front.right()))));
        }
        return sum;
    }

    /** The changes between cells where the reference names no wave. Their signal is a mean, since the largest can be that of a hot spot with no mass, as at the centre of a blast. */
    private static Steps unnamed(Reference reference, Profile sampled, CellsMet cells) {
        Mesh mesh = sampled.mesh();
        double beside = BESIDE * mesh.length();
        List<Front> fronts = reference.fronts();
        Steps sum = Steps.NONE;
        int next = 0;
        for (int i = 1; i < mesh.cells(); i++) {
            while (next < fronts.size() && fronts.get(next).to() + beside < mesh.centre(i - 1)) {
                next++;
            }
            boolean named = next < fronts.size() && fronts.get(next).from() - beside <= mesh.centre(i);
            if (!named
                    && (sampled.density(i - 1) != sampled.density(i)
                            || sampled.velocity(i - 1) != sampled.velocity(i)
                            || sampled.pressure(i - 1) != sampled.pressure(i))) {
                Material material = reference.materialAt(mesh.centre(i));
                Conserved jump = slightJump(material, sampled.state(i - 1), sampled.state(i))
                        .times(reference.geometry().area(mesh.edge(i)));
                double share = jump.mass() > 0 ? jump.mass() / (sum.jumps.mass() + jump.mass()) : 0;
                sum = sum.plus(
                        jump,
                        cells.by(mesh.edge(i), mesh.edge(i)),
                        sum.signal + share * (signal(material, sampled.state(i)) - sum.signal));
            }
        }
        return sum;
    }

    private static Conserved secondDifferences(Reference reference, Profile sampled) {
        Mesh mesh = sampled.mesh();
        IntFunction<Conserved> at = i -> reference.materialAt(mesh.centre(i)).conserved(sampled.state(i));
        IntFunction<Conserved> slope =
                i -> at.apply(i + 1).minus(at.apply(i)).times(1 / (mesh.centre(i + 1) - mesh.centre(i)));
        return IntStream.range(1, mesh.cells() - 1)
                .mapToObj(i -> slope.apply(i)
                        .minus(slope.apply(i - 1))
                        .abs()
                        .times(Totals.volume(reference.geometry(), mesh, i)))
                .reduce(Conserved.ZERO, Conserved::plus);
    }

    /** The size of a jump in each conserved variable, kept from vanishing where a wave leaves one unchanged. */
    static Conserved jump(Material leftMaterial, State left, Material rightMaterial, State right) {
        return atLeastAcoustic(
                leftMaterial
                        .conserved(left)
                        .minus(rightMaterial.conserved(right))
                        .abs(),
                left.density() > right.density() ? leftMaterial.soundSpeed(left) : rightMaterial.soundSpeed(right));
    }

    /** As {@link #jump}, between neighbouring points of a flow. A standing wave has moments of even density. */
    public static Conserved slightJump(Material material, State left, State right) {
        Conserved jump =
                material.conserved(left).minus(material.conserved(right)).abs();
        State denser = left.density() > right.density() ? left : right;
        double signal = Math.max(signal(material, left), signal(material, right));
        double mass = Math.max(jump.mass(), signal > 0 ? jump.momentum() / signal : 0);
        return atLeastAcoustic(new Conserved(mass, jump.momentum(), jump.energy()), material.soundSpeed(denser));
    }

    private static Conserved atLeastAcoustic(Conserved jump, double sound) {
        double momentum = jump.mass() * sound;
        return larger(jump, new Conserved(0, momentum, momentum * sound));
    }

    private static double signal(Material material, State state) {
        return Math.abs(state.velocity()) + material.soundSpeed(state);
    }

    private static Conserved larger(Conserved first, Conserved second) {
        return new Conserved(
                Math.max(first.mass(), second.mass()),
                Math.max(first.momentum(), second.momentum()),
                Math.max(first.energy(), second.energy()));
    }

    private static double largestRatio(Conserved above, Conserved below) {
        return IntStream.range(0, 3)
                .filter(k -> below.get(k) > 0)
                .mapToDouble(k -> above.get(k) / below.get(k))
                .max()
                .orElse(0);
    }
}
