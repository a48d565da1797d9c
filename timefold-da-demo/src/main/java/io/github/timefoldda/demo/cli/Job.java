package io.github.timefoldda.demo.cli;

import io.github.timefoldda.demo.input.CostTable;
import io.github.timefoldda.demo.input.FleetOptions;
import io.github.timefoldda.demo.input.InputException;
import io.github.timefoldda.demo.input.InstanceFile;
import io.github.timefoldda.demo.input.PlanFile;
import io.github.timefoldda.demo.input.QuickstartPlan;
import io.github.timefoldda.demo.input.ReadRequest;
import io.github.timefoldda.demo.input.Reading;
import io.github.timefoldda.demo.input.SheetForm;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.Rounding;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Evaluation;
import io.github.timefoldda.demo.run.Run;
import io.github.timefoldda.demo.run.Scorer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An instance that the user asked for, with what is known about it before any run.
 *
 * @param file null for the generated city
 * @param sheet null unless the file is a spreadsheet
 */
record Job(
        @Nullable Path file,
        Instance instance,
        @Nullable QuickstartPlan quickstart,
        @Nullable SheetForm sheet,
        OptionalDouble bestKnownCost,
        Reading reading) {

    /** A stated cost that is this close to the evaluated one, but not equal, points to another rounding. */
    private static final double ROUNDING_EFFECT = 0.05;

    /** The files, or else the generated city. All are read first, so that a fault in the last wastes no run. */
    static List<Job> loadAll(List<Path> files, CityOptions city, ReadRequest request, Terminal terminal) {
        if (!files.isEmpty()) {
            city.requireUnused();
            return loadAll(files, request, terminal);
        }
        requireNoFleetOptions(request);
        if (request.rounding() != null && request.rounding() != Rounding.NEAREST) {
            terminal.note("the generated city always rounds to the nearest second.");
        }
        return List.of(new Job(null, city.generate(), null, null, OptionalDouble.empty(), Reading.NONE));
    }

    static List<Job> loadAll(List<Path> files, ReadRequest request, Terminal terminal) {
        List<Job> jobs =
                files.stream().map(file -> load(file, request, terminal)).toList();
        if (jobs.stream().allMatch(job -> job.sheet() == null)) {
            requireNoFleetOptions(request);
        }
        return jobs;
    }

    private static void requireNoFleetOptions(ReadRequest request) {
        if (!request.fleet().equals(FleetOptions.NONE)
                || !request.orderColumns().choices().isEmpty()) {
            throw new InputException(
                    "--depot, --vehicles, --capacity, --shift, --speed, --column and --fleet are for a CSV file of orders."
                            + " Other problems have their own fleet. Maybe leave them out.");
        }
    }

    private static Job load(Path file, ReadRequest request, Terminal terminal) {
        InstanceFile read = terminal.read(file, request);
        read.account().forEach(terminal::tell);
        read.notes().forEach(terminal::note);
        read.warnings().forEach(terminal::warn);
        OptionalDouble bestKnown = PlanFile.beside(file)
                .map(plan -> bestKnown(plan, file, read.instance(), terminal::note))
                .orElseGet(() -> listedCost(file, terminal::note));
        return new Job(file, read.instance(), read.quickstart(), read.sheet(), bestKnown, read.reading());
    }

    private static OptionalDouble listedCost(Path file, Consumer<String> notes) {
        try {
            return CostTable.costOf(file);
        } catch (InputException e) {
            notes.accept(e.getMessage() + " No gap is shown.");
            return OptionalDouble.empty();
        }
    }

    /** The user did not ask for this file, so a fault in it costs only the gap. */
    private static OptionalDouble bestKnown(Path file, Path instanceFile, Instance instance, Consumer<String> notes) {
        try {
            PlanFile plan = PlanFile.read(file, instance);
            Evaluation evaluation = Scorer.evaluate(instance, plan.routes());
            if (evaluation.unassignedRequired() > 0) {
                notes.accept(file + " leaves out " + evaluation.unassignedRequired() + " visits, so no gap is shown.");
                return OptionalDouble.empty();
            }
            if (!evaluation.feasible()) {
                notes.accept(file + " is not feasible as this instance is read. The gap is to its cost all the same.");
            }
            Double stated = plan.statedCost();
            if (stated != null
                    && !isSame(stated, evaluation.cost())
                    && Math.abs(stated - evaluation.cost()) < ROUNDING_EFFECT * evaluation.cost()) {
                notes.accept(file + " states a cost of " + stated + ", but its routes cost "
                        + Summary.cost(evaluation.cost()) + " here."
                        + roundingThatGives(stated, instanceFile, instance, plan));
            }
            return OptionalDouble.of(evaluation.cost());
        } catch (InputException e) {
            notes.accept(e.getMessage() + " No gap is shown.");
            return OptionalDouble.empty();
        }
    }

    /** Published costs have two decimals, rounded or cut. */
    private static boolean isSame(double stated, double evaluated) {
        return Math.abs(stated - evaluated) <= 0.011;
    }

    private static String roundingThatGives(double stated, Path instanceFile, Instance instance, PlanFile plan) {
        return Arrays.stream(Rounding.values())
                .filter(rounding -> instance.distances().rounding() != null
                        && isSame(
                                stated,
                                Scorer.evaluate(
                                                InstanceFile.read(instanceFile, rounding)
                                                        .instance(),
                                                plan.routes())
                                        .cost()))
                .map(rounding -> " It was published for --rounding " + rounding + ".")
                .findFirst()
                .orElse("");
    }

    Comparison with(List<Run> runs) {
        return new Comparison(
                file == null ? null : file.toString(), instance, bestKnownCost, List.copyOf(runs), reading);
    }
}
