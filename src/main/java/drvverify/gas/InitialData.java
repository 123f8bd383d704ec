package drvverify.gas;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The gas at time zero: regions from left to right, and the interfaces between them.
 *
 * @param energy released at the left end, as in Sedov's blast; zero for none. In a plane it is that of one half-space.
 */
@API(status = INTERNAL)
public record InitialData(List<Region> regions, List<Double> interfaces, double energy) {
    public static final int MAX_REGIONS = 1000;

    public InitialData {
        regions = List.copyOf(regions);
        interfaces = List.copyOf(interfaces);
        Require.nonNegative("energy", energy);
        Require.whole("the number of states", regions.size(), 1, MAX_REGIONS);
        if (interfaces.size() != regions.size() - 1) {
            throw new BadInputException(count(regions.size(), "state needs ", "states need ")
                    + count(regions.size() - 1, "interface", "interfaces") + ", not " + interfaces.size());
        }
        for (int i = 0; i < interfaces.size(); i++) {
            Require.finite("interface", interfaces.get(i));
            if (i > 0 && interfaces.get(i) <= interfaces.get(i - 1)) {
                throw new BadInputException("the interfaces must be in order from left to right, but "
                        + Digits.exact(interfaces.get(i)) + " follows " + Digits.exact(interfaces.get(i - 1)));
            }
        }
    }

    public static InitialData of(List<State> states, List<Double> interfaces) {
        return new InitialData(states.stream().map(Region::of).toList(), interfaces, 0);
    }

    /** Empty unless every region is constant and no energy is released. */
    public Optional<List<State>> states() {
        List<State> states =
                regions.stream().flatMap(region -> region.constant().stream()).toList();
        return states.size() == regions.size() && energy == 0 ? Optional.of(states) : Optional.empty();
    }

    public boolean isTwoStates() {
        return regions.size() == 2 && states().isPresent();
    }

    /** The index of the region that holds x; on an interface, the one to its right. */
    public int regionAt(double x) {
        int region = 0;
        while (region < interfaces.size() && x >= interfaces.get(region)) {
            region++;
        }
        return region;
    }

    /** The state at x, without the released energy. */
    public State at(double x) {
        return regions.get(regionAt(x)).at(x);
    }

    InitialData withGamma(double gamma) {
        return new InitialData(
                regions.stream().map(region -> region.withGamma(gamma)).toList(), interfaces, energy);
    }

    private static String count(int count, String one, String several) {
        return count + " " + (count == 1 ? one : several);
    }
}
