package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Origin;
import io.github.timefoldda.internal.model.Property;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds windows, shifts and spans. */
final class TimeBinding {

    enum Bound {
        START,
        END
    }

    private record Window(@Nullable Object ready, @Nullable Object due) {}

    /** Names that would be too vague on a visit, but are plain on a window. */
    private static final List<String> OPENINGS = List.of("start", "startTime", "from", "open", "opens");

    private static final List<String> CLOSINGS = List.of("end", "endTime", "to", "close", "closes");

    private static final List<Property> BOUNDS = List.of(
            Property.DUE_TIME,
            Property.SHIFT_END,
            Property.LATEST_SERVICE_START,
            Property.LATEST_SERVICE_END,
            Property.MAX_DURATION,
            Property.MAX_RIDE_TIME);

    private final Lookup lookup;
    private final ModelSpec spec;

    private TimeBinding(Lookup lookup) {
        this.lookup = lookup;
        spec = lookup.spec();
    }

    /** Returns whether anything bounds time. */
    static boolean bind(Lookup lookup) {
        TimeBinding binding = new TimeBinding(lookup);
        for (Property property : Property.values()) {
            if (property.type() == Property.Type.TIME && binding.standsAlone(property)) {
                lookup.bind(property);
            }
        }
        PropertyPath windows = lookup.find(Property.WINDOWS);
        String dueTime = windows == null ? binding.bindOnVisit() : binding.bindOnWindows(windows);
        if (dueTime != null && (binding.spec.has(Property.SERVICE_TIME) || lookup.isGiven(Property.DUE_TIME_BOUNDS))) {
            binding.bindDueTimeBounds(dueTime);
        }
        return BOUNDS.stream().anyMatch(binding.spec::has);
    }

    /** A conventional shift end that the user names as the bound of the last service does not bound the return too. */
    private boolean standsAlone(Property property) {
        if (property == Property.SHIFT_END && !lookup.isGiven(property)) {
            PropertyPath path = lookup.find(property);
            return path != null && !lookup.isClaimed(path, Property.LATEST_SERVICE_START, Property.LATEST_SERVICE_END);
        }
        return property != Property.READY_TIME && property != Property.DUE_TIME;
    }

    /** One window, or one for each pair of paths. Returns the path of the due time. */
    private @Nullable String bindOnVisit() {
        List<PropertyPath> due = lookup.findAll(Property.DUE_TIME);
        List<PropertyPath> ready = lookup.findAll(Property.READY_TIME);
        if (ready.size() <= 1 && due.size() <= 1) {
            ready.forEach(path -> lookup.bind(Property.READY_TIME, path, path));
            due.forEach(path -> lookup.bind(Property.DUE_TIME, path, path));
            return due.isEmpty() ? null : join(due);
        }
        if (ready.size() != due.size()) {
            throw new IllegalArgumentException("The ready times " + ready + " do not pair up with the due times " + due
                    + ".\nMaybe give the custom properties readyTime and dueTime the same number of paths.");
        }
        spec.bind(
                Property.WINDOWS,
                visit -> IntStream.range(0, due.size())
                        .mapToObj(index -> new Window(
                                ready.get(index).apply(visit), due.get(index).apply(visit)))
                        .filter(window -> window.ready() != null || window.due() != null)
                        .toList(),
                new Origin("up to " + due.size(), false));
        lookup.bind(Property.READY_TIME, join(ready), window -> ((Window) window).ready());
        lookup.bind(Property.DUE_TIME, join(due), window -> ((Window) window).due());
        return join(due);
    }

    /** Returns the path of the due time, or null if no visit has a window. */
    private @Nullable String bindOnWindows(PropertyPath path) {
        lookup.bind(Property.WINDOWS, path, visit -> asCollection(path.apply(visit)));
        List<?> windows = PropertyPath.valuesOf(lookup.roots(Property.WINDOWS), path).stream()
                .flatMap(value -> asCollection(value).stream())
                .filter(window -> window != null)
                .toList();
        if (windows.isEmpty()) {
            return null;
        }
        bindOnWindow(Property.READY_TIME, windows, OPENINGS);
        PropertyPath due = bindOnWindow(Property.DUE_TIME, windows, CLOSINGS);
        return due == null ? null : due.toString();
    }

    private @Nullable PropertyPath bindOnWindow(Property property, List<?> windows, List<String> moreNames) {
        List<String> names = Stream.concat(property.conventionalNames().stream(), moreNames.stream())
                .toList();
        PropertyPath path = lookup.find(property, windows, names);
        if (path != null) {
            // The user asked for these windows, so their bounds are no guess.
            spec.bind(property, path, new Origin(Lookup.ownerName(windows) + "." + path, false));
        } else if (!lookup.isGiven(property)) {
            throw new IllegalArgumentException("The windows are of the class " + Lookup.ownerName(windows)
                    + ", which has none of the properties " + names + ".\nMaybe set the custom property "
                    + property.key() + " to the path from a window to its " + property.label() + ".");
        }
        return path;
    }

    private void bindDueTimeBounds(String dueTime) {
        Text text = lookup.given(Property.DUE_TIME_BOUNDS);
        // The stricter reading, where the name does not tell. The audit finds out if the score does not mind.
        boolean boundsEnd = text == null
                ? !dueTime.matches("(?i).*(start|arrival)(time)?")
                : text.toChoice(List.of(Bound.values())) == Bound.END;
        spec.setDueTimeBounds(
                boundsEnd,
                new Origin(
                        Text.spelling(boundsEnd ? Bound.END : Bound.START), !lookup.isSet(Property.DUE_TIME_BOUNDS)));
    }

    private static Collection<?> asCollection(@Nullable Object value) {
        Collection<?> elements = Members.elements(value);
        return elements != null ? elements : Stream.ofNullable(value).toList();
    }

    private static String join(List<PropertyPath> paths) {
        return paths.stream().map(PropertyPath::toString).collect(Collectors.joining(","));
    }
}
