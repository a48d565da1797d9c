package io.github.timefoldda.demo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.demo.Main;
import io.github.timefoldda.demo.Samples;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class InterruptGuardTest {

    /** The fleet comes from a pipe that stays open, so the reading cannot end by itself. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalEndsTheReadingOfALargeFile(@TempDir Path folder) throws Exception {
        Path orders = Files.writeString(
                folder.resolve("orders.csv"), "lat,lon\n45,4\n" + (" ".repeat(999) + "\n").repeat(9_000));
        Process demo = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--class-path=" + System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "solve",
                        orders.toString(),
                        "--fleet=/dev/stdin")
                .start();
        try (BufferedReader log = demo.errorReader(UTF_8)) {
            assertThat(log.readLine()).startsWith("note: reading ");
            demo.toHandle().destroy();
            assertThat(log.readLine()).startsWith("note: stopped while reading ");
            assertThat(demo.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            demo.destroyForcibly();
        }
    }

    /** Sends SIGTERM, which takes the same way as Ctrl-C: a build in the background passes on no SIGINT. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalEndsTheSolveAndTheBestPlanIsWritten(@TempDir Path folder) throws Exception {
        Path orders = Samples.path("orders.vrp");
        Path plan = folder.resolve("plan.sol");
        Path report = folder.resolve("report.html");
        Path results = folder.resolve("results.json");
        Process demo = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=info",
                        "--class-path=" + System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "solve",
                        orders.toString(),
                        // Far more than the test needs, and yet an end to it if the signal is lost.
                        "--seconds=60",
                        "--json",
                        "--out=" + plan,
                        "--report=" + report)
                .redirectOutput(results.toFile())
                .start();
        try (BufferedReader log = demo.errorReader(UTF_8)) {
            assertThat(log.lines().anyMatch(line -> line.contains("Custom phase (1) ended")))
                    .as("the construction ends")
                    .isTrue();
            demo.toHandle().destroy();
            assertThat(demo.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            demo.destroyForcibly();
        }

        assertThat(results).content().contains("\"interrupted\": true");
        assertThat(Invocation.of("evaluate", orders, plan).exitCode()).isZero();
        assertThat(report).content().endsWith("</html>\n");
    }
}
