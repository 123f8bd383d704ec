package drvverify.io;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.Snapshot;
import drvverify.formats.data.Precision;
import drvverify.formats.line.ReadSnapshot;
import drvverify.formats.line.RoundFlow;
import drvverify.gas.BadInputException;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.measure.Held;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/** One snapshot from someone's solver. Where it holds energy and no pressure, its pressure depends on gamma. */
public final class SolverOutput {
    private final ReadSnapshot reading;
    private final Profile stored;

    SolverOutput(ReadSnapshot reading) {
        this.reading = reading;
        stored = reading.stored();
        if (stored.cells() < Snapshot.MIN_CELLS) {
            throw new BadInputException(reading.name() + " has " + stored.cells() + " cells; at least "
                    + Snapshot.MIN_CELLS + " are needed");
        }
    }

    /** A snapshot that is already in memory. */
    public static SolverOutput of(String name, Profile profile) {
        return new SolverOutput(new ReadSnapshot(
                name,
                profile,
                false,
                OptionalDouble.empty(),
                "density, velocity and pressure as given",
                List.of(),
                List.of(),
                Precision.DOUBLE,
                Held.ALL,
                Optional.empty()));
    }

    public String name() {
        return reading.name();
    }

    public Mesh mesh() {
        return stored.mesh();
    }

    /** The time that the file gives, if any. */
    public OptionalDouble time() {
        return reading.time();
    }

    /** Which column was taken for what. */
    public String columnsRead() {
        return reading.columnsRead();
    }

    /** The columns in order, if the file had no header and they were worked out; otherwise empty. */
    @API(status = INTERNAL)
    public List<String> guessedColumns() {
        return reading.guessedColumns();
    }

    /** What else the reader did, such as the axis and the time that it took, or the rows that it dropped. */
    public List<String> notes() {
        return reading.notes();
    }

    /** How finely the file wrote its density, velocity and pressure, or what stands for them. */
    @API(status = INTERNAL)
    public Precision precision() {
        return reading.precision();
    }

    /** Some of its rows, from {@code first} on, as the cells of another mesh. */
    @API(status = INTERNAL)
    public SolverOutput on(Mesh other, int first) {
        return new SolverOutput(reading.with(Profile.of(other, cell -> stored.state(first + cell))));
    }

    /** The variables that come from the file. */
    @API(status = INTERNAL)
    public Held held() {
        return reading.held();
    }

    /** The file's own cells, if the profile is their average about a centre. */
    @API(status = INTERNAL)
    public Optional<RoundFlow> round() {
        return reading.round();
    }

    /** Whether the file gave an energy and no pressure, so that its pressure is that of one ideal gas. */
    public boolean isFromEnergy() {
        return reading.fromEnergy();
    }

    public State state(int cell, IdealGas gas) {
        double density = stored.density(cell);
        return new State(
                density, stored.velocity(cell), density == 0 ? 0 : stored.pressure(cell) * pressureFactor(gas));
    }

    public Profile profile(IdealGas gas) {
        return isFromEnergy() ? Profile.of(mesh(), cell -> state(cell, gas)) : stored;
    }

    /** The pressure, over the pressure that the same data have for gamma = 2. */
    public double pressureFactor(IdealGas gas) {
        return isFromEnergy() ? gas.gamma() - 1 : 1;
    }
}
