package drvverify.diagnosis;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.diagnosis.criteria.Examination;
import drvverify.diagnosis.given.ConvergingInflow;
import drvverify.diagnosis.given.Premise;
import drvverify.diagnosis.given.PremiseFromFile;
import drvverify.diagnosis.given.Unknown;
import drvverify.gas.Digits;
import drvverify.gas.Domain;
import drvverify.gas.Profile;
import drvverify.io.ProblemDraft;
import drvverify.io.SolverOutput;
import drvverify.riemann.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;

/** What a reader of a verdict should know: how the file was read, what was taken from the data, and what was seen. */
@API(status = INTERNAL)
public record CheckNotes(PremiseFromFile file, Premise premise, Finding finding) {
    /** Starting up leaves a sound scheme with swings of a few percent. */
    private static final double NOTABLE_SWING = 0.05;

    private static final double NOTABLE_LOSS = 0.05;

    public List<String> all() {
        return Stream.of(reading(), taken(), seen()).flatMap(List::stream).toList();
    }

    private List<String> reading() {
        SolverOutput output = file.output();
        Optional<Double> stated = file.draft().statedTime();
        List<String> notes = new ArrayList<>(List.of("columns: " + output.columnsRead()));
        notes.addAll(output.notes());
        file.timeInFile()
                .filter(time -> !stated.equals(Optional.of(time)))
                .ifPresent(time -> notes.add("the file gives the time " + Digits.exact(time)
                        + stated.map(used -> "; the stated " + Digits.exact(used) + " is used")
                                .orElse("")));
        if (file.data().isResampled()) {
            notes.add("the " + output.mesh().cells() + " rows are about "
                    + file.data().mesh().cells()
                    + " cells, resampled; every limit and width is counted in those cells");
        }
        if (!output.mesh().isUniform()) {
            notes.add(
                    "the mesh is uneven; each cell counts with its own width, and each wave by the cells that it has met");
        }
        return notes;
    }

    private List<String> taken() {
        Examination examination = finding.examination();
        ProblemDraft draft = file.draft();
        List<String> notes = new ArrayList<>();
        if (file.isSetUpDifferently()) {
            notes.add(
                    "the interface of " + draft.name().orElseThrow() + ", "
                            + Digits.brief(file.namedInterface().orElseThrow())
                            + ", is not inside the file's domain, so only the states and gamma are taken from the name, and what is not stated is fitted");
        }
        file.movedInterfaces()
                .ifPresent(moved ->
                        notes.add("the file has the domain of " + draft.name().orElseThrow()
                                + " in another place, so the interfaces are moved with it; formulas in x are not"));
        for (Side side : premise.endsFromData()) {
            notes.add("no " + side + " state was given; it is taken from the " + side + " end of the data: "
                    + (side == Side.LEFT
                            ? examination.profile().first()
                            : examination.profile().last()));
        }
        for (Unknown unknown : premise.missing()) {
            notes.add("no " + unknown + " was given, so it is not checked; the data imply "
                    + Digits.of(finding.implied().getOrDefault(unknown, Double.NaN), 5));
        }
        if (draft.knownGas().isEmpty() && !premise.missing().contains(Unknown.GAMMA)) {
            notes.add("no gamma was given; it is taken to be "
                    + Digits.brief(examination.problem().left().gamma()));
        }
        if (examination.profile().cells() < file.data().mesh().cells()) {
            notes.add(
                    "the outer end did not feed in the exact converging stream, so the verdict leaves out what has come in "
                            + "since, beyond x = "
                            + Digits.of(examination.profile().mesh().end(), 3) + "; the errors include it");
        } else if (ConvergingInflow.isStarved(file.data(), premise.problem())) {
            notes.add(
                    "the outer end did not feed in the exact converging stream, and on these cells what came in cannot be left out; feed it, or use more cells or a longer domain");
        }
        Domain domain = premise.problem().domain();
        if (Arrays.stream(Side.values()).anyMatch(side -> !file.data().reaches(side, domain))
                && examination.reference().outline().isEmpty()) {
            notes.add("the file is taken for a part of the domain " + domain
                    + "; if the run had no more, give its own with --domain");
        }
        return notes;
    }

    private List<String> seen() {
        Examination examination = finding.examination();

        List<String> notes = new ArrayList<>();
        if (examination.hasLostWave() && !finding.isMisstated()) {
            notes.add("a wave has left the domain, so the totals are checked less strictly");
        }
        if (Sharpness.isWholePeriod(examination)) {
            notes.add(
                    "after a whole period the solution is the initial data, so a wave that ran backward or twice as fast "
                            + "would pass too; check another time as well");
        }
        double loss = 1 - height(examination.profile()) / height(examination.sampled());
        if (finding.reasons().isEmpty() && examination.agreement().yardstick().isSmooth() && loss > NOTABLE_LOSS) {
            notes.add("the wave has lost " + Digits.of(100 * loss, 2)
                    + "% of its height. A first-order scheme does that, "
                    + "and so would a wrong amplitude; a second resolution tells them apart");
        }
        if (examination.agreement().referenceMisfit() > 0) {
            notes.add("the reference is itself uncertain by "
                    + Digits.of(examination.agreement().referenceMisfit(), 2) + " cells, which is added to the limits");
        }
        if (finding.reasons().isEmpty() && examination.oscillation().share() > NOTABLE_SWING) {
            notes.add("oscillation: " + examination.oscillation());
        }
        return notes;
    }

    private static double height(Profile profile) {
        return StatUtils.max(profile.densities()) - StatUtils.min(profile.densities());
    }
}
