package drvverify.audit.bench;

import drvverify.drv.Snapshot;
import drvverify.gas.Boundary;
import drvverify.gas.Domain;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Simulation;
import drvverify.io.SolverOutput;
import java.util.function.DoubleUnaryOperator;

/**
 * Poses a tube with open ends to a solver that has only periodic ends or walls. The tube gets three times the cells and a third
 * of the time, so that nothing from the ends comes near its waves, and the cells round its interface are then enlarged again.
 */
record Enclosure(Simulation open, Boundary ends) {
    static final int FACTOR = 3;

    Simulation closed() {
        Problem tube = open.problem();
        return open.with(tube.on(tube.domain().with(ends, ends)).at(tube.time() / FACTOR))
                .on(FACTOR * open.cells());
    }

    SolverOutput opened(SolverOutput closed) {
        Mesh mesh = closed.mesh();
        Domain domain = open.problem().domain();
        double origin = Tubes.origin(open.problem());
        int outside = (FACTOR - 1) * open.cells();
        int first = (int) Math.round(outside * (origin - domain.start()) / domain.length());
        int count = mesh.cells() - outside;
        if (count < Snapshot.MIN_CELLS || !mesh.isUniform()) {
            throw new UntestableException("needs open ends, or as many equal cells as it is asked for");
        }
        DoubleUnaryOperator enlarged = x -> origin + FACTOR * (x - origin);
        Mesh cells = closed().mesh();
        // The solver's own x may be off by a part of a cell, which would be enlarged too.
        Mesh placed =
                mesh.cells() == cells.cells() && Math.abs(mesh.meanWidth() / cells.meanWidth() - 1) < 0.1 / mesh.cells()
                        ? cells
                        : mesh;
        return closed.on(
                Mesh.uniform(
                        enlarged.applyAsDouble(placed.edge(first)),
                        enlarged.applyAsDouble(placed.edge(first + count)),
                        count),
                first);
    }
}
