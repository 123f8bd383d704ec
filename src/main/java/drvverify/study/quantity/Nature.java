package drvverify.study.quantity;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A quantity's kind and scale. The methods give the nature of arithmetic on quantities. */
@API(status = INTERNAL)
public record Nature(Kind kind, Scale scale) {
    public static final Nature FLOW_VALUE = new Nature(Kind.VALUE, Scale.FLOW);
    public static final Nature LENGTH = new Nature(Kind.VALUE, Scale.LENGTH);
    public static final Nature CELLS = new Nature(Kind.VALUE, Scale.CELLS);
    public static final Nature NUMBER = new Nature(Kind.VALUE, Scale.PURE);
    public static final Nature SECONDS = new Nature(Kind.VALUE, Scale.SECONDS);
    public static final Nature COUNT = new Nature(Kind.COUNT, Scale.PURE);
    public static final Nature WORD = new Nature(Kind.WORD, Scale.PURE);
    public static final Nature FLOW_ERROR = new Nature(Kind.ERROR, Scale.FLOW);
    public static final Nature LENGTH_ERROR = new Nature(Kind.ERROR, Scale.LENGTH);
    public static final Nature CELL_ERROR = new Nature(Kind.ERROR, Scale.CELLS);
    public static final Nature RELATIVE_ERROR = new Nature(Kind.ERROR, Scale.PURE);
    public static final Nature FLOW_DEFECT = new Nature(Kind.DEFECT, Scale.FLOW);
    public static final Nature CELL_DEFECT = new Nature(Kind.DEFECT, Scale.CELLS);
    public static final Nature RELATIVE_DEFECT = new Nature(Kind.DEFECT, Scale.PURE);
    public static final Nature FLOW_EXCESS = new Nature(Kind.EXCESS, Scale.FLOW);
    public static final Nature RELATIVE_EXCESS = new Nature(Kind.EXCESS, Scale.PURE);

    /** A sum is a fault only if both terms are: the sign of any other term counts. */
    public Nature plus(Nature other) {
        Kind sum;
        if (kind.isFault() && other.kind.isFault()) {
            sum = kind == other.kind ? kind : Kind.DEFECT;
        } else if (either(other, Kind.DIFFERENCE)) {
            sum = Kind.DIFFERENCE;
        } else {
            sum = kind == other.kind ? kind : Kind.VALUE;
        }
        return new Nature(sum, scaleOfSum(other));
    }

    /** The sign of a defect means nothing, so neither does that of its difference from another fault. */
    public Nature minus(Nature other) {
        return new Nature(plus(other).kind == Kind.DEFECT ? Kind.DEFECT : Kind.DIFFERENCE, scaleOfSum(other));
    }

    public Nature times(Nature other) {
        return new Nature(
                kindOfProduct(other), scale == other.scale && scale != Scale.PURE ? Scale.FLOW : scaleOfSum(other));
    }

    public Nature over(Nature other) {
        return new Nature(
                kindOfProduct(other), scale == other.scale ? Scale.PURE : scale == Scale.PURE ? Scale.FLOW : scale);
    }

    /** The nature of the absolute value. */
    public Nature size() {
        return new Nature(kind.isFault() ? Kind.ERROR : Kind.VALUE, scale);
    }

    /** A multiple of a fault, of a difference or of an excess is still one. */
    private Kind kindOfProduct(Nature other) {
        return Stream.of(Kind.DEFECT, Kind.DIFFERENCE, Kind.ERROR, Kind.EXCESS)
                .filter(candidate -> either(other, candidate))
                .findFirst()
                .orElse(Kind.VALUE);
    }

    /** A written number has no unit of its own, and takes that of the other term. */
    private Scale scaleOfSum(Nature other) {
        return scale == Scale.PURE || other.scale == Scale.LENGTH ? other.scale : scale;
    }

    private boolean either(Nature other, Kind wanted) {
        return kind == wanted || other.kind == wanted;
    }
}
