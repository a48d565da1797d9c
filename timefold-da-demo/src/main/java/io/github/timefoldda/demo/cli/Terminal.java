package io.github.timefoldda.demo.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.timefoldda.demo.output.Escape;
import io.github.timefoldda.demo.output.Json;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine;

/** Decides where each kind of output goes. With {@code --json}, standard output holds nothing but the JSON. */
final class Terminal {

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

    ProgressBar progress(String label, Duration expected) {
        // Java can tell whether standard output is a terminal, but not whether standard error is.
        return new ProgressBar(out, Escape.oneLine(label), expected, ProgressBar.isOnTerminal());
    }
}
