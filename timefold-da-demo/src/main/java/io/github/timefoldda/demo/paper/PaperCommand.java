package io.github.timefoldda.demo.paper;

import io.github.timefoldda.demo.input.InputException;
import io.github.timefoldda.demo.output.AtomicFile;
import io.github.timefoldda.demo.output.Escape;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints each table as it is done, and writes the tables and the figures at the end. */
@Command(
        name = "paper",
        description = "Rerun the paper's experiments: print each claim beside our result, and draw figures 1 to 4.",
        footer = "  java -jar timefold-da-demo.jar paper --out paper-results")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class PaperCommand implements Runnable {

    /** A seed takes a few seconds, so this is about an hour's work. */
    private static final int MOST_SEEDS = 1000;

    private static final long SEED_OF_FIGURES = 1;

    @Spec
    CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            defaultValue = "paper-results",
            description = "Where results.md and figure-1.svg to figure-4.svg go. Default: ${DEFAULT-VALUE}.")
    Path folder;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            defaultValue = "20",
            description = "Instances per experiment, up to " + MOST_SEEDS + ". Default: ${DEFAULT-VALUE}.")
    int seedCount;

    private final List<String> sections = new ArrayList<>();

    @Override
    public void run() {
        if (seedCount < 1 || seedCount > MOST_SEEDS) {
            throw new InputException(
                    "--seeds " + seedCount + " is not from 1 to " + MOST_SEEDS + ". Maybe leave it out.");
        }
        Path results = folder.resolve("results.md");
        List<Path> figures = IntStream.rangeClosed(1, 4)
                .mapToObj(number -> folder.resolve("figure-" + number + ".svg"))
                .toList();
        AtomicFile.requireWritable(results);
        figures.forEach(AtomicFile::requireWritable);

        show("Seeds 1 to " + seedCount + ". Windows are " + Windows.STANDARD + " wide, unless a row says otherwise.\n");
        VelocitySweep sweep = VelocitySweep.run(seedCount);
        show(Claims.check(seedCount, sweep).markdown());
        show(sweep.table().markdown());
        show(DistanceComparison.scheduling(seedCount).markdown());
        show(DistanceComparison.routing(seedCount).markdown());
        show(Robustness.measure(seedCount).markdown());

        AtomicFile.write(results, String.join("\n", sections));
        AtomicFile.write(figures.get(0), SchedulingFigures.first(SEED_OF_FIGURES));
        AtomicFile.write(figures.get(1), SchedulingFigures.second(SEED_OF_FIGURES));
        AtomicFile.write(figures.get(2), RoutingFigures.third(SEED_OF_FIGURES));
        AtomicFile.write(figures.get(3), RoutingFigures.fourth(SEED_OF_FIGURES, sweep));
        spec.commandLine().getOut().println("Tables and figures: " + Escape.oneLine(folder.toString()));
    }

    private void show(String section) {
        sections.add(section);
        PrintWriter out = spec.commandLine().getOut();
        section.lines().forEach(out::println);
        out.println();
        out.flush();
    }
}
