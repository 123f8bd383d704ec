package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Profile;
import drvverify.gas.Simulation;
import org.apiguardian.api.API;

/** A user's solver, as a {@link Lab} runs it in place of our schemes. */
@API(status = INTERNAL)
public interface UserSolver {
    /** Its result on exactly the cells of the simulation. */
    Profile cells(Simulation simulation);

    /** The settings that can reach it. */
    UsedSettings settings();
}
