package drvverify.reference;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Side;
import drvverify.riemann.WaveFan;
import drvverify.riemann.Waves;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The pattern, star state and wave edges that leave a single interface, whatever the materials.
 *
 * @param pattern as {@link WaveFan#pattern()} spells it
 */
@API(status = INTERNAL)
public record FanOutline(
        String pattern,
        Set<Side> shockSides,
        double starPressure,
        double starVelocity,
        double leftStarDensity,
        double rightStarDensity,
        Waves waves) {
    public static FanOutline of(SelfSimilarSolution solution) {
        return of(solution, solution.fan().starPressure());
    }

    /** For a stiffened gas, whose star pressure is not that of the ideal fan that moves like it. */
    static FanOutline of(SelfSimilarSolution solution, double starPressure) {
        WaveFan fan = solution.fan();
        return new FanOutline(
                fan.pattern(),
                Stream.of(Side.values()).filter(side -> fan.on(side).isShock()).collect(Collectors.toUnmodifiableSet()),
                starPressure,
                fan.contactSpeed(),
                fan.left().star().density(),
                fan.right().star().density(),
                solution.waves());
    }
}
