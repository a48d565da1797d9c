package io.github.timefoldda.benchmark.arm;

import io.github.timefoldda.DaSettings;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.run.Construction;
import io.github.timefoldda.demo.run.Run;
import io.github.timefoldda.demo.run.Runner;
import io.github.timefoldda.demo.run.StopSignal;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A construction phase on the demo's model. Its time includes reading and writing that model. */
public record TimefoldArm(Construction construction, DaSettings settings) implements Arm {

    @Override
    public Outcome construct(Instance instance, Duration limit) {
        StopSignal stop = new StopSignal();
        CompletableFuture<Void> alarm = CompletableFuture.runAsync(
                stop::raise, CompletableFuture.delayedExecutor(limit.toMillis(), TimeUnit.MILLISECONDS));
        Run run = new Runner(Duration.ZERO, settings, false, stop).run(instance, construction);
        alarm.cancel(false);
        return new Outcome(run.interrupted() ? null : run.constructed().routes(), run.constructionMillis() / 1000);
    }

    @Override
    public Outcome search(Instance instance, Duration budget) {
        Run run = new Runner(budget, settings).run(instance, construction);
        return new Outcome(run.best().routes(), run.totalMillis() / 1000);
    }
}
