package io.github.timefoldda.demo.cli;

import io.github.timefoldda.demo.input.InputException;
import io.github.timefoldda.demo.input.QuickstartPlan;
import io.github.timefoldda.demo.output.AtomicFile;
import io.github.timefoldda.demo.output.Json;
import io.github.timefoldda.demo.output.SolFormat;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Construction;
import io.github.timefoldda.demo.run.Run;
import io.github.timefoldda.demo.run.Runner;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
        description = "Solve one file with one construction, and write the plan.",
        footer = {
            "  java -jar timefold-da-demo.jar solve orders.vrp --seconds 0 --out plan.sol",
            "  java -jar timefold-da-demo.jar solve day.json --out solved.json",
            "  java -jar timefold-da-demo.jar solve C101.txt --set polishEffort=10 --json"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SolveCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description =
                    "VRPLIB, TSPLIB, Solomon text or the JSON of Timefold's quickstart. Default: a generated city.")
    @Nullable
    Path file;

    @Option(
            names = "--construction",
            paramLabel = "da|default|paper",
            description = "The plug-in, Timefold's own heuristic, or the paper's method as published. Default: da.")
    Construction construction = Construction.DA;

    @Option(
            names = "--out",
            paramLabel = "PLAN",
            description = "Write the plan: PLAN.json gives a quickstart file back with its routes filled in,"
                    + " and any other name the .sol layout.")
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
        // A quickstart file loses nothing when it is written back over itself.
        Outputs.check(out, writesJson() ? List.of() : Arrays.asList(file));
        Outputs.check(options.report, Arrays.asList(file, out));
        Job job = Job.loadAll(file == null ? List.of() : List.of(file), city, read.rounding, terminal::note)
                .get(0);
        if (writesJson() && job.quickstart() == null) {
            throw new InputException(out + ": only a quickstart JSON file can be written back as JSON."
                    + " Maybe use --out PLAN.sol, or --json for the figures.");
        }
        return InterruptGuard.run(runner.stop(), () -> solve(terminal, runner, job));
    }

    private int solve(Terminal terminal, Runner runner, Job job) {
        Run run = terminal.progress(construction + " on " + job.instance().name(), runner.budget())
                .during(() -> runner.run(job.instance(), construction));
        Comparison comparison = job.with(List.of(run));
        terminal.text(Summary.lines(comparison, runner.budget()));
        if (out != null) {
            QuickstartPlan quickstart = job.quickstart();
            AtomicFile.write(
                    out,
                    quickstart != null && writesJson()
                            ? Json.text(quickstart.withRoutes(
                                    job.instance(), run.best().routes()))
                            : SolFormat.text(job.instance(), run.best()));
            terminal.text(List.of("Plan: " + out.toAbsolutePath().normalize()));
        }
        return Outputs.finish(terminal, options, runner, List.of(comparison));
    }

    private boolean writesJson() {
        return out != null && out.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    }
}
