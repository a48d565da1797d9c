package io.github.timefoldda.demo.run;

import io.github.timefoldda.demo.input.CostTable;
import io.github.timefoldda.demo.input.PlanFile;
import io.github.timefoldda.demo.instance.Instance;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;

/** The yardstick for a gap: the plan in the {@code .sol} file beside an instance, or its row in a {@link CostTable}. */
public final class BestKnown {

    private BestKnown() {}

    /** The cost of its routes under the instance's rounding. The file's own Cost line is not trusted. */
    public static OptionalDouble cost(Path instanceFile, Instance instance) {
        Optional<Path> file = PlanFile.beside(instanceFile);
        return file.isEmpty()
                ? CostTable.costOf(instanceFile)
                : OptionalDouble.of(Scorer.evaluate(
                                instance, PlanFile.read(file.get(), instance).routes())
                        .cost());
    }
}
