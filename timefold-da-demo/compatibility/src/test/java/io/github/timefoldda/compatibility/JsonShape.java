package io.github.timefoldda.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The fields of a JSON document and their types, one promise to a line. */
final class JsonShape {

    /** These are written without a fraction whenever they happen to be whole. */
    private static final Set<String> DECIMALS = Set.of("cost", "bestKnownCost", "gapPercent", "stageMillis");

    private JsonShape() {}

    static List<String> of(JsonNode document) {
        List<String> promises = new ArrayList<>();
        describe(document, "$", false, promises);
        return promises;
    }

    private static void describe(JsonNode node, String path, boolean decimal, List<String> promises) {
        promises.add(path + " is there");
        if (node.isIntegralNumber() && !decimal) {
            promises.add(path + " is whole");
        }
        // A null promises no type: a better plan may have a gap where an infeasible one had none.
        if (!node.isNull()) {
            promises.add(path + " is of type " + node.getNodeType().name().toLowerCase(Locale.ROOT));
        }
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            describe(node.get(i), path + "[" + i + "]", decimal, promises);
        }
        node.properties()
                .forEach(field -> describe(
                        field.getValue(),
                        path + "." + field.getKey(),
                        decimal || DECIMALS.contains(field.getKey()),
                        promises));
    }
}
