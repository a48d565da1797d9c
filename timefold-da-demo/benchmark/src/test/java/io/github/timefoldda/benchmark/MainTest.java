package io.github.timefoldda.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.benchmark.arm.Ablation;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {

    /** Two visits on each side of the depot. The windows force the order on one side, and the optimum costs 80. */
    private static final String INSTANCE = """
            NAME : line
            TYPE : VRPTW
            DIMENSION : 5
            VEHICLES : 3
            CAPACITY : 2
            EDGE_WEIGHT_TYPE : EUC_2D
            NODE_COORD_SECTION
            1 0 0
            2 10 0
            3 20 0
            4 -10 0
            5 -20 0
            DEMAND_SECTION
            1 0
            2 1
            3 1
            4 1
            5 1
            TIME_WINDOW_SECTION
            1 0 100
            2 25 100
            3 0 20
            4 0 100
            5 0 100
            DEPOT_SECTION
            1
            -1
            EOF
            """;

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeEach
    void writeInstance() throws IOException {
        Files.writeString(folder.resolve("line.vrp"), INSTANCE);
        // A yardstick of 100, so that the optimum has a gap of -20%.
        Files.writeString(folder.resolve("line.sol"), "Route #1: 2 1\nRoute #2: 3\nRoute #3: 4\n");
    }

    private int run(String... arguments) {
        return Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
    }

    /** Two pairs that cross the depot in opposite directions. Serving one after the other costs 60, and is optimal. */
    private Path writePairs() throws IOException {
        Path pairs = Files.createDirectory(folder.resolve("pairs"));
        Files.writeString(pairs.resolve("cross.txt"), """
                2 5 1
                0 0 0 0 0 500 0 0 0
                1 10 0 5 0 500 1 0 2
                2 -10 0 -5 0 500 1 1 0
                3 -20 0 5 0 500 1 0 4
                4 -5 0 -5 0 500 1 3 0
                """);
        Files.writeString(pairs.resolve("best-known.csv"), "instance,cost\ncross,60\n");
        return pairs;
    }

    @Test
    void everyPeerSolvesTheSameProblem() throws IOException {
        assertThat(run(
                        "peers",
                        "--repeats",
                        "1",
                        "--warm-up",
                        "0",
                        "--memory",
                        folder.toString(),
                        writePairs().toString()))
                .isZero();
        assertThat(out.toString())
                .containsPattern("\\| timefold-da \\| -20%, .* s \\| 0.00%, ")
                .containsPattern("\\| jsprit regret insertion \\| -20%, .* s \\| 0.00%, ")
                .containsPattern("\\| OR-Tools cheapest insertion \\| .*%, .* s \\| 0.00%, ")
                .contains("| OR-Tools savings | -20%, ", "| Timefold default | ", "Peak memory");
    }

    @Test
    void everyAblationGivesAValidPlan() throws IOException {
        assertThat(run(
                        "ablation",
                        "--repeats",
                        "1",
                        "--preset",
                        "--warm-up",
                        "0",
                        folder.toString(),
                        writePairs().toString()))
                .isZero();
        assertThat(out.toString()).contains("| deterministic annealing | -20% → -20% |", "| the paper's preset");
        for (Ablation start : Ablation.values()) {
            assertThat(out.toString()).containsPattern(start.title() + "( \\| \\S+% → \\S+%){2} \\|");
        }
    }

    @Test
    void aColdRunIsTimedInAJvmOfItsOwn() {
        assertThat(run("cold", "--repeats", "1", folder.toString())).isZero();
        assertThat(out.toString()).containsPattern("\\| timefold-da \\| \\d+\\.\\d\\d s \\|");
    }

    @Test
    void theCurveReadsEachArmAtEachMoment() {
        assertThat(run("curve", "--at", "1", "--warm-up", "0", folder.toString()))
                .isZero();
        assertThat(out.toString())
                .contains(
                        "| Arm | 1 s |",
                        "| DA | -20% |",
                        "| Timefold's default | ",
                        "| Default with DA's moves | -20% |");
    }

    @Test
    void scalingComparesSizesAndThreads() {
        assertThat(run("scaling", "--sizes", "10,20")).isZero();
        assertThat(out.toString())
                .contains("| city with windows | 20 | yes |", "| one tour | 20 | yes |")
                .containsPattern("\\| city-20 \\|.*\\| yes \\|");
    }

    @Test
    void theInitializerIsTimedAgainstItsFirstSize() {
        assertThat(run("initializer", "--sizes", "30,60")).isZero();
        assertThat(out.toString())
                .containsPattern("\\| 30 \\| yes \\|.*\\| 1.0 \\|")
                .contains("| 60 | yes |");
    }

    @Test
    void anInstanceWithoutAYardstickIsRefused() throws IOException {
        Files.delete(folder.resolve("line.sol"));
        assertThat(run("peers", folder.toString())).isEqualTo(2);
        assertThat(err.toString()).contains("line.vrp", "Maybe put its .sol file beside it.");
    }
}
