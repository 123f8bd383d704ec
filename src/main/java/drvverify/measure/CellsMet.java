package drvverify.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Mesh;
import org.apiguardian.api.API;

/** The local resolution of an uneven mesh: a wave is as smeared as the cells that it stands in, or has passed through. */
@API(status = INTERNAL)
public final class CellsMet {
    private final Mesh mesh;
    private final Surroundings surroundings;

    /** The integral of the cell width over x, up to each edge; empty on a uniform mesh. */
    private final double[] running;

    public CellsMet(Mesh mesh, Surroundings surroundings) {
        this.mesh = mesh;
        this.surroundings = surroundings;
        running = new double[mesh.isUniform() ? 0 : mesh.cells() + 1];
        for (int i = 1; i < running.length; i++) {
            running[i] = running[i - 1] + mesh.width(i - 1) * mesh.width(i - 1);
        }
    }

    /** The width of the cells met by a wave that reaches from one position to the other. */
    public double by(double from, double to) {
        if (mesh.isUniform()) {
            return mesh.meanWidth();
        }
        // Between closed ends, or from several interfaces, a wave may have come from anywhere.
        boolean oneOrigin = surroundings.isOpen() && surroundings.seams().size() == 1;
        double origin = oneOrigin ? surroundings.seams().get(0).position() : Double.NaN;
        double path = oneOrigin ? mean(Math.min(from, origin), Math.max(to, origin)) : meanBehind(to);
        return Math.max(path, mean(from, to));
    }

    /** A blast, or the shock from a wall on the left, has met only the cells behind it. */
    private double meanBehind(double x) {
        boolean fromLeftWall = surroundings.seams().isEmpty()
                && !surroundings.left().boundary().isOpen()
                && surroundings.right().boundary().isOpen();
        return fromLeftWall ? mean(mesh.start(), x) : mean();
    }

    /** The mean cell width over the whole mesh, each cell counting by its length. */
    double mean() {
        return mesh.isUniform() ? mesh.meanWidth() : mean(mesh.start(), mesh.end());
    }

    /** Each cell counts by its length. The neighbours count too, since a wave is wider than a cell. */
    private double mean(double from, double to) {
        int first = Math.max(0, mesh.cellAt(from) - 1);
        int end = Math.min(mesh.cells(), mesh.cellAt(to) + 2);
        return (running[end] - running[first]) / (mesh.edge(end) - mesh.edge(first));
    }
}
