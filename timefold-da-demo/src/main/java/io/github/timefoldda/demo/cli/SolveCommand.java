package io.github.timefoldda.demo.cli;

import io.github.timefoldda.demo.input.InputException;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Construction;
import io.github.timefoldda.demo.run.Run;
import io.github.timefoldda.demo.run.Runner;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        description = "Solve one file with one method, and write the plan.",
        footer = {
            "  java -jar timefold-da-demo.jar solve orders.csv --vehicles 2 --capacity 100",
            "      --depot 51.05,3.72 --shift 8:00-17:00 --out stops.csv",
            "  java -jar timefold-da-demo.jar solve orders.vrp --seconds 0 --out plan.sol",
            "  java -jar timefold-da-demo.jar solve day.json --out solved.json",
            "  java -jar timefold-da-demo.jar solve C101.txt --set polishEffort=10 --json"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SolveCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = ReadOptions.FORMATS + " Default: a generated city.")
    @Nullable
    Path file;

    @Option(
            names = "--construction",
            paramLabel = "da|default|moves|paper",
            description = "The plug-in, Timefold's own construction and search, Timefold's construction with the"
                    + " plug-in's moves, or the paper's method as published. Default: da.")
    Construction construction = Construction.DA;

    @Option(
            names = "--out",
            paramLabel = "PLAN",
            description =
                    "Write the plan: PLAN.csv lists the stops, PLAN.json gives a quickstart file back with its routes"
                            + " filled in, and any other name gives the .sol layout.")
    @Nullable
    Path out;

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
        List<Path> files = file == null ? List.of() : List.of(file);
        PlanWriter writer = out == null ? null : new PlanWriter(out, terminal);
        boolean writesJson = writer != null && writer.writesJson();
        // A quickstart file loses nothing when it is written back over itself.
        Outputs.check(out, Arrays.asList(writesJson ? null : file, read.fleet));
        Outputs.check(options.report, Outputs.inputs(files, read));
        Outputs.check(options.report, Arrays.asList(out));
        Job job = Job.loadAll(files, city, read.request(), terminal).get(0);
        if (writesJson && job.quickstart() == null) {
            throw new InputException(out + ": only a quickstart JSON file can be written back as JSON."
                    + " Maybe use --out PLAN.csv or PLAN.sol, or --json for the figures.");
        }
        return InterruptGuard.run(runner.stop(), () -> solve(terminal, runner, job, writer));
    }

    private int solve(Terminal terminal, Runner runner, Job job, @Nullable PlanWriter writer) {
        Run run = terminal.progress(
                        construction.title() + " on " + job.instance().name(), runner.budget())
                .during(() -> runner.run(job.instance(), construction));
        Comparison comparison = job.with(List.of(run));
        terminal.text(Summary.lines(comparison, runner.budget()));
        Doubts.about(job, comparison).forEach(terminal::warn);
        if (writer != null && out != null && Outputs.mayWrite(out, List.of(comparison), terminal)) {
            writer.write(job, run.best());
        } else if (out == null && job.sheet() != null && options.report == null) {
            terminal.text(List.of("To see the stops, add --out stops.csv or --report report.html."));
        }
        return Outputs.finish(terminal, options, runner, List.of(comparison));
    }
}
