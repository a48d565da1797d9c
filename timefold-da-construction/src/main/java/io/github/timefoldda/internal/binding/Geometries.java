package io.github.timefoldda.internal.binding;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Property;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the geometries that a model's types allow. What is set, or has its conventional name, rules the others out. */
final class Geometries {
    /** Bounds the work of comparing them. The likeliest come first. */
    private static final int MAX_COUNT = 2000;

    private static final int MAX_ENDS = 6;

    private final Lookup lookup;
    private final List<Object> visits;
    private final List<Object> vehicles;
    private final List<Geometry> found = new ArrayList<>();
    private @Nullable List<StoredValues.Stored> ofSolution;
    private boolean areNamesEnough = true;

    /** @param visits a sample, as are the vehicles */
    Geometries(Lookup lookup, List<Object> visits, List<Object> vehicles) {
        this.lookup = lookup;
        this.visits = visits;
        this.vehicles = vehicles;
        PropertyPath named = lookup.find(Property.LOCATION);
        addFor(named, true);
        if (!areNamesEnough && !lookup.isSet(Property.LOCATION, Property.X, Property.LATITUDE) && !hasMethod()) {
            StoredValues.of(visits, lookup).stream()
                    .map(StoredValues.Stored::path)
                    .filter(path -> !path.toString().equals(String.valueOf(named)))
                    .forEach(path -> addFor(path, false));
        }
        // A straight line only stands in.
        found.sort(Comparator.comparing(geometry -> !geometry.namesTravel()));
    }

    List<Geometry> all() {
        return found;
    }

    /** Whether names have settled everything, so that the score need not be asked. */
    boolean areNamesEnough() {
        return areNamesEnough && found.size() == 1;
    }

    private boolean hasMethod() {
        return found.stream().anyMatch(geometry -> geometry.travel() instanceof TravelMethod);
    }

    /** @param path null if each visit is its own location */
    private void addFor(@Nullable PropertyPath path, boolean isNamed) {
        List<Object> locations = path == null ? visits : PropertyPath.valuesOf(visits, path);
        List<TravelFunction> travels = locations.size() < visits.size() ? List.of() : travelsOf(locations, isNamed);
        if (travels.isEmpty()) {
            areNamesEnough = false;
            return;
        }
        List<TravelFunction> times = timesOf(locations);
        for (List<@Nullable PropertyPath> ends : endsFor(locations)) {
            for (TravelFunction travel : travels) {
                if (found.size() < MAX_COUNT) {
                    found.add(geometry(
                            path,
                            ends.get(0),
                            ends.get(1),
                            travel,
                            times.isEmpty() ? firstOf(travel, travels) : times,
                            isNamed));
                }
            }
        }
    }

    private Geometry geometry(
            @Nullable PropertyPath location,
            @Nullable PropertyPath start,
            @Nullable PropertyPath end,
            TravelFunction travel,
            List<TravelFunction> times,
            boolean isNamed) {
        boolean isLine = travel instanceof StraightLine;
        Map<Property, String> paths = new EnumMap<>(Property.class);
        paths.put(Property.LOCATION, Objects.toString(location, Text.NONE));
        paths.put(Property.DEPOT, Text.NONE);
        paths.put(Property.START_LOCATION, Objects.toString(start, Text.NONE));
        paths.put(Property.END_LOCATION, Objects.toString(end, Text.NONE));
        paths.put(Property.TRAVEL, isLine ? Text.NONE : travel.toString());
        paths.put(
                Property.TRAVEL_TIME,
                times.get(0) instanceof StraightLine ? Text.NONE : times.get(0).toString());
        return new Geometry(
                paths,
                location == null ? visit -> visit : location,
                start == null ? vehicle -> null : start,
                end == null ? vehicle -> null : end,
                travel,
                times,
                isNamed || isLine || travel instanceof TravelMethod || lookup.isSet(Property.TRAVEL));
    }

    private static List<TravelFunction> firstOf(TravelFunction first, List<TravelFunction> all) {
        return Stream.concat(Stream.of(first), all.stream().filter(other -> !(other instanceof StraightLine)))
                .distinct()
                .toList();
    }

    private List<TravelFunction> travelsOf(List<Object> locations, boolean isNamed) {
        Text set = Stream.of(Property.TRAVEL, Property.TRAVEL_TIME)
                .flatMap(property -> Stream.ofNullable(lookup.named(property)))
                .findFirst()
                .orElse(null);
        if (set != null) {
            return Stream.ofNullable(TravelBinding.resolve(set, locations, lookup))
                    .toList();
        }
        List<TravelFunction> travels = working(TravelFunctions.methods(locations), locations);
        List<TravelFunction> named = TravelFunctions.conventional(Property.TRAVEL, locations);
        if (!travels.isEmpty()
                && String.valueOf(travels.get(0))
                        .equals(named.stream().findFirst().map(String::valueOf).orElse(""))) {
            areNamesEnough &= isNamed;
            return travels;
        }
        areNamesEnough = false;
        List<TravelFunction> all = new ArrayList<>(travels);
        all.addAll(TravelFunctions.tables(locations, ofSolution(), lookup));
        ModelSpec.Position position = PlaceBinding.findPosition(lookup, locations);
        if (position != null) {
            all.add(new StraightLine(position, 1));
        }
        return working(all, locations);
    }

    /** Empty if nothing is named as the driving time. */
    private List<TravelFunction> timesOf(List<Object> locations) {
        Text set = lookup.named(Property.TRAVEL_TIME);
        return set != null
                ? Stream.ofNullable(TravelBinding.resolve(set, locations, lookup))
                        .toList()
                : working(TravelFunctions.conventional(Property.TRAVEL_TIME, locations), locations);
    }

    /** Those that give a usable number for some leg. A matrix that was never filled does not. */
    private static List<TravelFunction> working(List<TravelFunction> travels, List<Object> locations) {
        return travels.stream()
                .filter(travel -> IntStream.range(0, locations.size()).anyMatch(from -> {
                    try {
                        double leg =
                                travel.applyAsDouble(locations.get(from), locations.get((from + 1) % locations.size()));
                        return leg >= 0 && Double.isFinite(leg);
                    } catch (RuntimeException doesNotWork) {
                        return locations.size() == 1; // Many matrices have no diagonal.
                    }
                }))
                .toList();
    }

    /** Pairs of a start and an end. A round trip comes before other routes from its start. */
    private List<List<@Nullable PropertyPath>> endsFor(List<Object> locations) {
        PropertyPath depot = lookup.isSet(Property.START_LOCATION) && !lookup.isSet(Property.DEPOT)
                ? null
                : PlaceBinding.findEnd(lookup, Property.DEPOT, locations);
        PropertyPath start = PlaceBinding.findEnd(lookup, Property.START_LOCATION, locations);
        PropertyPath end = PlaceBinding.findEnd(lookup, Property.END_LOCATION, locations);
        List<@Nullable PropertyPath> starts = choices(Property.START_LOCATION, start, depot, locations);
        List<@Nullable PropertyPath> ends = choices(Property.END_LOCATION, end, depot, locations);
        List<List<@Nullable PropertyPath>> pairs = new ArrayList<>();
        for (PropertyPath first : starts) {
            ends.stream()
                    .sorted(Comparator.comparing(
                            last -> end == null && !String.valueOf(last).equals(String.valueOf(first))))
                    .forEach(last -> pairs.add(Arrays.asList(first, last)));
        }
        return pairs;
    }

    private List<@Nullable PropertyPath> choices(
            Property property, @Nullable PropertyPath own, @Nullable PropertyPath depot, List<Object> locations) {
        if (lookup.isSet(property, Property.DEPOT)) {
            return Collections.singletonList(lookup.isSet(property) ? own : depot);
        }
        Map<String, @Nullable PropertyPath> choices = new LinkedHashMap<>();
        Stream<PropertyPath> depots = Property.DEPOT.conventionalNames().stream()
                .map(PropertyPath::new)
                .filter(path -> depot != null && path.startsOn(vehicles));
        Stream.concat(Stream.of(own, depot).filter(Objects::nonNull), depots)
                .filter(path -> leadsTo(locations, path, property))
                .forEach(path -> choices.putIfAbsent(path.toString(), path));
        if (choices.isEmpty()) {
            areNamesEnough = false;
            // Without a score, only a member of the vehicle that is not named as its end is taken for its start.
            String namedEnd = String.valueOf(PlaceBinding.findEnd(lookup, Property.END_LOCATION, locations));
            List<PropertyPath> typed = typedEnds(locations, property).toList();
            typed.stream()
                    .filter(path -> !path.isAnchored() && !path.toString().equals(namedEnd))
                    .forEach(path -> choices.put(path.toString(), path));
            choices.put(Text.NONE, null);
            typed.forEach(path -> choices.putIfAbsent(path.toString(), path));
        }
        return choices.values().stream().toList();
    }

    private Stream<PropertyPath> typedEnds(List<Object> locations, Property property) {
        Stream<PropertyPath> stored = Stream.concat(StoredValues.of(vehicles, lookup).stream(), ofSolution().stream())
                .map(StoredValues.Stored::path)
                .filter(path -> leadsTo(locations, path, property))
                .limit(MAX_ENDS);
        // The first row of a matrix is often the depot's.
        return locations.get(0) instanceof Integer
                ? Stream.concat(stored, Stream.of(PropertyPath.parse("0", vehicles, lookup.solution())))
                : stored;
    }

    /** Whether the path gives a location for every vehicle. An end may be missing. */
    private boolean leadsTo(List<Object> locations, PropertyPath path, Property property) {
        List<Object> values = PropertyPath.valuesOf(vehicles, path);
        Set<Class<?>> kinds = new HashSet<>(Members.hierarchy(locations.get(0).getClass()));
        kinds.removeIf(
                kind -> kind != locations.get(0).getClass() && kind.getName().startsWith("java."));
        return (values.size() == vehicles.size() || property == Property.END_LOCATION)
                && values.stream().allMatch(value -> kinds.stream().anyMatch(kind -> kind.isInstance(value)));
    }

    private List<StoredValues.Stored> ofSolution() {
        if (ofSolution == null) {
            ofSolution = StoredValues.ofSolution(lookup);
        }
        return ofSolution;
    }
}
