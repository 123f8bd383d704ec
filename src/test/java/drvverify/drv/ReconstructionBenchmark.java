package drvverify.drv;

import drvverify.Fixtures;
import drvverify.drv.groups.GroupSnapshots;
import drvverify.drv.groups.Groups;
import drvverify.drv.groups.WaveGroups;
import drvverify.gas.IdealGas;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.io.Names;
import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Steps 2-7 on Sod; a case is a closure and a number of cells. "groups" has two wave groups at any size, and "many-groups"
 * two in every thousand cells.
 */
@org.openjdk.jmh.annotations.State(Scope.Benchmark)
@Fork(
        value = 1,
        jvmArgs = {"--add-modules=jdk.incubator.vector", "-XX:+UseSerialGC"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ReconstructionBenchmark {
    @Param({
        "one-step 600",
        "exact 600",
        "adaptive 600",
        "checked 600",
        "one-step 6000",
        "one-step 60000",
        "groups 1000",
        "groups 100000",
        "many-groups 100000"
    })
    public String variant = "";

    private Supplier<Object> work = () -> {
        throw new IllegalStateException("not set up");
    };

    @org.openjdk.jmh.annotations.Setup
    public void solve() {
        List<String> words = List.of(variant.split(" "));
        if (words.get(0).endsWith("groups")) {
            int cells = Integer.parseInt(words.get(1));
            int copies = words.get(0).startsWith("many") ? cells / 1000 : 1;
            Problem problem = GroupSnapshots.problem(GroupSnapshots.FACING, 0.09, 0.3, 0.7);
            Profile profile = GroupSnapshots.repeated(GroupSnapshots.blurred(problem, cells / copies), copies);
            work = () -> WaveGroups.of(profile, IdealGas.AIR, problem.time(), Groups.AUTO, false)
                    .accepted();
            if (!(work.get() instanceof List<?> found && found.size() == 2 * copies)) {
                throw new IllegalStateException("a refusal would be timed");
            }
            return;
        }
        Snapshot snapshot =
                new Snapshot(Fixtures.baseline("sod", Integer.parseInt(words.get(1))), IdealGas.AIR, 0, 0.15);
        DrvSettings settings = DrvSettings.of(Names.choose("closure", words.get(0), List.of(Closure.values())));
        work = () -> new Reconstructor(settings).reconstruct(snapshot);
    }

    @Benchmark
    public Object reconstruct() {
        return work.get();
    }
}
