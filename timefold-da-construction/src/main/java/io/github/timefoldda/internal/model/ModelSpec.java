package io.github.timefoldda.internal.model;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a user's objects mean. An adapter or the property binder fills it in for one run. After that nobody changes it: a
 * correction is a copy.
 */
public final class ModelSpec {

    /** Describes one solution. */
    @FunctionalInterface
    public interface Source {
        ModelSpec describe(Object solution, Roster roster);
    }

    /** If geographic, x is the longitude and y the latitude. */
    public record Position(ToDoubleFunction<Object> x, ToDoubleFunction<Object> y, boolean isGeographic) {}

    /** One kind of load. {@code returned} is null if no visit hands anything back. */
    public record Dimension(
            ToDoubleFunction<Object> demand,
            @Nullable ToDoubleFunction<Object> returned,
            ToDoubleFunction<Object> capacity,
            Origin origin) {}

    private final Map<Property, Function<Object, ?>> getters = new EnumMap<>(Property.class);
    private final Map<Property, Origin> origins = new EnumMap<>(Property.class);
    private final List<Dimension> dimensions = new ArrayList<>();
    private boolean dueTimeBoundsEnd;

    public @Nullable Position position;
    public @Nullable ToDoubleBiFunction<Object, Object> travel;
    public @Nullable ToDoubleBiFunction<Object, Object> travelTime;
    public @Nullable BiPredicate<Object, Object> canServe;

    /** The unit of plain numbers, the driving time included unless it has its own. */
    public @Nullable ChronoUnit timeUnit;

    public @Nullable ChronoUnit travelTimeUnit;

    /** Whether the driving time is in seconds, should it meet {@code java.time} values and no unit be given. */
    public boolean secondsByConvention;
    /** Whether the travel is 0 because nothing tells near from far. */
    public boolean lacksGeometry;

    /** Says how a property is read from its subject. With {@code WINDOWS}, the ready and due times are read from a window. */
    public void bind(Property property, Function<Object, ?> getter, Origin origin) {
        getters.put(property, getter);
        note(property, origin);
    }

    /** Sets a flag, or records where a property that has no getter came from. */
    public void note(Property property, Origin origin) {
        origins.put(property, origin);
    }

    public void addDimension(Dimension dimension) {
        dimensions.add(dimension);
    }

    public void setDueTimeBounds(boolean boundsEnd, Origin origin) {
        dueTimeBoundsEnd = boundsEnd;
        note(Property.DUE_TIME_BOUNDS, origin);
    }

    public boolean has(Property property) {
        return origins.containsKey(property);
    }

    public boolean hasPairs() {
        return has(Property.PICKUP) || has(Property.DELIVERY) || has(Property.ORDER);
    }

    /** Null if the property is not bound. */
    public @Nullable Origin origin(Property property) {
        return origins.get(property);
    }

    /** Every bound property, in the order of {@link Property}. */
    public Map<Property, Origin> origins() {
        return Collections.unmodifiableMap(origins);
    }

    public List<Dimension> dimensions() {
        return Collections.unmodifiableList(dimensions);
    }

    public boolean dueTimeBoundsEnd() {
        return dueTimeBoundsEnd;
    }

    /** What the user's object says, or null if the property is not bound. */
    @Nullable
    Object read(Property property, Object subject) {
        Function<Object, ?> getter = getters.get(property);
        return getter == null ? null : getter.apply(subject);
    }

    /** A copy that does not read these properties of visits and vehicles. For loads, see {@link #withoutDimension}. */
    public ModelSpec without(Property... properties) {
        ModelSpec copy = copy();
        List<Property> dropped = new ArrayList<>(List.of(properties));
        if (has(Property.WINDOWS) && dropped.contains(Property.WINDOWS)) {
            dropped.addAll(List.of(Property.READY_TIME, Property.DUE_TIME));
        }
        dropped.forEach(copy.getters::remove);
        dropped.forEach(copy.origins::remove);
        return copy;
    }

    /** A copy in which what was read as one property is read as another of the same subject. */
    public ModelSpec withMoved(Property from, Property to) {
        ModelSpec copy = without(from);
        Function<Object, ?> getter = getters.get(from);
        Origin origin = origins.get(from);
        if (getter != null && origin != null) {
            copy.bind(to, getter, origin);
        }
        return copy;
    }

    public ModelSpec withDueTimeBoundsEnd(boolean boundsEnd) {
        ModelSpec copy = copy();
        copy.dueTimeBoundsEnd = boundsEnd;
        return copy;
    }

    /** A copy in which the later dimensions move down by one. */
    public ModelSpec withoutDimension(int dimension) {
        ModelSpec copy = copy();
        copy.dimensions.remove(dimension);
        return copy;
    }

    private ModelSpec copy() {
        ModelSpec copy = new ModelSpec();
        copy.getters.putAll(getters);
        copy.origins.putAll(origins);
        copy.dimensions.addAll(dimensions);
        copy.dueTimeBoundsEnd = dueTimeBoundsEnd;
        copy.position = position;
        copy.travel = travel;
        copy.travelTime = travelTime;
        copy.canServe = canServe;
        copy.timeUnit = timeUnit;
        copy.travelTimeUnit = travelTimeUnit;
        copy.secondsByConvention = secondsByConvention;
        copy.lacksGeometry = lacksGeometry;
        return copy;
    }
}
