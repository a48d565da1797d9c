package io.github.timefoldda.benchmark;

import io.github.timefoldda.DaSettings;
import io.github.timefoldda.demo.run.Construction;
import io.github.timefoldda.demo.run.Run;
import io.github.timefoldda.demo.run.Runner;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "curve", description = "Gap against time: one run per arm and instance, read off its best solutions.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class CurveCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FOLDER", description = "Holds instances, each with its .sol. One file will do too.")
    Path folder;

    @Option(names = "--at", split = ",", paramLabel = "S", description = "Seconds. Default: 1,2,5,10,30,60.")
    List<Integer> moments = List.of(1, 2, 5, 10, 30, 60);

    @Option(names = "--warm-up", paramLabel = "S", description = "Seconds for the JIT to compile each arm. Default: 4.")
    long warmUpSeconds = 4;

    @Override
    public Integer call() throws IOException {
        if (Collections.min(moments) < 1) {
            throw new IllegalArgumentException("The moments (" + moments + ") go below 1.\nMaybe use 1,10.");
        }
        List<Case> cases = Case.readAll(folder);
        Grid grid = new Grid();
        for (Construction arm : EnumSet.complementOf(EnumSet.of(Construction.PAPER))) {
            if (warmUpSeconds > 0) {
                run(cases.get(0), arm, warmUpSeconds);
            }
            List<Run> runs = new ArrayList<>();
            cases.forEach(test -> runs.add(run(test, arm, Collections.max(moments))));
            for (int seconds : moments) {
                Series series = new Series();
                for (int index = 0; index < cases.size(); index++) {
                    series.add(at(seconds, cases.get(index), runs.get(index)));
                }
                grid.put(arm.title(), seconds + " s", series.gapCell());
            }
        }
        grid.print(spec.commandLine().getOut(), "Mean gap on " + folder.getFileName(), "Arm");
        return 0;
    }

    private static Run run(Case test, Construction arm, long seconds) {
        System.gc();
        return new Runner(Duration.ofSeconds(seconds), DaSettings.defaults()).run(test.instance(), arm);
    }

    /** The last best solution by then. */
    private static Measurement at(int seconds, Case test, Run run) {
        Measurement measurement = Measurement.NO_PLAN;
        for (Run.Improvement best : run.improvements()) {
            if (best.millis() <= 1000.0 * seconds) {
                measurement = new Measurement(true, best.feasible(), test.gap(best.cost()), best.millis() / 1000);
            }
        }
        return measurement;
    }
}
