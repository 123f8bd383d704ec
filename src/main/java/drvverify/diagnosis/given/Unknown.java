package drvverify.diagnosis.given;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Domain;
import drvverify.gas.IdealGas;
import drvverify.gas.InitialData;
import drvverify.gas.Material;
import drvverify.gas.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;

/** A value of a problem that the data of a snapshot can imply. */
@API(status = INTERNAL)
public enum Unknown {
    TIME,
    INTERFACE,
    GAMMA,
    ENERGY;

    /** The values of which the problem has exactly one. */
    public static List<Unknown> in(Problem problem) {
        return Arrays.stream(values()).filter(unknown -> unknown.isIn(problem)).toList();
    }

    private boolean isIn(Problem problem) {
        return switch (this) {
            case TIME -> true;
            case INTERFACE -> problem.initial().interfaces().size() == 1;
            case GAMMA -> problem.left().equals(problem.right());
            case ENERGY -> problem.initial().energy() > 0;
        };
    }

    public double of(Problem problem) {
        return switch (this) {
            case TIME -> problem.time();
            case INTERFACE -> problem.initial().interfaces().get(0);
            case GAMMA -> problem.left().gamma();
            case ENERGY -> problem.initial().energy();
        };
    }

    public Problem with(Problem problem, double value) {
        InitialData initial = problem.initial();
        return switch (this) {
            case TIME -> problem.at(value);
            case INTERFACE ->
                new Problem(
                        new InitialData(initial.regions(), List.of(value), initial.energy()),
                        problem.left(),
                        problem.right(),
                        around(problem.domain(), value),
                        problem.time());
            case ENERGY -> problem.with(new InitialData(initial.regions(), initial.interfaces(), value));
            case GAMMA -> {
                Material material =
                        new Material(new IdealGas(value), problem.left().pInf());
                yield new Problem(initial, material, material, problem.domain(), problem.time());
            }
        };
    }

    /** A file can show a part of the flow that does not hold the interface. */
    private static Domain around(Domain domain, double x) {
        return domain.between(
                x > domain.start() ? domain.start() : x - domain.length(),
                x < domain.end() ? domain.end() : x + domain.length());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
