package io.github.timefoldda.demo.run;

import io.github.timefoldda.DueTimeBounds;
import io.github.timefoldda.RoutingAdapter;
import io.github.timefoldda.RoutingModel;
import io.github.timefoldda.demo.domain.Location;
import io.github.timefoldda.demo.domain.Roads;
import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.domain.Rule;
import io.github.timefoldda.demo.domain.Units;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.domain.Visit;
import io.github.timefoldda.demo.instance.Coordinates;
import io.github.timefoldda.demo.instance.Instance;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Describes the demo's model to the plug-in, for the plans of one instance. */
public final class RoutePlanAdapter implements RoutingAdapter<RoutePlan, Vehicle, Visit, Location> {

    private final Instance instance;

    public RoutePlanAdapter(Instance instance) {
        this.instance = instance;
    }

    @Override
    @SuppressWarnings("NullAway") // The plug-in reads null as "no bound" and "no end".
    public void describe(RoutePlan plan, RoutingModel<Vehicle, Visit, Location> model) {
        model.location(Visit::getLocation)
                .travel(RoutePlanAdapter::travel)
                .threadSafe()
                .startLocation(Vehicle::getStart)
                .endLocation(Vehicle::getEnd)
                .fixedCost(vehicle -> (double) vehicle.getTariff().fixed())
                .costPerDistance(vehicle -> vehicle.getTariff().perDistance())
                .prize(visit -> visit.isRequired() ? Double.POSITIVE_INFINITY : (double) visit.getPrize());
        describeLoads(model);
        if (instance.isTimed()) {
            model.window(
                            visit -> visit.getWindow().opens(),
                            visit -> bound(visit.getWindow().closes()),
                            DueTimeBounds.SERVICE_START)
                    .serviceTime(Visit::getServiceDuration)
                    .shiftStart(vehicle -> vehicle.getShift().opens())
                    .shiftEnd(vehicle -> bound(vehicle.getShift().closes()))
                    .maxDuration(vehicle -> bound(vehicle.getMaxDuration()))
                    .flexibleDeparture();
        }
        if (instance.rules().contains(Rule.ALLOWED_VEHICLE)) {
            model.canServe(Vehicle::mayServe);
        }
        describeCoordinates(model);
    }

    @SuppressWarnings("NullAway") // The plug-in reads null as "no pickup".
    private void describeLoads(RoutingModel<Vehicle, Visit, Location> model) {
        if (instance.hasPairs()) {
            model.pickup(Visit::getPickup);
        }
        boolean running = instance.hasRunningLoads();
        IntStream.range(0, instance.dimensionCount()).forEach(dimension -> {
            ToDoubleFunction<Visit> demand = visit -> (double) visit.getDemand(dimension);
            ToDoubleFunction<Vehicle> capacity = vehicle -> capacity(vehicle, dimension);
            if (running) {
                // What a pickup collects is its delivery's demand, and is not brought home.
                model.capacity(
                        demand,
                        visit -> visit.getDelivery() == null ? (double) visit.getCollected(dimension) : 0,
                        capacity);
            } else {
                model.capacity(demand, capacity);
            }
        });
    }

    private void describeCoordinates(RoutingModel<Vehicle, Visit, Location> model) {
        Coordinates at = instance.distances().coordinates();
        if (at != null && at.kind() == Coordinates.Kind.PLANE) {
            model.coordinates(Location::x, Location::y);
        } else if (at != null && at.kind() == Coordinates.Kind.GLOBE) {
            model.latitudeLongitude(Location::y, Location::x);
        }
    }

    private static double travel(Location from, Location to) {
        long length = from.roads().length(from, to);
        return length == Roads.UNREACHABLE ? Double.POSITIVE_INFINITY : (double) length;
    }

    private static double capacity(Vehicle vehicle, int dimension) {
        long capacity = vehicle.getCapacity(dimension);
        return capacity == Units.UNBOUNDED ? Double.POSITIVE_INFINITY : (double) capacity;
    }

    private static @Nullable Long bound(long bound) {
        return bound == Units.UNBOUNDED ? null : bound;
    }
}
