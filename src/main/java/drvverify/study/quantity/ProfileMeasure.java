package drvverify.study.quantity;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Geometry;
import drvverify.measure.Curve;
import java.util.Set;
import org.apiguardian.api.API;

/** What can be taken of one variable of a profile. In a form, F stands for both, as in "baseline density". */
@API(status = INTERNAL)
public enum ProfileMeasure {
    VALUE("F", "at x = X: linear between the centres of cells, and exact for the exact solution"),
    MAXIMUM("maximum F", "the largest value"),
    MINIMUM("minimum F", "the smallest value"),
    MAXIMUM_POSITION("position of the maximum F", "where the largest value is, if that is in one place"),
    MINIMUM_POSITION("position of the minimum F", "where the smallest value is, if that is in one place"),
    STEEPEST_POSITION("position of the steepest F gradient", "between the two cells that differ most steeply"),
    MEAN("mean F", "the average along x"),
    INTEGRAL("integral of the F", "over the volume: the total mass, for the density"),
    TOTAL_VARIATION("total variation of the F", "the sum of the sizes of the steps from cell to cell"),
    LARGEST_RISE("largest rise of the F", "the most by which a value exceeds one to its left; 0 within roundoff"),
    LARGEST_FALL("largest fall of the F", "the most by which a value exceeds one to its right; 0 within roundoff"),
    NON_MONOTONICITY("non-monotonicity of the F", "the smaller of the largest rise and the largest fall"),
    ASYMMETRY("asymmetry of the F", "about the middle, or about x = X, relative to the largest value"),
    OVERSHOOT(
            "F overshoot", "the most by which a value exceeds every exact one within max(4% of the domain, 30 cells)"),
    UNDERSHOOT("F undershoot", "the same, below"),
    ERROR("F error", "at x = X: the value minus the exact one"),
    L1_ERROR("F L1 error", "the sum of |error| dx over the cells"),
    L2_ERROR("F L2 error", "the root of the sum of error^2 dx"),
    MEAN_L1_ERROR("mean F L1 error", "the L1 error over the length: the mean of |error|"),
    MEAN_L2_ERROR("mean F L2 error", "the root of the mean of error^2"),
    MAX_ERROR("F max error", "the largest |error|");

    public final String form;
    public final String meaning;

    ProfileMeasure(String form, String meaning) {
        this.form = form;
        this.meaning = meaning;
    }

    public boolean needsPoint() {
        return this == VALUE || this == ERROR;
    }

    boolean isExcess() {
        return this == OVERSHOOT || this == UNDERSHOOT;
    }

    /** Whether it is measured from the exact solution. */
    boolean isError() {
        return isExcess() || this == ERROR || isNorm();
    }

    /** Whether it is the size of the errors of all the cells together. */
    public boolean isNorm() {
        return Set.of(L1_ERROR, L2_ERROR, MEAN_L1_ERROR, MEAN_L2_ERROR, MAX_ERROR)
                .contains(this);
    }

    /** Whether it is another norm over the length, so that its relative form is the same as that norm's. */
    public boolean isMean() {
        return this == MEAN_L1_ERROR || this == MEAN_L2_ERROR;
    }

    boolean comparesCells() {
        return Set.of(TOTAL_VARIATION, LARGEST_RISE, LARGEST_FALL, NON_MONOTONICITY, ASYMMETRY)
                .contains(this);
    }

    boolean isPosition() {
        return this == MAXIMUM_POSITION || this == MINIMUM_POSITION || this == STEEPEST_POSITION;
    }

    Nature nature() {
        return switch (this) {
            case ERROR -> Nature.FLOW_DEFECT;
            case L1_ERROR, L2_ERROR, MEAN_L1_ERROR, MEAN_L2_ERROR, MAX_ERROR -> Nature.FLOW_ERROR;
            case ASYMMETRY -> Nature.RELATIVE_ERROR;
            case OVERSHOOT, UNDERSHOOT -> Nature.FLOW_EXCESS;
            case MAXIMUM_POSITION, MINIMUM_POSITION, STEEPEST_POSITION -> Nature.LENGTH;
            case VALUE,
                    MAXIMUM,
                    MINIMUM,
                    MEAN,
                    INTEGRAL,
                    TOTAL_VARIATION,
                    LARGEST_RISE,
                    LARGEST_FALL,
                    NON_MONOTONICITY -> Nature.FLOW_VALUE;
        };
    }

    /** For a measure that needs no point. For an error, the curve is the size of the error. */
    double of(Curve curve, Geometry geometry, double centre) {
        return switch (this) {
            case STEEPEST_POSITION -> curve.steepestPosition();
            case MAXIMUM, MAX_ERROR, OVERSHOOT, UNDERSHOOT -> curve.maximum();
            case MINIMUM -> curve.minimum();
            case MAXIMUM_POSITION -> curve.onlyPositionOf(curve.maximum());
            case MINIMUM_POSITION -> curve.onlyPositionOf(curve.minimum());
            case MEAN, MEAN_L1_ERROR -> curve.mean();
            case MEAN_L2_ERROR -> curve.rootMeanSquare();
            case INTEGRAL -> curve.integral(geometry);
            case TOTAL_VARIATION -> curve.totalVariation();
            case LARGEST_RISE -> curve.largestRise();
            case LARGEST_FALL -> curve.largestFall();
            case NON_MONOTONICITY -> Math.min(curve.largestRise(), curve.largestFall());
            case ASYMMETRY -> curve.asymmetry(centre);
            case L1_ERROR -> curve.sum();
            case L2_ERROR -> curve.rootSumOfSquares();
            case VALUE, ERROR -> throw new IllegalStateException(this + " needs a point");
        };
    }
}
