package io.github.timefoldda.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.demo.Samples;
import io.github.timefoldda.demo.input.ReadRequest;
import io.github.timefoldda.demo.run.Scorer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class PlanWriterTest {

    /** The corners of a square of 10. Around it is 40, and across it 48. */
    private static final String SQUARE =
            "TYPE:TSP\nDIMENSION:4\nEDGE_WEIGHT_TYPE:EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0 10\n3 10 10\n4 10 0\n";

    private static final String AROUND = "Route #1: 1 2 3\nCost 40\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Invocation solve(Path file, Path out, Object... more) {
        return Invocation.of(Stream.concat(Stream.of("solve", file, "--seconds", 0, "--out", out), Stream.of(more))
                .toArray());
    }

    private String writeAcross(Path instanceFile, Path out) {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new CommandLine(new SolveCommand()).setErr(new PrintWriter(err, true)), true);
        Job job = Job.loadAll(List.of(instanceFile), ReadRequest.of(null), terminal)
                .get(0);
        new PlanWriter(out, terminal).write(job, Scorer.evaluate(job.instance(), List.of(List.of(1, 0, 2))));
        return err.toString();
    }

    @Test
    void aBetterBestKnownPlanStaysAndTheNewOneGoesBesideIt() throws IOException {
        Path best = write("square.sol", AROUND);
        Path taken = write("square.new.sol", "mine");

        assertThat(writeAcross(write("square.tsp", SQUARE), best)).contains("holds a better plan", "square.new2.sol");
        assertThat(best).hasContent(AROUND);
        assertThat(taken).hasContent("mine");
        assertThat(folder.resolve("square.new2.sol")).content().contains("Cost 48");
    }

    @Test
    void anotherFileIsReplacedAsAskedAfterItsBetterPlanIsCopied() throws IOException {
        Path plan = write("plan.sol", AROUND);

        assertThat(writeAcross(write("square.tsp", SQUARE), plan)).contains("plan.old.sol");
        assertThat(plan).content().contains("Cost 48");
        assertThat(folder.resolve("plan.old.sol")).hasContent(AROUND);
    }

    @Test
    void aWorseBestKnownPlanIsReplacedWithAWordAndOneThatCannotBeJudgedIsCopied() throws IOException {
        Path file = write("square.tsp", SQUARE);

        assertThat(solve(file, write("square.sol", "Route #1: 2 1 3\n")).err()).contains("is replaced");
        assertThat(folder.toFile().list()).hasSize(2);
        solve(file, write("square.sol", "Route #1: 2 3 4\n"));
        assertThat(folder.resolve("square.sol")).content().contains("Cost 40");
        assertThat(folder.resolve("square.old.sol")).hasContent("Route #1: 2 3 4\n");
    }

    @Test
    void theStopsComeInOrderWithTimesAndLoadsInTheStyleOfTheOrders() throws IOException {
        // A tenth of a degree is 11.1 km, and takes ten minutes at this speed.
        Path orders = write("orders.csv", """
                id;name;lat;lon;kg;from;to;minutes
                7;Café;45,2;4;2,5;9:00;10:00;5
                8;=1+1;45,1;4;4;;8:15;10
                9;a,@b;45,1;4;99;;;
                """);
        Path stops = folder.resolve("stops.csv");
        Invocation call = solve(
                orders,
                stops,
                "--vehicles",
                1,
                "--capacity",
                10,
                "--depot",
                "45,4",
                "--shift",
                "8:00",
                "--speed",
                66.7);

        assertThat(call.exitCode()).isEqualTo(ExitCode.INFEASIBLE);
        assertThat(Files.readString(stops)).isEqualTo("""
                \uFEFFvehicle;stop;type;id;name;arrival;service start;departure;from;to;unload;on board;km;latitude;longitude;row
                1;0;start;;depot;;;08:00;;;;6,5;;45;4;
                1;1;visit;8;'=1+1;08:10;08:10;08:20;;08:15;4;2,5;11,1;45,1;4;3
                1;2;visit;7;Café;08:30;09:00;09:05;09:00;10:00;2,5;0;11,1;45,2;4;2
                1;3;end;;depot;09:25;;;;;;;22,2;45;4;
                ;;not served;9;a,'@b;;;;;;99;;;45,1;4;4
                """.replace("\n", "\r\n"));
    }

    @Test
    void theFleetIsNeverReplaced() throws IOException {
        Path vans = write("vans.csv", Samples.text("vans.csv"));

        assertThat(solve(Samples.path("deliveries.csv"), vans, "--fleet", vans).exitCode())
                .isEqualTo(ExitCode.BAD_INPUT);
        assertThat(vans).hasContent(Samples.text("vans.csv"));
    }
}
