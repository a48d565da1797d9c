package io.github.timefoldda.demo.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.timefoldda.demo.input.InstanceFile;
import io.github.timefoldda.demo.input.ReadRequest;
import io.github.timefoldda.demo.output.Escape;
import io.github.timefoldda.demo.output.Json;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine;

/** Decides where each kind of output goes. With {@code --json}, standard output holds nothing but the JSON. */
final class Terminal {

    /** A smaller file is read before anyone waits. */
    private static final long LARGE_FILE_BYTES = 8 << 20;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean json;

    Terminal(CommandLine command, boolean json) {
        this.out = command.getOut();
        this.err = command.getErr();
        this.json = json;
    }

    void note(String note) {
        err.println("note: " + Escape.oneLine(note));
    }

    /** The problem or the result may not be what the user means. */
    void warn(String warning) {
        err.println("warning: " + Escape.oneLine(warning));
    }

    /** A message that the user needs with or without {@code --json}. */
    void tell(String line) {
        (json ? err : out).println(Escape.oneLine(line));
    }

    void text(List<String> lines) {
        if (!json) {
            lines.forEach(this::tell);
        }
    }

    void json(Supplier<JsonNode> results) {
        if (json) {
            out.print(Json.ascii(results.get()));
        }
        out.flush();
    }

    /** Shows how far a large file has been read, and says so if Ctrl-C ends the program meanwhile. */
    InstanceFile read(Path file, ReadRequest request) {
        long bytes = file.toFile().length();
        if (bytes < LARGE_FILE_BYTES) {
            return InstanceFile.read(file, request, share -> {});
        }
        boolean visible = ProgressBar.isOnTerminal();
        ProgressBar bar = new ProgressBar(out, Escape.oneLine("reading " + file.getFileName()), Duration.ZERO, visible);
        return InterruptGuard.abandoning(
                () -> {
                    bar.clear();
                    note("stopped while reading " + file + ". Nothing is written.");
                },
                () -> {
                    if (!visible) {
                        note("reading " + file + " (" + (bytes >> 20) + " MiB).");
                    }
                    return bar.during(() -> InstanceFile.read(file, request, bar::setShare));
                });
    }

    ProgressBar progress(String label, Duration expected) {
        // Java can tell whether standard output is a terminal, but not whether standard error is.
        return new ProgressBar(out, Escape.oneLine(label), expected, ProgressBar.isOnTerminal());
    }
}
