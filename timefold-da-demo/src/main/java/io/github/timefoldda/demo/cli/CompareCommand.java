package io.github.timefoldda.demo.cli;

import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Construction;
import io.github.timefoldda.demo.run.Run;
import io.github.timefoldda.demo.run.Runner;
import io.github.timefoldda.demo.run.WarmUp;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        description = "Run Timefold's default and DA on the same model, with the same time budget.",
        footer = {
            "  java -jar timefold-da-demo.jar compare --report report.html",
            "  java -jar timefold-da-demo.jar compare orders.csv --depot 51.05,3.72",
            "  java -jar timefold-da-demo.jar compare a.vrp b.vrp --seconds 30 --json",
            "  java -jar timefold-da-demo.jar compare C101.txt --seconds 0 --paper"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CompareCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Parameters(arity = "0..*", paramLabel = "FILE", description = ReadOptions.FORMATS + " Default: a generated city.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--paper", description = "Also run the paper's method as published, without repair or polish.")
    boolean paper;

    @Option(
            names = "--moves",
            description =
                    "Also run Timefold's default construction with DA's moves, to show what each half contributes.")
    boolean moves;

    @Mixin
    RunOptions options;

    @Mixin
    ReadOptions read;

    @Mixin
    CityOptions city;

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(spec.commandLine(), read.json);
        Runner runner = options.runner();
        Outputs.check(options.report, Outputs.inputs(files, read));
        List<Job> jobs = Job.loadAll(files, city, read.request(), terminal);
        return InterruptGuard.run(runner.stop(), () -> compare(terminal, runner, jobs));
    }

    private int compare(Terminal terminal, Runner runner, List<Job> jobs) {
        // The default runs last, so whatever the JIT still gains after the warm-up is to its advantage.
        List<Construction> arms = Stream.of(
                        Construction.DA, Construction.PAPER, Construction.MOVES, Construction.DEFAULT)
                .filter(arm -> (arm != Construction.PAPER || paper) && (arm != Construction.MOVES || moves))
                .toList();
        Instance largest = jobs.stream()
                .map(Job::instance)
                .max(Comparator.comparingInt(instance -> instance.customers().size()))
                .orElseThrow();
        terminal.progress("warming up", Duration.ZERO).during(() -> {
            WarmUp.run(runner, largest, arms);
            return arms;
        });
        List<Comparison> comparisons = new ArrayList<>();
        for (Job job : jobs) {
            List<Run> runs = new ArrayList<>();
            for (Construction arm : arms) {
                if (!runner.stop().isRaised()) {
                    runs.add(terminal.progress(
                                    arm.title() + " on " + job.instance().name(), runner.budget())
                            .during(() -> runner.run(job.instance(), arm)));
                }
            }
            if (!runs.isEmpty()) {
                runs.sort(Comparator.comparing(Run::construction));
                Comparison comparison = job.with(runs);
                comparisons.add(comparison);
                terminal.text(Summary.lines(comparison, runner.budget()));
                Doubts.about(job, comparison).forEach(terminal::warn);
            }
        }
        return Outputs.finish(terminal, options, runner, comparisons);
    }
}
