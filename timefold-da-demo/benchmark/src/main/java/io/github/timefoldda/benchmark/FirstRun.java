package io.github.timefoldda.benchmark;

import io.github.timefoldda.DaSettings;
import io.github.timefoldda.demo.input.InstanceFile;
import io.github.timefoldda.demo.run.Construction;
import io.github.timefoldda.demo.run.Run;
import io.github.timefoldda.demo.run.Runner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;

/** One construction as the first work of a JVM that has no flags. The clock is the same as in a warm run. */
public final class FirstRun {

    private FirstRun() {}

    /** Takes a file and a construction, and prints the seconds. */
    public static void main(String[] arguments) {
        Run run = new Runner(Duration.ZERO, DaSettings.defaults())
                .run(InstanceFile.read(Path.of(arguments[0])).instance(), Construction.valueOf(arguments[1]));
        System.out.println(run.constructionMillis() / 1000);
    }

    static double inNewJvm(Path file, Construction construction) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        FirstRun.class.getName(),
                        file.toString(),
                        construction.name())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IllegalStateException("The run of (" + file + ") in a new JVM failed.");
            }
            return Double.parseDouble(output);
        } finally {
            process.destroy();
        }
    }
}
