package io.github.timefoldda.internal.model;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads every visit and vehicle once, on the calling thread. */
public final class ProblemReader {

    private record Interval(double opens, double closes) {}

    private final ModelSpec<Object, Object, Object> spec;
    private final Roster roster;
    private final Checkpoint checkpoint;
    private final Timeline timeline;
    private final Places places = new Places();
    private final BitSet tooShort = new BitSet();

    public ProblemReader(ModelSpec<Object, Object, Object> spec, Roster roster, Checkpoint checkpoint) {
        this.spec = spec;
        this.roster = roster;
        this.checkpoint = checkpoint;
        timeline = new Timeline(spec);
    }

    /** With {@code placesEveryVisit}, even a visit that must be late gets a vehicle. */
    public Reading read(boolean placesEveryVisit, Consumer<String> warn) {
        List<VisitSpec> visits = new ArrayList<>();
        for (int visit = 0; visit < roster.visits().size(); visit++) {
            checkpoint.pass();
            visits.add(readVisit(visit));
        }
        if (placesEveryVisit) {
            tooShort.clear();
        }
        List<Interval> shifts = new ArrayList<>();
        for (Object vehicle : roster.vehicles()) {
            checkpoint.pass();
            shifts.add(readInterval(new Owner("vehicle", vehicle), "shift", spec.shiftStart, spec.shiftEnd));
        }
        Permissions permissions = new Permissions(spec, roster, tooShort, checkpoint);
        List<VehicleSpec> vehicles = new ArrayList<>();
        for (int vehicle = 0; vehicle < roster.vehicles().size(); vehicle++) {
            checkpoint.pass();
            vehicles.add(readVehicle(vehicle, shifts.get(vehicle), permissions.of(vehicle)));
        }
        UserTravel travel = new UserTravel(spec, places.locations(), timeline.travelTimeFactor());
        Problem problem = Problem.of(
                visits, vehicles, places.depotLocations(), places.coordinates(spec.position, checkpoint, warn), travel);
        if (problem.isTimed()) {
            timeline.requireKnownUnits();
        }
        travel.requireWorking(visits.size(), problem.isTimed());
        return new Reading(problem, travel, tooShort);
    }

    private VisitSpec readVisit(int index) {
        Owner visit = new Owner("visit", roster.visits().get(index));
        Object location = visit.value("location", spec.location);
        if (location == null) {
            throw visit.error("no location (null)", "give it one, or leave the visit out of the problem");
        }
        places.addVisit(visit, location);
        double[] demand = new double[spec.dimensions.size()];
        for (int dimension = 0; dimension < demand.length; dimension++) {
            demand[dimension] =
                    visit.number("demand", spec.dimensions.get(dimension).demand());
        }
        Interval window = readInterval(visit, "time window", spec.readyTime, spec.dueTime);
        double service = timeline.span(visit, "service time", visit.value("service time", spec.serviceTime), 0);
        double latestStart = window.closes();
        if (spec.dueTimeBoundsEnd && Double.isFinite(service)) {
            latestStart -= service;
            // A service that fills its window exactly must survive the rounding of this subtraction.
            tooShort.set(index, latestStart < window.opens() - 4 * Math.ulp(window.closes()));
            latestStart = Math.max(latestStart, window.opens());
        }
        double prize = roster.allowsUnassigned() ? visit.number("prize", spec.prize) : VisitSpec.REQUIRED;
        double priority = visit.number("priority", spec.priority);
        return new VisitSpec(visit.object(), demand, window.opens(), latestStart, service, prize, priority);
    }

    private VehicleSpec readVehicle(int index, Interval shift, @Nullable BitSet allowedVisits) {
        Owner vehicle = new Owner("vehicle", roster.vehicles().get(index));
        double[] capacity = new double[spec.dimensions.size()];
        for (int dimension = 0; dimension < capacity.length; dimension++) {
            capacity[dimension] =
                    vehicle.number("capacity", spec.dimensions.get(dimension).capacity());
        }
        boolean hasShiftStart = shift.opens() != Double.NEGATIVE_INFINITY;
        double shiftStart = hasShiftStart ? shift.opens() : timeline.defaultDeparture();
        double shiftEnd = shift.closes();
        double maxDuration = timeline.span(
                vehicle,
                "maximum duration",
                vehicle.value("maximum duration", spec.maxDuration),
                Double.POSITIVE_INFINITY);
        if (hasShiftStart && !spec.flexibleDeparture) {
            shiftEnd = Math.min(shiftEnd, shiftStart + maxDuration);
            maxDuration = Double.POSITIVE_INFINITY;
        }
        Roster.State state = roster.states().get(index);
        return new VehicleSpec(
                vehicle.object(),
                readStart(vehicle),
                readEnd(vehicle),
                capacity,
                shiftStart,
                shiftEnd,
                maxDuration,
                vehicle.number("fixed cost", spec.fixedCost),
                vehicle.number("cost per distance", spec.costPerDistance),
                allowedVisits,
                state.route(),
                state.pinnedCount());
    }

    private int readStart(Owner vehicle) {
        if (spec.start == null) {
            return Problem.NOWHERE;
        }
        Object location = vehicle.value("start location", spec.start);
        if (location == null) {
            throw vehicle.error(
                    "no start location (null)",
                    "give it one, or, if it is a planning variable, initialize that in an earlier phase");
        }
        return places.depot(vehicle, location);
    }

    private int readEnd(Owner vehicle) {
        Object location = spec.end == null ? null : vehicle.value("end location", spec.end);
        return location == null ? Problem.NOWHERE : places.depot(vehicle, location);
    }

    private Interval readInterval(
            Owner owner, String name, Function<? super Object, ?> opening, Function<? super Object, ?> closing) {
        Object from = owner.value(name, opening);
        Object to = owner.value(name, closing);
        Interval interval = new Interval(timeline.opening(owner, name, from), timeline.closing(owner, name, to));
        if (interval.closes() < interval.opens()) {
            throw owner.error(
                    "a " + name + " that closes (" + to + ") before it opens (" + from + ")",
                    "its start and end are swapped, or it runs past midnight and needs a date");
        }
        return interval;
    }
}
