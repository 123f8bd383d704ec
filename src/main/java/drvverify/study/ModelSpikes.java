package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.theory.GaussianSpikes;
import org.apiguardian.api.API;

/** The quantities of Gaussian spikes at known positions, which put Lemma 4.4 to the test. Lengths are in cells. */
public final class ModelSpikes implements Subject {

    private final GaussianSpikes spikes;

    /** The window reaches so far to the left of the spike and twice as far to the right, so that truncation shows. */
    public ModelSpikes(double width, double reach, double noise) {
        spikes = new GaussianSpikes(width, reach, noise);
    }

    @API(status = INTERNAL)
    public GaussianSpikes spikes() {
        return spikes;
    }

    @Override
    public Value measure(String quantity) {
        return Quantities.measure(this, quantity);
    }
}
