package drvverify.theory;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.Surrogates;
import drvverify.gas.Mesh;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Side;
import drvverify.riemann.Wave;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Whether each filtered DRV answers to its own wave only (Table 1, Section 7). A cell belongs to the nearest exact wave. */
@API(status = INTERNAL)
public record FamilySeparation(Surrogates filtered, Mesh mesh, SelfSimilarSolution exact) {
    /** "fan", "contact" or "shock": the exact wave that is nearest to a position. */
    public static String waveAt(SelfSimilarSolution exact, double x) {
        Wave wave = nearest(exact, x);
        if (wave == Wave.CONTACT) {
            return "contact";
        }
        return exact.fan().on(wave == Wave.LEFT_TAIL ? Side.LEFT : Side.RIGHT).isShock() ? "shock" : "fan";
    }

    /** As {@link #waveAt}, with "fan head" or "fan tail" for a fan. */
    public static String edgeAt(SelfSimilarSolution exact, double x) {
        Wave edge = nearest(exact, x, Wave.values());
        String wave = waveAt(exact, exact.position(edge));
        boolean head = edge == Wave.LEFT_HEAD || edge == Wave.RIGHT_HEAD;
        return wave.equals("fan") ? wave + (head ? " head" : " tail") : wave;
    }

    /** The peak of the entropy DRV at any shock over its peak at the contact; NaN without a shock. */
    public double entropyAtShockOverContact() {
        return shocks().mapToDouble(side -> peak(filtered::s, side.tail()))
                        .max()
                        .orElse(Double.NaN)
                / peak(filtered::s, Wave.CONTACT);
    }

    /** The depth of the lowest w over the height of the highest. */
    public double negativeDominanceOfW() {
        double lowest = cells().mapToDouble(filtered::w).reduce(0, Math::min);
        return -lowest / cells().mapToDouble(filtered::w).reduce(0, Math::max);
    }

    private Stream<Side> shocks() {
        return Stream.of(Side.values()).filter(side -> exact.fan().on(side).isShock());
    }

    private double peak(IntToDoubleFunction drv, Wave wave) {
        return cells().filter(j -> nearest(exact, mesh.centre(j)) == wave)
                .mapToDouble(drv)
                .map(Math::abs)
                .max()
                .orElse(Double.NaN);
    }

    private IntStream cells() {
        return IntStream.range(0, mesh.cells());
    }

    /** A tail stands for its whole acoustic wave and all that lies beyond. */
    private static Wave nearest(SelfSimilarSolution exact, double x) {
        return nearest(exact, x, Wave.CONTACT, Wave.LEFT_TAIL, Wave.RIGHT_TAIL);
    }

    private static Wave nearest(SelfSimilarSolution exact, double x, Wave... among) {
        return Stream.of(among)
                .min(Comparator.comparingDouble(wave -> Math.abs(exact.position(wave) - x)))
                .orElseThrow();
    }
}
