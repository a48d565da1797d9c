package io.github.timefoldda.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.github.timefoldda.demo.cli.DemoCommand;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** The demo's commands whose output a release stores. Each returns what it printed. */
final class Demo {

    static final JsonMapper JSON = new JsonMapper();

    private Demo() {}

    static String solve(Path input, Path plan) {
        return run("solve", input, "--seconds", "0", "--set", "polishEffort=0.1", "--out", plan, "--json");
    }

    static String compare(Path input) {
        return run("compare", input, "--seconds", "0", "--set", "polishEffort=0.1", "--json");
    }

    /** A quickstart file holds both the problem and the plan. */
    static String evaluate(Path input, Path plan) {
        return isQuickstart(input) ? run("evaluate", plan, "--json") : run("evaluate", input, plan, "--json");
    }

    static boolean isQuickstart(Path input) {
        return input.toString().endsWith(".json");
    }

    static JsonNode read(Path file) throws IOException {
        return JSON.readTree(file.toFile());
    }

    private static String run(Object... arguments) {
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = DemoCommand.execute(new PrintWriter(out), new PrintWriter(err), words);
        assertThat(exitCode).as("%s: %s", String.join(" ", words), err).isZero();
        return out.toString();
    }
}
