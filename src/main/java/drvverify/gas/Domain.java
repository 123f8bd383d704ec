package drvverify.gas;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The interval that a problem lives on, with its ends and its symmetry. */
@API(status = INTERNAL)
public record Domain(double start, double end, Boundary left, Boundary right, Geometry geometry) {
    public Domain {
        requireOrdered(start, end);
        if ((left == Boundary.PERIODIC) != (right == Boundary.PERIODIC)) {
            throw new BadInputException("a periodic end needs the other end periodic too, but the left is " + left
                    + " and the right is " + right);
        }
        if (geometry != Geometry.PLANAR && start < 0) {
            throw new BadInputException(
                    "x is the radius of a " + geometry + " problem, but the domain starts at " + Digits.exact(start));
        }
        if (geometry != Geometry.PLANAR && left == Boundary.PERIODIC) {
            throw new BadInputException("a " + geometry + " problem cannot have periodic ends");
        }
    }

    /** Planar, with the same kind of boundary at both ends. */
    public static Domain of(double start, double end, Boundary ends) {
        return new Domain(start, end, ends, ends, Geometry.PLANAR);
    }

    /**
     * The end that is taken where none is stated: a wall at the centre of a blast, a cylinder or a sphere; the paper's
     * fixed cell for two constant states; and otherwise an end that lets waves leave.
     */
    public static Domain withUsualEnds(double start, double end, Geometry geometry, InitialData initial) {
        Boundary outer = initial.isTwoStates() ? Boundary.FIXED : Boundary.TRANSMISSIVE;
        boolean centre = initial.energy() > 0 || (geometry != Geometry.PLANAR && start == 0);
        return new Domain(start, end, centre ? Boundary.REFLECTING : outer, outer, geometry);
    }

    public static void requireOrdered(double start, double end) {
        if (!(Require.finite("domain length", end - start) > 0)) {
            throw new BadInputException("the domain must run from left to right, but is " + interval(start, end));
        }
    }

    public double length() {
        return end - start;
    }

    public Interval interval() {
        return new Interval(start, end);
    }

    /** A mesh of equal cells. */
    public Mesh mesh(int cells) {
        return Mesh.uniform(start, end, cells);
    }

    public boolean isPeriodic() {
        return left == Boundary.PERIODIC;
    }

    /** Whether both ends stand for gas that goes on without limit. */
    public boolean isOpen() {
        return left.isOpen() && right.isOpen();
    }

    public Domain between(double otherStart, double otherEnd) {
        return new Domain(otherStart, otherEnd, left, right, geometry);
    }

    public Domain with(Boundary otherLeft, Boundary otherRight) {
        return new Domain(start, end, otherLeft, otherRight, geometry);
    }

    void requireInside(double interfaceAt) {
        if (interfaceAt <= start || interfaceAt >= end) {
            throw new BadInputException(
                    "the interface " + Digits.exact(interfaceAt) + " is outside the domain " + this);
        }
    }

    private static String interval(double start, double end) {
        return "[" + Digits.exact(start) + ", " + Digits.exact(end) + "]";
    }

    @Override
    public String toString() {
        return interval(start, end);
    }
}
