package drvverify.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import drvverify.Fixtures;
import drvverify.formats.data.Hints;
import drvverify.gas.IdealGas;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.io.SnapshotReader;
import drvverify.io.SolverOutput;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
    private static final Pattern LETTER = Pattern.compile("[a-zA-Z]");

    @TempDir
    Path folder;

    /**
     * Rows of Sod's solution. The letters x r u p stand for themselves, i for the row, t for the time, m for momentum, E for
     * total energy, e for specific internal energy, M for the Mach number, and R and P for a wrong density and pressure.
     */
    private static String rows(String row, double time, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(cell -> {
                    double x = (cell + 0.5) / 32;
                    State state = Sample.sod(time).at(x);
                    State wrong = Sample.sod(time / 2).at(x - 0.05);
                    return LETTER.matcher(row)
                                    .replaceAll(letter -> String.valueOf(
                                            switch (letter.group()) {
                                                case "x" -> x;
                                                case "i" -> cell;
                                                case "t" -> time;
                                                case "r" -> state.density();
                                                case "u" -> state.velocity();
                                                case "p" -> state.pressure();
                                                case "m" -> state.density() * state.velocity();
                                                case "E" ->
                                                    IdealGas.AIR
                                                            .conserved(state)
                                                            .energy();
                                                case "e" -> IdealGas.AIR.internalEnergy(state);
                                                case "M" -> state.velocity() / IdealGas.AIR.soundSpeed(state);
                                                case "R" -> wrong.density() + 0.2 * wrong.velocity();
                                                default -> wrong.pressure();
                                            }))
                            + "\n";
                })
                .collect(Collectors.joining());
    }

    private static String rows(String row) {
        return rows(row, 0.2, 0, 32);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r Rho Vx Vy Vz Pres                       | x r u 0 0 p
            r rho u p Y                               | x r u p e
            x density X(He4) xmom rho_E               | x r 1 m E
            x density x_velocity eint_E eint_e        | x r u 7 e
            y density xmom ymom pressure              | x r 0 m p
            j x2v rho press vel1 vel2 vel3            | i x r p 0 u 0
            vel:0 vel:1 vel:2 rho p Points:0 Points:1 | u 0 0 r p x 0.5
            U:0 U:1 U:2 rho p Points:0 Points:1       | 0 u 0 r p x1 x
            U_0 U_1 U_2 rho p distance                | e 0 u r p x
            x rho u p t                               | x r u p e
            x rho u p Bcc1 Bcc2                       | x r u p 0.75 0
            [1]=i-zone [2]=x1 [3]=d [4]=V1 [5]=P      | i x r u p
            1:x(m) 2:rho(kg/m**3) 3:p(Pa) 4:V(m/s)    | x r p u
            centroid(0) rho p velocity(0) velocity(1) | x r p u 0
            x rho(1) u p rho                          | x R u p r
            x[1] rho[1] u[1] p[1]                     | x r u p
            """)
    void namesAreReadAsTheirWritersMeanThem(String header, String row) {
        SolverOutput output = read(Sample.NOTHING, header + "\n" + rows(row));
        Sample.assertIsSod(output, 0.2);
        assertThat(output.time()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x r u p         | x,rho,u,p
            x p r u         | x,p,rho,u
            i x r m E       | _,x,rho,mom,E
            x r u E         | x,rho,u,E
            x r u e         | x,rho,u,e
            x r m u M p e E | x,rho,_,u,_,p,_,_
            x 0.5 r u 0 0 p | x,_,rho,u,_,_,p
            """)
    void theStatedStatesNameColumnsThatHaveNoHeader(String row, String names) {
        SolverOutput output = read(Sample.STATES, "# gamma = 1.4, rho = 1, u = 0, p = 1\n" + rows(row));
        Sample.assertIsSod(output, 0.2);
        assertThat(output.notes()).singleElement().asString().contains("--columns " + names + " fits");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x R r u p     | --columns x,rho,_,u,p
            x r u P p     | --columns x,rho,u,p,_
            x r u p x1    | --columns _,rho,u,p,x
            x r u 7       | none fit the stated states
            """)
    void aDoubtfulTableListsItsCandidates(String row, String message) {
        assertThatThrownBy(() -> read(Sample.STATES, rows(row))).hasMessageContaining(message);
    }

    @Test
    void aVelocityThatRisesAllTheWayIsNoPosition() {
        Hints states = Sample.NOTHING.withStates(new State(1, -2, 0.4), new State(1, 2, 0.4));
        String text = IntStream.range(0, 21)
                .mapToObj(i -> {
                    double u = 2 * Math.tanh((i - 10) / 3.0);
                    double sound = 1 - 0.2 * (2 - Math.abs(u)) / Math.sqrt(0.56);
                    return u + " " + i / 20.0 + " " + Math.pow(sound, 5) + " " + 0.4 * Math.pow(sound, 7) + "\n";
                })
                .collect(Collectors.joining());
        assertThat(read(states, text).notes()).singleElement().asString().contains("--columns u,x,rho,p fits");
    }

    @Test
    void tooFewNamesAreRefusedWhereTheyGiveNoPressure() {
        assertThatThrownBy(() -> read(Sample.columns("x,_,rho,u,p"), rows("x 0.5 r u 0 0 p")))
                .hasMessageContaining("has 7 columns, and only 5 were named");
    }

    @Test
    void aDamagedValueIsNotMadeUpForByARowLessOrByTheRowNumbers() {
        assertThatThrownBy(() -> read(Sample.NOTHING.withDomain(0, 1), "u rho p\n#N/A 1 1\n" + rows("u r p")))
                .hasMessageContaining("0.dat:2: velocity is \"#N/A\"");
        assertThatThrownBy(() -> read(Sample.STATES, rows("i x r u p").replace("0.515625", "nan")))
                .hasMessageContaining("is known as x");
    }

    @Test
    void aFileCutWithinItsLastNumberIsNotTakenForColdGas() {
        String whole = ("x u rho p\n" + rows("x u r p")).strip();
        Sample.assertIsSod(read(Sample.NOTHING, whole), 0.2);
        assertThatThrownBy(() -> read(Sample.NOTHING, whole.substring(0, whole.length() - 2)))
                .hasMessageContaining("ends in 0 after 0.1");
    }

    @Test
    void pairsOverrideAHeader() {
        Sample.assertIsSod(
                read(Sample.columns("rho=mine,e=energy"), "x rho mine u p energy\n" + rows("x R r u P e")), 0.2);
        assertThatThrownBy(() -> read(Sample.columns("rho=his"), "x rho u p\n" + rows("x r u p")))
                .hasMessageContaining("asks for \"his\", but the file has only x, rho, u, p");
    }

    @Test
    void aPairLeavesTheOtherComponentsInTheEnergy() {
        SolverOutput output = read(Sample.columns("u=speed"), "x rho speed vy Etot\n" + rows("x 2 1 2 8"));
        assertThat(output.state(0, new IdealGas(2))).isEqualTo(new State(2, 1, 3));
    }

    @ParameterizedTest
    @CsvSource({"100, 0.005", "101, 0", "65, 0"})
    void rowsWithoutPositionsAreNodesIfTheyAreOneMoreThanARoundNumber(int rows, double first) {
        assertThat(read(Sample.NOTHING.withDomain(0, 1), "rho u p\n" + "1 0 1\n".repeat(rows))
                        .mesh()
                        .centre(0))
                .isEqualTo(first);
    }

    @Test
    void aColumnOfTimesIsAHistory() {
        String text = "time x rho u p\n" + rows("t x r u p") + rows("t x r u p", 0.1, 0, 32);
        Sample.assertIsSod(read(Sample.NOTHING, text), 0.2);
        Sample.assertIsSod(read(Sample.NOTHING.withTime(0.1), text), 0.1);
        Sample.assertIsSod(read(Sample.STATES.withTime(0.1), rows("t x r u p", 0.1, 0, 32) + rows("t x r u p")), 0.1);
    }

    @Test
    void profilesWithoutTimesAreAHistoryOnlyIfTheirWavesSpread() {
        String early = rows("x r u p", 0.05, 0, 32);
        SolverOutput output = read(Sample.NOTHING, "# t = 0.05\nx rho u p\n" + early + "\n" + rows("x r u p"));
        Sample.assertIsSod(output, 0.2);
        assertThat(output.time()).isEmpty();
        assertThatThrownBy(() -> read(Sample.NOTHING, "x rho u p\n" + rows("x r u p", 0.25, 0, 32) + rows("x r u p")))
                .hasMessageContaining("nothing says which to take");
    }

    @Test
    void aTecplotZonesTitleIsNotItsTime() {
        assertThat(read(Sample.NOTHING, "VARIABLES = x, rho, u, p\nZONE T=1, I=32, F=POINT\n" + rows("x r u p"))
                        .time())
                .isEmpty();
    }

    @Test
    void ghostCellsGoByTheOverlapOrByTheStatedDomain() {
        Sample.assertIsSod(
                read(
                        Sample.NOTHING,
                        "x rho u p\n" + rows("x r u p", 0.2, -3, 19),
                        "x rho u p\n" + rows("x r u p", 0.2, 13, 35)),
                0.2);
        String unfilled = "x rho u p\n-0.015625 nan nan nan\n" + rows("x r u p") + "1.015625 0 0 -1\n";
        Sample.assertIsSod(read(Sample.NOTHING.withDomain(0, 1), unfilled), 0.2);
    }

    @Test
    void onlyRowsThatAreMarkedAsMaskedAreDropped() {
        String masked = "x rho u p vtkValidPointMask\n-1 nan nan nan 0\n";
        Sample.assertIsSod(read(Sample.NOTHING, masked + rows("x r u p 1")), 0.2);
        Sample.assertIsSod(read(Sample.NOTHING, "x rho u p mask\n-1 nan nan nan 1\n" + rows("x r u p 0")), 0.2);
        assertThatThrownBy(() ->
                        read(Sample.NOTHING, masked + rows("x r u p 1", 0.2, 0, 10) + rows("x r u p 1", 0.2, 22, 32)))
                .hasMessageContaining("is masked from x = 0.296875 to 0.703125");
        assertThatThrownBy(() -> read(Sample.NOTHING, "x rho u p\n-1 nan nan nan\n" + rows("x r u p")))
                .hasMessageContaining("0.dat:2: density is \"nan\"");
    }

    @Test
    void twoRowsAtOnePositionAreTheSidesOfAJump() {
        String text =
                "x rho u p\n" + rows("x 2 0 1", 0.2, 0, 16) + "0.5 2 0 1\n0.5 1 0 1\n" + rows("x 1 0 1", 0.2, 16, 32);
        Profile profile = read(Sample.NOTHING, text).profile(IdealGas.AIR);
        assertThat(profile.mesh().edge(17)).isEqualTo(0.5);
        assertThat(new double[] {profile.density(16), profile.density(17)}).containsExactly(2, 1);
        assertThatThrownBy(() -> read(Sample.NOTHING, text.replace("0.5 1 0 1\n", "0.5 1 0 1\n0.5 1 0 1\n")))
                .hasMessageContaining("x = 0.5 repeats line");
    }

    @Test
    void onlyTheFilesThatRepeatAVariableAreNamed() {
        List<Path> files = List.of(
                Fixtures.write(folder.resolve("gas.dat"), "x rho p\n" + rows("x r p")),
                Fixtures.write(folder.resolve("old.dat"), "x u\n" + rows("x u")),
                Fixtures.write(folder.resolve("new.dat"), "x u\n" + rows("x u")));
        assertThatThrownBy(() -> Sample.read(Sample.NOTHING, files))
                .hasMessageContainingAll("old.dat", "new.dat", "hold the same variable")
                .hasMessageNotContaining("gas.dat");
    }

    @Test
    void filesOfOneVariableMustShareTheirPositions() {
        assertThatThrownBy(() -> read(Sample.NOTHING, "x rho p\n" + rows("x r p"), "x u\n" + rows("x u", 0.2, 1, 33)))
                .hasMessageContaining("must share their positions");
        assertThatThrownBy(() ->
                        read(Sample.NOTHING, "# t = 1\nx rho p\n" + rows("x r p"), "# t = 2\nx u\n" + rows("x u")))
                .hasMessageContaining("their times differ");
    }

    @Test
    void filesOfOneVariableAreSortedIntoResolutions() {
        List<Path> files = files(
                "x rho p\n" + rows("x r p"),
                "x u\n" + rows("x u", 0.2, 0, 16),
                "x u\n" + rows("x u"),
                "x rho p\n" + rows("x r p", 0.2, 0, 16));
        assertThat(SnapshotReader.read(files, Sample.NOTHING))
                .extracting(output -> output.mesh().cells())
                .containsExactly(32, 16);
    }

    @Test
    void openFoamsFolderGivesTheTime() {
        Path file = Fixtures.write(folder.resolve("postProcessing/sets/0.2/my_line_p_rho_U.xy"), rows("x p r u 0 0"));
        SolverOutput output = Sample.read(Sample.NOTHING, List.of(file));
        Sample.assertIsSod(output, 0.2);
        assertThat(output.time()).hasValue(0.2);
    }

    @Test
    void variationAcrossTheTubeIsReportedAndRefusedIfItIsGross() {
        String plane = "x y rho u p\n" + rows("x 0 r u p") + rows("x 1 r u p");
        SolverOutput output = read(Sample.NOTHING, plane.replace("0.015625 1 1.0", "0.015625 1 1.04"));
        assertThat(output.profile(IdealGas.AIR).density(0)).isCloseTo(1.02, within(1e-12));
        assertThat(output.notes())
                .singleElement()
                .asString()
                .contains("transverse variation: the density is up to 0.02 (1.9%)");
        assertThatThrownBy(() -> read(Sample.NOTHING, "x y rho u p\n" + rows("x 0 r u p") + rows("x 1 r -0.9 p")))
                .hasMessageContaining("is no planar tube along an axis");
    }

    @Test
    void scatteredPointsAreAveragedInSlabs() {
        Random random = new Random(1);
        String text = Stream.generate(() -> new double[] {random.nextDouble(), 0.25 * random.nextDouble()})
                .limit(400)
                .map(point -> point[0] + " " + point[1] + " " + (1 + point[0]) + " 0 1\n")
                .collect(Collectors.joining("", "x y rho u p\n", ""));
        Profile profile = read(Sample.NOTHING, text).profile(IdealGas.AIR);
        assertThat(profile.cells()).isBetween(38, 42);
        assertThat(profile.densities())
                .containsExactly(
                        Arrays.stream(profile.mesh().centres()).map(x -> 1 + x).toArray(), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x rho u v p                | x r u u p    | lies along no axis
            y rho vx p                 | x r u p      | known as the velocity along y
            x rho u p Bcc1 Bcc2        | x r u p 1 1  | MHD cannot be checked
            x rho mom Etot Bx          | x r m E 1    | MHD cannot be checked
            x u p T                    | x u p e      | --gas-constant R
            x rho u T[C]               | x r u e      | is not absolute
            """)
    void whatWouldBeMisreadIsRefused(String header, String row, String message) {
        assertThatThrownBy(() -> read(Sample.NOTHING, header + "\n" + rows(row)))
                .hasMessageContaining(message);
    }

    @Test
    void aFieldAlongTheTubeIsTakenOutOfAthenasEnergy() {
        SolverOutput output = read(Sample.NOTHING, "x1v dens mom1 mom2 Etot Bcc1\n" + rows("x 2 2 4 8.5 1"));
        assertThat(output.state(0, new IdealGas(2))).isEqualTo(new State(2, 1, 3));
    }

    @Test
    void coldGasMayBeColderThanZeroByRoundingAlone() {
        assertThat(read(Sample.NOTHING, "x rho u p\n" + rows("x 1 1 0")).state(0, IdealGas.AIR))
                .isEqualTo(new State(1, 1, 0));
        assertThat(read(Sample.NOTHING, "x rho mom E\n" + rows("x 3 1 0.166666"))
                        .state(0, IdealGas.AIR)
                        .pressure())
                .isZero();
        assertThatThrownBy(() -> read(Sample.NOTHING, "x rho mom E\n" + rows("x 3 1 0.166001")))
                .hasMessageContaining("internal energy must not be negative");
    }

    @Test
    void clawpacksFourthEquationIsToldByThePressureThatItGives() {
        String patch = "1 grid_number\n1 AMR_level\n32 mx\n0 xlow\n0.03125 dx\n\n";
        Sample.assertIsSod(read(Sample.NOTHING, patch + rows("r m 0 E")), 0.2);
        Sample.assertIsSod(read(Sample.NOTHING, patch + rows("r m E 0")), 0.2);
        assertThatThrownBy(() -> read(Sample.NOTHING, patch + rows("r m p E")))
                .hasMessageContainingAll("4 equations", "--columns rho,mom,E,_ or");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            left: rho=1 p=1 T=300; time = 0.2 | 0.2
            delta t = 0.001; t = 0.2          | 0.2
            final time = 0.5; t = 0.2         | 0.2
            start time = 0; Time: 2.0D-01     | 0.2
            from t = 0.1; at time 0.2 s       | 0.2
            T = 0.2                           | 0.2
            T = 300 K                         |
            rho = 1, T = 300                  |
            Zone T= 1D-tube                   |
            T = 1D tube                       |
            """)
    void onlyTheTimeOfTheDataIsTakenForIt(String comments, @Nullable Double time) {
        assertThat(read(Sample.NOTHING, "# " + comments.replace("; ", "\n# ") + "\nx rho u p\n" + rows("x r u p"))
                        .time())
                .isEqualTo(time == null ? OptionalDouble.empty() : OptionalDouble.of(time));
    }

    @Test
    void ofTwoTimesTheUserMustChoose() {
        String text = "# time = 0.1\n# time = 0.2\nx rho u p\n" + rows("x r u p");
        assertThatThrownBy(() -> read(Sample.NOTHING, text)).hasMessageContainingAll("0.1 and 0.2", "--time");
        assertThat(read(Sample.NOTHING.withTime(0.2), text).time()).hasValue(0.2);
    }

    @Test
    void countsAndATimeMayStandBetweenTheNamesAndTheRows() {
        SolverOutput output = read(Sample.NOTHING, " X rho v1 p\n 32 32\n 0.2\n" + rows("x r u p"));
        Sample.assertIsSod(output, 0.2);
        assertThat(output.time()).hasValue(0.2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Godunov (exact Riemann solver)", "exact flux", "Roe with reference state", "inexact"})
    void aZoneIsNotLeftOutForTheNameOfItsMethod(String title) {
        Sample.assertIsSod(
                read(
                        Sample.NOTHING,
                        "VARIABLES = x, rho, u, p\nZONE T=\"" + title + "\"\nAUXDATA K=\"1.4\"\n" + rows("x r u p")
                                + "ZONE T=\"Riemann solution\"\n" + rows("x r u p", 0.25, 0, 32)),
                0.2);
    }

    @Test
    void aStatedDomainCropsTheRowsOrIsSaidToBeUnused() {
        Sample.assertIsSod(read(Sample.NOTHING.withDomain(0, 1), "x rho u p\n" + rows("x r u p", 0.2, 0, 60)), 0.2);
        assertThat(read(Sample.NOTHING.withDomain(0.5, 2), "x rho u p\n" + rows("x r u p"))
                        .notes())
                .anyMatch(note -> note.contains("domain is not used"));
    }

    @Test
    void aTubeWithNoHeaderMayLieAlongTheSlowCoordinate() {
        Sample.assertIsSod(
                read(
                        Sample.STATES,
                        IntStream.range(0, 32)
                                .mapToObj(cell -> rows("0.1 x r 0 u p", 0.2, cell, cell + 1)
                                        + rows("0.2 x r 0 u p", 0.2, cell, cell + 1))
                                .collect(Collectors.joining())),
                0.2);
    }

    @Test
    void aRowMayHoldAWholeVariableHoweverLong() {
        String text = IntStream.range(0, 20_000).mapToObj(i -> i + ".5 ").collect(Collectors.joining()) + "\n"
                + ("1.000000 ".repeat(20_000) + "\n").repeat(3);
        assertThat(read(Sample.columns("x,rho,u,p"), text).mesh().cells()).isEqualTo(20_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.5", "0.49999"})
    void theCornersOfACurveAreJoinedByLines(String otherSideOfJump) {
        Profile curve = read(
                        Sample.NOTHING,
                        "x rho u p\n0 4 0 1\n0.2 4 0 1\n0.4 2 0 1\n0.5 2 0 1\n" + otherSideOfJump + " 1 0 1\n1 1 0 1\n")
                .profile(IdealGas.AIR);
        assertThat(DoubleStream.of(0.1, 0.301, 0.499, 0.501)
                        .map(x -> curve.density(curve.mesh().cellAt(x)))
                        .toArray())
                .containsExactly(new double[] {4, 2.9875, 2, 1}, within(1e-9));
    }

    private static String vtk(int points, String data) {
        return "# vtk DataFile Version 2.0\nvariables=hydro_w\nASCII\nDATASET STRUCTURED_POINTS\nDIMENSIONS " + points
                + " 1 1\nORIGIN " + (points == 32 ? 1.0 / 64 : 0) + " 0 0\nSPACING 0.03125 1 1\n" + data;
    }

    @Test
    void aCellArrayThatIsNotUsedLeavesThePointDataAsTheyAre() {
        Sample.assertIsSod(
                read(
                        Sample.NOTHING,
                        vtk(
                                32,
                                "CELL_DATA 31\nSCALARS T float\n" + "300 ".repeat(31)
                                        + "\nPOINT_DATA 32\nSCALARS rho float\n" + rows("r") + "SCALARS u float\n"
                                        + rows("u") + "SCALARS p float\n" + rows("p"))),
                0.2);
    }

    @Test
    void legacyVtkMayHaveBitsEscapesAndMarksOfTrueCells() {
        Sample.assertIsSod(
                read(
                        Sample.NOTHING,
                        vtk(
                                33,
                                "CELL_DATA 32\nSCALARS flag bit\n" + rows("1") + "SCALARS vtkGhostType unsigned_char\n"
                                        + rows("2") + "SCALARS %CF%81 float\n" + rows("r")
                                        + "VECTORS 1D_Velocity_Field float\n" + rows("u 0 0") + "SCALARS p float\n"
                                        + rows("p"))),
                0.2);
    }

    @Test
    void athenaKsInternalEnergyIsPerVolume() {
        assertThat(read(
                                Sample.NOTHING,
                                vtk(
                                        33,
                                        "CELL_DATA 32\nSCALARS dens float\n" + rows("2") + "SCALARS velx float\n"
                                                + rows("0") + "SCALARS eint float\n" + rows("3")))
                        .state(0, new IdealGas(2)))
                .isEqualTo(new State(2, 0, 3));
    }

    private SolverOutput read(Hints hints, String... texts) {
        return Sample.read(hints, files(texts));
    }

    private List<Path> files(String... texts) {
        return IntStream.range(0, texts.length)
                .mapToObj(i -> Fixtures.write(folder.resolve(i + ".dat"), texts[i]))
                .toList();
    }
}
