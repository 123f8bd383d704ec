package drvverify.diagnosis.criteria;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.measure.MeasuredFronts;
import drvverify.reference.Front;
import drvverify.riemann.Side;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Where a snapshot has the waves that its reference names, and how wide they are. */
@API(status = INTERNAL)
public final class WaveOffsets {
    /** A jump, or one edge of a fan. {@code measured} is NaN if it is too weak to see, or outside the domain. */
    public record Edge(String name, Front front, double exact, double measured, double offsetInCells) {}

    private final Examination examination;
    private final List<Front> waves;
    private final MeasuredFronts fronts;

    public WaveOffsets(Examination examination) {
        this.examination = examination;
        waves = examination.reference().fronts();
        fronts = examination.fronts();
    }

    public MeasuredFronts fronts() {
        return fronts;
    }

    /** Every jump and every edge of a fan, from left to right. */
    public List<Edge> edges() {
        return IntStream.range(0, waves.size())
                .boxed()
                .flatMap(wave -> waves.get(wave).kind() == Front.Kind.RAREFACTION
                        ? Arrays.stream(Side.values()).map(side -> edge("rarefaction's " + side + " edge", wave, side))
                        : Stream.of(edge(waves.get(wave).kind().toString(), wave, Side.LEFT)))
                .toList();
    }

    public List<Edge> shocks() {
        return edges().stream()
                .filter(edge -> edge.front.kind() == Front.Kind.SHOCK)
                .toList();
    }

    private Edge edge(String name, int wave, Side side) {
        Front front = waves.get(wave);
        double exact = side == Side.LEFT ? front.from() : front.to();
        double measured = fronts.edge(wave, side);
        return new Edge(name, front, exact, measured, (measured - exact) / examination.cellAt(exact));
    }

    /** Of the widest wave of a kind, from 10% to 90% of its jump; NaN if none can be measured. */
    public double widthInCells(Front.Kind kind) {
        // A fine grid's weak shocks stand in waves as high as they are, so only its strongest has a width.
        double least = examination.reference().isExact()
                ? 0
                : fronts.all(kind).mapToDouble(this::strength).max().orElse(0);
        return fronts.all(kind)
                .filter(wave -> strength(wave) >= least)
                .mapToDouble(wave ->
                        fronts.width(wave) / examination.cellAt(waves.get(wave).from()))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
    }

    private double strength(int wave) {
        return Math.abs(
                waves.get(wave).left().pressure() - waves.get(wave).right().pressure());
    }
}
