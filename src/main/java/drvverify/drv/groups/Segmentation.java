package drvverify.drv.groups;

import drvverify.gas.Conserved;
import drvverify.gas.IdealGas;
import drvverify.gas.Profile;
import drvverify.measure.RunningTotal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Splits a snapshot into the fans of single interfaces. The width of a plateau cannot say whether it lies between two
 * groups or inside one, so spikes belong together if they trace back to one origin.
 */
final class Segmentation {
    /** Spikes in one group, with the ripples behind its shocks. The bound keeps the cost linear in the cells. */
    private static final int MOST_SPIKES = 24;

    /** Each wave of a group would pass for a group too, so those with the most waves choose first. */
    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparingInt(
                    (Candidate one) -> -one.waves.size())
            .thenComparingInt(Candidate::openSides)
            .thenComparingDouble(one -> one.defect + one.noise);

    private Segmentation() {}

    /** A guard for each group, from left to right. No two groups share a cell. */
    static List<GroupGuard> of(Profile profile, IdealGas gas, double time, Groups by) {
        double[] activity = new Spikes(profile, gas, by).activity();
        List<Candidate> candidates = candidates(profile, gas, time, Valley.all(activity));
        candidates.sort(BEST_FIRST);
        TreeMap<Integer, GroupGuard> taken = new TreeMap<>();
        for (Candidate candidate : candidates) {
            Map.Entry<Integer, GroupGuard> before = taken.lowerEntry(candidate.stretch.to());
            if (before == null || before.getValue().group.stretch.to() <= candidate.stretch.from()) {
                GroupGuard guard = new GroupGuard(profile, candidate);
                if (guard.recognises(activity)) {
                    taken.put(candidate.stretch.from(), guard);
                }
            }
        }
        return List.copyOf(taken.values());
    }

    private static List<Candidate> candidates(Profile profile, IdealGas gas, double time, List<Valley> valleys) {
        List<Conserved> ofSpikes = IntStream.range(1, valleys.size())
                .mapToObj(i -> totals(profile, gas, Candidate.between(valleys.get(i - 1), valleys.get(i))))
                .toList();
        List<Conserved> ofValleys = valleys.stream()
                .map(valley -> totals(profile, gas, new Stretch(valley.first(), valley.last())))
                .toList();
        List<Candidate> candidates = new ArrayList<>();
        for (int left = 0; left < valleys.size(); left++) {
            Conserved totals = Conserved.ZERO;
            for (int right = left + 1; right < valleys.size() && right <= left + MOST_SPIKES; right++) {
                totals = totals.plus(ofSpikes.get(right - 1));
                Candidate.of(profile, gas, time, valleys.get(left), valleys.get(right), totals)
                        .ifPresent(candidates::add);
                totals = totals.plus(ofValleys.get(right));
            }
        }
        return candidates;
    }

    static Conserved totals(Profile profile, IdealGas gas, Stretch stretch) {
        RunningTotal total = new RunningTotal();
        stretch.indices()
                .forEach(j -> total.add(gas.conserved(profile.density(j), profile.velocity(j), profile.pressure(j))));
        return total.get().times(profile.mesh().meanWidth());
    }
}
