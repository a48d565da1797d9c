package io.github.timefoldda.benchmark;

import io.github.timefoldda.demo.run.Construction;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "cold", description = "Times our construction and Timefold's default, each run in a new JVM.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ColdCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Mixin
    FolderOptions options;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Grid grid = new Grid();
        for (Path folder : options.folders) {
            List<Double> ours = new ArrayList<>();
            List<Double> theirs = new ArrayList<>();
            for (Case test : Case.readAll(folder)) {
                for (int repeat = 0; repeat < options.repeats; repeat++) {
                    ours.add(time(test, Construction.DA));
                    theirs.add(time(test, Construction.DEFAULT));
                }
            }
            String set = String.valueOf(folder.getFileName());
            grid.put("timefold-da", set, Table.number(Measurement.median(ours), 2, " s"));
            grid.put("Timefold default", set, Table.number(Measurement.median(theirs), 2, " s"));
            grid.put("Our total time / its", set, Table.number(sum(ours) / sum(theirs), 2, ""));
        }
        grid.print(spec.commandLine().getOut(), "Median time of the first run in a JVM", "Arm");
        return 0;
    }

    private double time(Case test, Construction construction) throws IOException, InterruptedException {
        double seconds = FirstRun.inNewJvm(test.file(), construction);
        spec.commandLine()
                .getErr()
                .println(test.instance() + ", " + construction + ": " + Table.number(seconds, 2, " s"));
        return seconds;
    }

    private static double sum(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).sum();
    }
}
