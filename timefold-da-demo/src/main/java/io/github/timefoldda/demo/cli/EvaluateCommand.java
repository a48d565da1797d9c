package io.github.timefoldda.demo.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.github.timefoldda.demo.domain.Rule;
import io.github.timefoldda.demo.input.InputException;
import io.github.timefoldda.demo.input.PlanFile;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.output.ResultJson;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Evaluation;
import io.github.timefoldda.demo.run.Scorer;
import io.github.timefoldda.demo.run.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "evaluate",
        description = "Score an existing plan, rule by rule.",
        footer = {
            "  java -jar timefold-da-demo.jar evaluate orders.vrp plan.sol",
            "  java -jar timefold-da-demo.jar evaluate solved.json"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class EvaluateCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE", description = ReadOptions.FORMATS)
    Path file;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "PLAN.sol",
            description = "Default: the routes in a quickstart file, or else the .sol file beside FILE.")
    @Nullable
    Path planFile;

    @Mixin
    ReadOptions read;

    @Override
    public Integer call() {
        Terminal terminal = new Terminal(spec.commandLine(), read.json);
        Job job = Job.loadAll(List.of(file), read.request(), terminal).get(0);
        Instance instance = job.instance();
        Evaluation plan = Scorer.evaluate(instance, routes(job));
        Comparison context = job.with(List.of());
        List<List<String>> rows = new ArrayList<>(List.of(List.of("rule", "cases", "amount")));
        for (Scorer.Penalty penalty : Scorer.penalties(instance, plan.routes())) {
            rows.add(List.of(
                    penalty.rule().title(),
                    Integer.toString(penalty.matches()),
                    penalty.rule().level() == Rule.Level.SOFT
                            ? Summary.cost(penalty.amount(), instance)
                            : Summary.cost(penalty.amount())));
        }
        terminal.text(List.of(Summary.heading(context)));
        terminal.text(Summary.table(rows, 1));
        terminal.text(List.of(
                "Cost " + Summary.cost(plan.cost(), instance)
                        + (context.gapPercent(plan).isPresent() ? ", gap " + Summary.gap(context.gapPercent(plan)) : "")
                        + ". Timefold's score: " + plan.score(),
                Verdict.of(plan)));
        terminal.json(() -> JsonNodeFactory.instance.arrayNode().add(ResultJson.ofPlan(context, plan)));
        return plan.feasible() ? ExitCode.OK : ExitCode.INFEASIBLE;
    }

    private List<List<Integer>> routes(Job job) {
        if (planFile == null && job.quickstart() != null) {
            return job.instance().initialRoutes();
        }
        Path plan = planFile != null
                ? planFile
                : PlanFile.beside(file)
                        .orElseThrow(() -> new InputException(
                                file + ": there is no .sol file beside it. Maybe name the plan as well."));
        return PlanFile.read(plan, job.instance()).routes();
    }
}
