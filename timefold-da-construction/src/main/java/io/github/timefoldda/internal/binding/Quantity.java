package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.Property;
import io.github.timefoldda.internal.model.Timeline;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A number, span or moment that some visits or vehicles have.
 *
 * @param path as in a custom property
 * @param values one per object, in seconds where they are {@code java.time} values; NaN where there is none
 * @param type of the values
 */
@SuppressWarnings("ArrayRecordComponent") // Two are equal if they are one find: the same array.
public record Quantity(String path, double[] values, Class<?> type, double mean) {
    /** Null unless the path gives such values, and only those. */
    static @Nullable Quantity of(PropertyPath path, List<Object> objects) {
        double[] values = new double[objects.size()];
        Class<?> type = null;
        for (int index = 0; index < values.length; index++) {
            List<Object> found = PropertyPath.valuesOf(objects.subList(index, index + 1), path);
            if (!found.isEmpty() && !Members.isQuantity(found.get(0).getClass())) {
                return null;
            }
            values[index] = found.isEmpty() ? Double.NaN : Timeline.toSeconds(found.get(0));
            type = found.isEmpty() ? type : found.get(0).getClass();
        }
        return type == null
                ? null
                : new Quantity(
                        path.toString(),
                        values,
                        type,
                        Arrays.stream(values)
                                .filter(value -> !Double.isNaN(value))
                                .average()
                                .orElse(0));
    }

    public boolean isNumber() {
        return Number.class.isAssignableFrom(type);
    }

    public boolean isMoment() {
        return Temporal.class.isAssignableFrom(type);
    }

    /** Whether its name suggests the property. */
    public boolean looksLike(Property property) {
        return property.likelyNames()
                .matcher(path.substring(path.lastIndexOf('.') + 1))
                .matches();
    }

    /** Those that exist. */
    public DoubleStream stream() {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }
}
