package drvverify.gas;

/** A Riemann problem on a domain, with the resolution and the CFL number to solve it at. */
public record ShockTube(RiemannProblem problem, double start, double end, int cells, double cfl) {
    public static final int MIN_CELLS = 8;
    public static final int MAX_CELLS = 1_000_000;

    public ShockTube {
        Domain.of(start, end, Boundary.FIXED).requireInside(problem.interfaceAt());
        Require.whole("cells", cells, MIN_CELLS, MAX_CELLS);
        Require.positive("CFL", cfl);
    }

    public Mesh mesh() {
        return Mesh.uniform(start, end, cells);
    }

    /** The position that x has in the mirrored tube. */
    public double reflect(double x) {
        return start + end - x;
    }

    /** The tube reflected about the middle of its domain. */
    public ShockTube mirrored() {
        RiemannProblem image = new RiemannProblem(
                problem.gas(),
                problem.right().mirrored(),
                problem.left().mirrored(),
                reflect(problem.interfaceAt()),
                problem.time());
        return new ShockTube(image, start, end, cells, cfl);
    }
}
