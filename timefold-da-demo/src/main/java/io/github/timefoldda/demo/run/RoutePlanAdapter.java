package io.github.timefoldda.demo.run;

import io.github.timefoldda.DueTimeBounds;
import io.github.timefoldda.RoutingAdapter;
import io.github.timefoldda.RoutingModel;
import io.github.timefoldda.demo.domain.Location;
import io.github.timefoldda.demo.domain.Roads;
import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.domain.Units;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.domain.Visit;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Describes the demo's model to the plug-in. */
public final class RoutePlanAdapter implements RoutingAdapter<RoutePlan, Vehicle, Visit, Location> {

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
        describeLoads(plan, model);
        if (plan.getVehicles().stream().anyMatch(Vehicle::isTimed)) {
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
        if (!plan.getVehicles().stream().allMatch(Vehicle::mayServeAll)) {
            model.canServe(Vehicle::mayServe);
        }
        if (plan.getSurface() == RoutePlan.Surface.PLANE) {
            model.coordinates(Location::x, Location::y);
        } else if (plan.getSurface() == RoutePlan.Surface.GLOBE) {
            model.latitudeLongitude(Location::y, Location::x);
        }
    }

    @SuppressWarnings("NullAway") // The plug-in reads null as "no pickup".
    private static void describeLoads(RoutePlan plan, RoutingModel<Vehicle, Visit, Location> model) {
        if (plan.getVisits().stream().anyMatch(visit -> visit.getPickup() != null)) {
            model.pickup(Visit::getPickup);
        }
        boolean running = plan.getVisits().stream().anyMatch(Visit::collects);
        int dimensions =
                plan.getVehicles().isEmpty() ? 0 : plan.getVehicles().get(0).getDimensionCount();
        IntStream.range(0, dimensions).forEach(dimension -> {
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
