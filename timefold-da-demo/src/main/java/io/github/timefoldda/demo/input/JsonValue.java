package io.github.timefoldda.demo.input;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A value in a JSON file that knows where it stands, so that an error can name its line. */
record JsonValue(Source source, String pointer, JsonNode node) {

    /** Keeps numbers as they were written, for the file that is written back. */
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    static JsonValue parse(Source source) {
        if (source.text().length() > Limits.JSON_CHARACTERS) {
            throw source.error(1, "the JSON is larger than the limit of " + (Limits.JSON_CHARACTERS >> 20) + " MiB.");
        }
        try {
            return new JsonValue(source, "", MAPPER.readTree(source.text()));
        } catch (JsonProcessingException e) {
            JsonLocation location = e.getLocation();
            String message = String.valueOf(e.getOriginalMessage());
            boolean cutShort = e instanceof JsonEOFException || message.contains("end-of-input");
            // What follows a bracket or a colon is advice for programmers.
            String cause =
                    cutShort ? "it ends too early. Maybe the file is cut short" : message.split(": | \\(for|\\R", 2)[0];
            throw source.error(
                    location == null ? 1 : Math.max(1, location.getLineNr()), "invalid JSON: " + cause + ".");
        } catch (NumberFormatException e) {
            throw source.error(1, "invalid JSON: a number is out of range.");
        }
    }

    /** The field, whatever its letter case. */
    JsonValue field(String name) {
        String key = keyOf(name);
        return new JsonValue(source, pointer + "/" + key, node.path(key));
    }

    /** How the file spells a field's name. */
    String keyOf(String name) {
        if (!node.has(name)) {
            for (Map.Entry<String, JsonNode> property : node.properties()) {
                if (property.getKey().equalsIgnoreCase(name)) {
                    return property.getKey();
                }
            }
        }
        return name;
    }

    boolean isAbsent() {
        return node.isMissingNode() || node.isNull();
    }

    List<JsonValue> elements(String what, int most) {
        if (!node.isArray()) {
            throw expected(what, "an array");
        }
        if (node.size() > most) {
            throw error(what + " has " + node.size() + " entries, but the limit is " + most + ".");
        }
        List<JsonValue> elements = new ArrayList<>(node.size());
        for (int i = 0; i < node.size(); i++) {
            elements.add(new JsonValue(source, pointer + "/" + i, node.get(i)));
        }
        return elements;
    }

    String id(String what) {
        if (!node.isTextual() && !node.isIntegralNumber()) {
            throw expected(what, "a string");
        }
        return node.asText();
    }

    /** Also one that is typed as text. */
    boolean isNumber() {
        return node.isNumber()
                || (node.isTextual() && Line.isNumber(node.asText().strip()));
    }

    /** Adds the names of the fields that hold something, other than the given ones. */
    void collectOtherFields(List<String> known, Set<String> others) {
        for (Map.Entry<String, JsonNode> property : node.properties()) {
            String key = property.getKey();
            JsonNode value = property.getValue();
            if (!value.isNull()
                    && !(value.isContainerNode() && value.isEmpty())
                    && !known.contains(key)
                    && known.stream().noneMatch(name -> keyOf(name).equals(key))) {
                others.add(key);
            }
        }
    }

    boolean has(String name) {
        return node.has(keyOf(name));
    }

    double number(String what, double least, double most) {
        double value = node.isNumber()
                ? node.doubleValue()
                : isNumber()
                        ? Double.parseDouble(
                                node.asText().replace('\u2212', '-').strip())
                        : Double.NaN;
        if (!Double.isFinite(value)) {
            throw expected(what, "a number");
        }
        if (value < least || value > most) {
            String range = "from " + Source.show(least) + " to " + Source.show(most);
            throw expected(what, Double.isInfinite(most) ? Source.show(least) + " or more" : range);
        }
        return value;
    }

    double amount(String what) {
        return number(what, 0, Double.POSITIVE_INFINITY);
    }

    InputException expected(String what, String kind) {
        String found = node.isTextual() ? node.asText() : node.toString();
        return error(what + (isAbsent() ? " is missing." : " must be " + kind + ", not " + Source.quote(found) + "."));
    }

    InputException error(String cause) {
        return source.error(line(), cause);
    }

    /** Only an error needs a line, so the text is read again for it. A missing value takes its parent's. */
    private int line() {
        int line = 1;
        try (JsonParser parser = MAPPER.createParser(source.text())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (!token.isStructEnd()
                        && (pointer + "/").startsWith(parser.getParsingContext().pathAsPointer() + "/")) {
                    line = parser.currentTokenLocation().getLineNr();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line;
    }
}
