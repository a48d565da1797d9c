package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.Travel;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A place where so many pairs are picked up, or delivered, that a vehicle must come back to it. Seen from there they are plain
 * visits, and each return is a route.
 */
final class Hub {

    private final PreparedRun prepared;
    private final Visits visits;
    /** Of each pair, the visit that is not at the hub. */
    private final int[] farEnds;

    private final VehicleSpec vehicle;

    private Hub(PreparedRun prepared, int[] farEnds, VehicleSpec vehicle) {
        this.prepared = prepared;
        this.farEnds = farEnds;
        this.vehicle = vehicle;
        visits = prepared.problem().visits();
    }

    /** None unless most free visits are in the pairs of hubs. */
    static List<Hub> allOf(PreparedRun prepared) {
        WorkingProblem problem = prepared.problem();
        Problem source = problem.source();
        if (!problem.hasPairs() || source.dimensionCount() == 0 || source.vehicleCount() == 0) {
            return List.of();
        }
        Map<List<Double>, List<Integer>> byPlace = new LinkedHashMap<>();
        int[] paired = Arrays.stream(problem.freeVisits())
                .filter(problem.visits()::isFreePair)
                .toArray();
        for (int visit : paired) {
            byPlace.computeIfAbsent(placeOf(prepared, visit), place -> new ArrayList<>())
                    .add(visit);
        }
        VehicleSpec largest = Collections.max(
                source.vehicles(), Comparator.comparingDouble(spec -> spec.capacity()[source.scarcestDimension()]));
        List<Hub> hubs = new ArrayList<>();
        for (List<Integer> here : byPlace.values()) {
            int[] farEnds = here.stream()
                    .mapToInt(problem.visits()::partner)
                    .filter(far -> Objects.requireNonNull(byPlace.get(placeOf(prepared, far)))
                                    .size()
                            < here.size())
                    .toArray();
            Hub hub = new Hub(prepared, farEnds, largest);
            if (hub.tripCount() > 1) {
                hubs.add(hub);
            }
        }
        int covered = hubs.stream().mapToInt(hub -> 2 * hub.farEnds.length).sum();
        return 2 * covered > problem.freeVisits().length ? hubs : List.of();
    }

    private static List<Double> placeOf(PreparedRun prepared, int visit) {
        return List.of(prepared.layout().x()[visit], prepared.layout().y()[visit]);
    }

    /** How many vehicle loads its pairs are. */
    private double tripCount() {
        return IntStream.range(0, visits.dimensionCount())
                .mapToDouble(dimension -> Arrays.stream(farEnds)
                                .mapToDouble(far -> visits.pairLoad(far, dimension))
                                .sum()
                        / vehicle.capacity()[dimension])
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Its far ends as plain visits, with a vehicle for every trip that they might need. */
    Problem asPlainVisits() {
        Problem source = prepared.problem().source();
        int[] stops = Arrays.copyOf(farEnds, farEnds.length + 1);
        stops[farEnds.length] = visits.partner(farEnds[0]);
        VehicleSpec trip = VehicleSpec.builder("trip", farEnds.length, farEnds.length)
                .capacity(vehicle.capacity())
                .shiftStart(vehicle.shiftStart())
                .shiftEnd(vehicle.shiftEnd())
                .speed(vehicle.speed())
                .build();
        int count = (int) Math.min(farEnds.length, source.isTimed() ? farEnds.length : 2 * tripCount() + 2);
        Travel travel = Objects.requireNonNullElse(vehicle.travel(), source.travel());
        return Problem.builder(new Renumbered(
                        travel, Arrays.stream(stops).map(visits::origin).toArray()))
                .visits(Arrays.stream(farEnds).mapToObj(this::asPlainVisit).toList())
                .vehicles(Collections.nCopies(count, trip))
                .depotLabels(List.of("hub"))
                .coordinates(new Coordinates(
                        Arrays.stream(stops)
                                .mapToDouble(stop -> prepared.layout().x()[stop])
                                .toArray(),
                        Arrays.stream(stops)
                                .mapToDouble(stop -> prepared.layout().y()[stop])
                                .toArray()))
                .build();
    }

    private VisitSpec asPlainVisit(int far) {
        double[] load = new double[visits.dimensionCount()];
        Arrays.setAll(load, dimension -> visits.pairLoad(far, dimension));
        double[] none = new double[load.length];
        return prepared.problem().source().visit(visits.origin(far)).toBuilder()
                .demand(visits.isDelivery(far) ? load : none)
                .returned(visits.isDelivery(far) ? none : load)
                .prize(visits.prizeWithPartner(far))
                .build();
    }

    /** A route of the plain visits, with the loading before it and the unloading after it. */
    int[] tripOf(int[] route) {
        int[] far = Arrays.stream(route).map(visit -> farEnds[visit]).toArray();
        return Stream.of(
                        Arrays.stream(far).filter(visits::isDelivery).map(visits::partner),
                        Arrays.stream(far),
                        Arrays.stream(far).filter(visits::isPickup).map(visits::partner))
                .flatMapToInt(stops -> stops)
                .toArray();
    }

    @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
    private record Renumbered(Travel travel, int[] places) implements Travel {

        @Override
        public double cost(int from, int to) {
            return travel.cost(places[from], places[to]);
        }

        @Override
        public double time(int from, int to) {
            return travel.time(places[from], places[to]);
        }

        @Override
        public boolean hasSeparateTime() {
            return travel.hasSeparateTime();
        }

        @Override
        public boolean isThreadSafe() {
            return travel.isThreadSafe();
        }
    }
}
