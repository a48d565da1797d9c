package io.github.timefoldda.demo.output;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;

/** Writes JSON. */
public final class Json {

    private static final DefaultIndenter LINES = new DefaultIndenter("  ", "\n");
    private static final ObjectWriter WRITER = new JsonMapper()
            .writer(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator("")
                            .withObjectEmptySeparator(""))
                    .withObjectIndenter(LINES)
                    .withArrayIndenter(LINES));

    private Json() {}

    /** For a UTF-8 file. */
    public static String text(JsonNode json) {
        return write(WRITER, json);
    }

    /** For standard output, whose encoding is not ours to choose. */
    public static String ascii(JsonNode json) {
        return write(WRITER.with(JsonWriteFeature.ESCAPE_NON_ASCII), json);
    }

    /** For a program to read. Records become objects. */
    public static String compact(Object value) {
        return write(new JsonMapper().writer(), value);
    }

    private static String write(ObjectWriter writer, Object json) {
        try {
            return writer.writeValueAsString(json) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
