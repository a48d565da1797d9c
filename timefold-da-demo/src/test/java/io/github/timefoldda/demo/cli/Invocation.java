package io.github.timefoldda.demo.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One call of the command line, in this process. */
record Invocation(int exitCode, String out, String err) {

    static Invocation of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        int exitCode = DemoCommand.execute(new PrintWriter(out), new PrintWriter(err), words);
        return new Invocation(exitCode, out.toString(), err.toString());
    }

    /** Fails if standard output holds anything else. */
    JsonNode json() {
        try {
            return new JsonMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(out);
        } catch (JsonProcessingException e) {
            throw new AssertionError(toString(), e);
        }
    }
}
