package io.github.timefoldda.internal.score.survey;

import io.github.timefoldda.internal.binding.Geometry;
import io.github.timefoldda.internal.binding.TravelFunction;
import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Origin;
import io.github.timefoldda.internal.model.Property;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.Embedding;
import io.github.timefoldda.internal.score.draft.Draft;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A map of the visits and depots that is drawn from the score alone. What two visits save by sharing a route gives their
 * distance, and the distances to a few landmarks give a place in the plane.
 */
final class Sketch {
    private record Spot(double x, double y) {}

    private static final TravelFunction BETWEEN_SPOTS = new TravelFunction() {
        @Override
        public double applyAsDouble(Object from, Object to) {
            double dx = ((Spot) from).x - ((Spot) to).x;
            double dy = ((Spot) from).y - ((Spot) to).y;
            return Math.sqrt(dx * dx + dy * dy);
        }

        @Override
        public String toString() {
            return "learned from your score";
        }
    };

    private static final int TRIAL_PAIRS = 8;
    private static final int TRIAL_VISITS = 8;
    /** The share by which the plane may miss their distances. */
    private static final double MAX_MISFIT = 0.2;
    /** Two directions that differ by less than this share are one distance. */
    private static final double ROUNDING = 0.01;
    /** A depot is placed by the routes to this many visits. */
    private static final int BEARINGS = 12;

    private final TrialScores scores;
    private final Roster roster;
    private final int[] vehicles;
    private final int[] free;
    private final IdentityHashMap<Object, Spot> spots = new IdentityHashMap<>();
    private int level;
    private boolean isOpen;
    private boolean isSymmetric;

    private Sketch(TrialScores scores) {
        this.scores = scores;
        roster = scores.sample().roster();
        vehicles = Sample.emptyVehicles(roster);
        free = roster.unassigned().stream().toArray();
    }

    /** Null if no soft level tells near from far. */
    static @Nullable Sketch draw(TrialScores scores) {
        Sketch sketch = new Sketch(scores);
        for (sketch.level = scores.empty().hardCount();
                sketch.level < scores.empty().count();
                sketch.level++) {
            if (sketch.findShape() && sketch.isFlat()) {
                sketch.placeVisits();
                sketch.placeDepots();
                return sketch;
            }
        }
        return null;
    }

    /** Finds whether routes return, and whether direction matters. Returns whether distances differ at all. */
    private boolean findShape() {
        int[] some = scores.sample().visits();
        double turnedIfClosed = 0;
        double turnedIfOpen = 0;
        double size = 0;
        Set<Double> savings = new HashSet<>();
        for (int index = 1; index < Math.min(TRIAL_PAIRS + 1, some.length); index++) {
            int one = some[index - 1];
            int other = some[index];
            int vehicle = vehicleFor(one, other);
            if (vehicle != Draft.NO_VEHICLE) {
                double there = scores.loss(vehicle, one, other)[level];
                double back = scores.loss(vehicle, other, one)[level];
                turnedIfClosed += Math.abs(there - back);
                turnedIfOpen += Math.abs(there - alone(vehicle, one) - back + alone(vehicle, other));
                size += Math.abs(there - (alone(vehicle, one) + alone(vehicle, other)) / 2);
                savings.add(there - alone(vehicle, one) - alone(vehicle, other));
            }
        }
        isOpen = turnedIfOpen < turnedIfClosed / 2;
        isSymmetric = Math.min(turnedIfOpen, turnedIfClosed) < ROUNDING * size;
        return savings.size() > 1;
    }

    /** Whether a few visits fit into a plane, before many scores are spent on all of them. */
    private boolean isFlat() {
        int[] some = Arrays.stream(scores.sample().visits()).limit(TRIAL_VISITS).toArray();
        double[][] measured = new double[some.length][];
        Arrays.setAll(measured, from -> distancesFrom(from, some));
        Coordinates plane = Embedding.of(some.length, from -> measured[from], () -> false);
        double misfit = 0;
        double size = 0;
        for (int from = 0; from < some.length; from++) {
            for (int to = 0; to < from; to++) {
                double drawn = BETWEEN_SPOTS.applyAsDouble(
                        new Spot(plane.x()[from], plane.y()[from]), new Spot(plane.x()[to], plane.y()[to]));
                misfit += Double.isNaN(measured[from][to]) ? 0 : Math.abs(drawn - measured[from][to]);
                size += drawn;
            }
        }
        return misfit < MAX_MISFIT * size;
    }

    private void placeVisits() {
        Coordinates plane = Embedding.of(free.length, landmark -> distancesFrom(landmark, free), () -> false);
        // A pinned visit cannot be tried out.
        Spot middle = new Spot(
                Arrays.stream(plane.x()).average().orElse(0),
                Arrays.stream(plane.y()).average().orElse(0));
        Stream.concat(roster.visits().stream(), roster.vehicles().stream()).forEach(each -> spots.put(each, middle));
        for (int index = 0; index < free.length; index++) {
            spots.put(roster.visits().get(free[index]), new Spot(plane.x()[index], plane.y()[index]));
        }
    }

    private double[] distancesFrom(int landmark, int[] visits) {
        double[] distances = new double[visits.length];
        Arrays.setAll(distances, index -> index == landmark ? 0 : distance(visits[landmark], visits[index]));
        // A reward for each visit lowers them all alike.
        double lowest = Arrays.stream(distances).filter(Double::isFinite).min().orElse(0);
        Arrays.setAll(distances, index -> index == landmark ? 0 : distances[index] - lowest);
        return distances;
    }

    /** The shorter direction, since the other may have a penalty. */
    private double distance(int one, int other) {
        int vehicle = vehicleFor(one, other);
        if (vehicle == Draft.NO_VEHICLE) {
            return Double.NaN;
        }
        return isSymmetric ? leg(vehicle, one, other) : Math.min(leg(vehicle, one, other), leg(vehicle, other, one));
    }

    private double leg(int vehicle, int from, int to) {
        double both = scores.loss(vehicle, from, to)[level];
        return both - (isOpen ? alone(vehicle, from) : (alone(vehicle, from) + alone(vehicle, to)) / 2);
    }

    private double alone(int vehicle, int visit) {
        return scores.lossAlone(vehicle, visit)[level];
    }

    private int vehicleFor(int one, int other) {
        for (int vehicle : vehicles) {
            if (scores.draft().mayTake(vehicle, one) && scores.draft().mayTake(vehicle, other)) {
                return vehicle;
            }
        }
        return Draft.NO_VEHICLE;
    }

    /** Vehicles that lose the same on two routes share their depot. */
    private void placeDepots() {
        Map<List<Double>, Spot> depots = new HashMap<>();
        for (int vehicle : vehicles) {
            int[] bearings = Arrays.stream(scores.sample().visits())
                    .filter(visit -> scores.draft().mayTake(vehicle, visit))
                    .limit(BEARINGS)
                    .toArray();
            if (bearings.length > 2) {
                List<Double> key = List.of(alone(vehicle, bearings[0]), alone(vehicle, bearings[1]));
                spots.put(
                        roster.vehicles().get(vehicle),
                        depots.computeIfAbsent(key, unused -> locate(vehicle, bearings)));
            }
        }
    }

    /** The spot whose distances to the bearings differ least from their losses, apart from a fixed cost. */
    private Spot locate(int vehicle, int[] bearings) {
        Spot[] targets = Arrays.stream(bearings)
                .mapToObj(visit -> spots.get(roster.visits().get(visit)))
                .toArray(Spot[]::new);
        double[] ranges = Arrays.stream(bearings)
                .mapToDouble(visit -> alone(vehicle, visit) / (isOpen ? 1 : 2))
                .toArray();
        ToDoubleFunction<Spot> misfit = spot -> {
            double sum = 0;
            double squares = 0;
            for (int index = 0; index < targets.length; index++) {
                double error = ranges[index] - BETWEEN_SPOTS.applyAsDouble(spot, targets[index]);
                sum += error;
                squares += error * error;
            }
            return squares - sum * sum / targets.length;
        };
        Spot best = Collections.min(List.of(targets), Comparator.comparingDouble(misfit));
        double reach = Arrays.stream(targets)
                .mapToDouble(spot -> BETWEEN_SPOTS.applyAsDouble(targets[0], spot))
                .max()
                .orElse(0);
        for (double step = reach; step > 1e-5 * reach; step *= 0.95) {
            for (Spot next : List.of(
                    new Spot(best.x + step, best.y),
                    new Spot(best.x - step, best.y),
                    new Spot(best.x, best.y + step),
                    new Spot(best.x, best.y - step))) {
                best = misfit.applyAsDouble(next) < misfit.applyAsDouble(best) ? next : best;
            }
        }
        return best;
    }

    Geometry geometry() {
        return Geometry.unnamed(spots::get, spots::get, isOpen ? vehicle -> null : spots::get, BETWEEN_SPOTS);
    }

    /** Gives a description that has this sketch's travel its places too. */
    void applyTo(ModelSpec spec) {
        Geometry geometry = geometry();
        Origin origin = new Origin(BETWEEN_SPOTS.toString(), true);
        spec.bind(Property.LOCATION, geometry.location(), origin);
        spec.bind(Property.START_LOCATION, geometry.start(), origin);
        spec.bind(Property.END_LOCATION, geometry.end(), origin);
        spec.position = new ModelSpec.Position(spot -> ((Spot) spot).x, spot -> ((Spot) spot).y, false);
    }
}
