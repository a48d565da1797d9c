package io.github.timefoldda.demo.cli;

import io.github.timefoldda.demo.input.InputException;
import io.github.timefoldda.demo.input.PlanFile;
import io.github.timefoldda.demo.input.QuickstartPlan;
import io.github.timefoldda.demo.input.SheetForm;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.output.AtomicFile;
import io.github.timefoldda.demo.output.Json;
import io.github.timefoldda.demo.output.SolFormat;
import io.github.timefoldda.demo.output.StopsCsv;
import io.github.timefoldda.demo.run.Evaluation;
import io.github.timefoldda.demo.run.Scorer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a plan in the format that its file's name asks for, and never at the price of a better one. */
final class PlanWriter {

    private final Path out;
    private final Terminal terminal;

    PlanWriter(Path out, Terminal terminal) {
        this.out = out;
        this.terminal = terminal;
        if (Stream.of(".xlsx", ".xls", ".ods").anyMatch(this::hasExtension)) {
            throw new InputException(
                    out + ": a workbook cannot be written. Maybe end the name in .csv, which a spreadsheet opens.");
        }
    }

    boolean writesJson() {
        return hasExtension(".json");
    }

    private boolean hasExtension(String extension) {
        return out.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    void write(Job job, Evaluation plan) {
        QuickstartPlan quickstart = job.quickstart();
        if (quickstart != null && writesJson()) {
            write(out, Json.text(quickstart.withRoutes(job.instance(), plan.routes())));
        } else if (hasExtension(".csv")) {
            write(
                    out,
                    StopsCsv.text(
                            job.instance(),
                            plan.routes(),
                            Objects.requireNonNullElse(job.sheet(), SheetForm.PLAIN),
                            job.reading().origins()));
        } else {
            write(Files.isRegularFile(out) ? makeRoom(job, plan) : out, SolFormat.text(job.instance(), plan));
        }
    }

    private void write(Path file, String text) {
        AtomicFile.write(file, text);
        terminal.text(List.of("Plan: " + file.toAbsolutePath().normalize()));
    }

    /**
     * Returns where to write. The best-known plan beside the instance stays the yardstick. Any other file is replaced as
     * asked, since a script will read it next, and a better plan in it is copied first.
     */
    private Path makeRoom(Job job, Evaluation plan) {
        Path instanceFile = job.file();
        boolean bestKnown = instanceFile != null
                && PlanFile.beside(instanceFile)
                        .filter(file -> Outputs.isSame(file, out))
                        .isPresent();
        Evaluation old = oldPlan(job.instance());
        boolean better = old != null && old.score().compareTo(plan.score()) > 0;
        if (better && bestKnown) {
            Path other = freeName("new");
            terminal.warn(out + " holds a better plan, and is kept. This one goes to " + other + ".");
            return other;
        }
        // A published plan may be unreadable or infeasible only as the instance is read here.
        boolean mayBeBetter = bestKnown && (old == null || (old.unassignedRequired() == 0 && old.cost() < plan.cost()));
        if (better || mayBeBetter) {
            Path copy = freeName("old");
            AtomicFile.copy(out, copy);
            terminal.warn(
                    out + " held a plan that " + (better ? "is" : "may be") + " better. It is kept as " + copy + ".");
        } else if (bestKnown) {
            terminal.note(out + " is replaced, since this plan is at least as good.");
        }
        return out;
    }

    /** Null if the file holds no plan for this instance. */
    private @Nullable Evaluation oldPlan(Instance instance) {
        try {
            return Scorer.evaluate(instance, PlanFile.read(out, instance).routes());
        } catch (InputException e) {
            return null;
        }
    }

    private Path freeName(String tag) {
        String stem = String.valueOf(out.getFileName()).replaceFirst("\\.[^.]*$", "");
        Path free = out.resolveSibling(stem + "." + tag + ".sol");
        for (int number = 2; Files.exists(free); number++) {
            free = out.resolveSibling(stem + "." + tag + number + ".sol");
        }
        return free;
    }
}
