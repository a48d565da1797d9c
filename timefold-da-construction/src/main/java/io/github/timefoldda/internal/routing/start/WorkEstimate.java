package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.prepare.Jobs;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.ArrayList;
import java.util.List;

/**
 * What fills a vehicle, as amounts that add up over its jobs: goods taken out, goods brought back, stops, time and
 * distance. The load between a pickup and its delivery does not add up, and is left to the sequencing.
 */
final class WorkEstimate {

    /** Time and distance are estimates, and count only if they take this share of the vehicles that goods or stops do. */
    private static final double NEARLY_BINDING = 0.9;

    /** On an even map, a good tour's mean leg is as long as the mean way to this many nearest neighbours. */
    private static final int NEIGHBOURS_PER_LEG = 3;

    /** However long the approach seems, this share of a shift or a range is taken to be left for work. */
    private static final double MIN_WORKING_SHARE = 0.25;

    /**
     * One kind of amount.
     *
     * @param demand by job
     * @param room by vehicle: finite, and never negative
     */
    @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
    record Measure(double[] demand, double[] room, double total, boolean isEstimate) {}

    private final PreparedRun prepared;
    private final Problem source;
    private final Visits visits;
    private final Routes kept;
    private final Jobs jobs;
    private final List<Measure> measures = new ArrayList<>();

    /** The highest share of the fleet's room that an exact measure takes. */
    private double tightness;

    private WorkEstimate(PreparedRun prepared, Routes kept, Jobs jobs) {
        this.prepared = prepared;
        this.kept = kept;
        this.jobs = jobs;
        source = prepared.problem().source();
        visits = prepared.problem().visits();
    }

    /** The measures that can fill a vehicle. There may be none. */
    static Measure[] of(PreparedRun prepared, Routes kept, Jobs jobs) {
        WorkEstimate workload = new WorkEstimate(prepared, kept, jobs);
        for (int dimension = 0; dimension < workload.visits.dimensionCount(); dimension++) {
            workload.addGoods(dimension);
        }
        workload.addStops();
        workload.addTimeAndDistance();
        return workload.measures.toArray(new Measure[0]);
    }

    /** The way from a vehicle's start to a job and on to its end, on the map and on average. */
    static double typicalTrip(PreparedRun prepared, int[] jobs) {
        int vehicleCount = prepared.problem().fleet().size();
        double sum = 0;
        for (int index = 0; index < jobs.length && vehicleCount > 0; index++) {
            sum += trip(prepared, index % vehicleCount, jobs[index]);
        }
        return sum / Math.max(1, jobs.length);
    }

    private static double trip(PreparedRun prepared, int vehicle, int job) {
        Layout layout = prepared.layout();
        return layout.distance(job, prepared.problem().fleet().vehicle(vehicle).start())
                + layout.distance(
                        job, prepared.problem().fleet().vehicle(vehicle).end());
    }

    private void addGoods(int dimension) {
        double[] out = new double[visits.count()];
        double[] back = new double[visits.count()];
        for (int job : jobs.free()) {
            int last = jobs.last(job);
            out[job] = visits.demand(job, dimension) + (last == job ? 0 : visits.demand(last, dimension));
            back[job] = visits.returned(job, dimension) + (last == job ? 0 : visits.returned(last, dimension));
        }
        double[] room = new double[source.vehicleCount()];
        for (int vehicle = 0; vehicle < room.length; vehicle++) {
            room[vehicle] = kept.room(vehicle, dimension);
        }
        add(out, room.clone(), false);
        add(back, room, false);
    }

    private void addStops() {
        double[] stops = new double[visits.count()];
        for (int job : jobs.free()) {
            stops[job] = jobs.isPair(job) ? 2 : 1;
        }
        double[] room = new double[source.vehicleCount()];
        boolean limited = false;
        for (int vehicle = 0; vehicle < room.length; vehicle++) {
            limited |= source.vehicle(vehicle).maxStops() != VehicleSpec.ANY_STOPS;
            room[vehicle] = source.vehicle(vehicle).maxStops() - kept.size(vehicle);
        }
        if (limited) {
            add(stops, room, false);
        }
    }

    private void addTimeAndDistance() {
        Layout layout = prepared.layout();
        double[] time = new double[visits.count()];
        double[] distance = new double[visits.count()];
        double lastStart = Double.NEGATIVE_INFINITY;
        for (int job : jobs.free()) {
            int last = jobs.last(job);
            double way = typicalLeg(job) + (last == job ? 0 : typicalLeg(last));
            time[job] = way / layout.speed() + visits.serviceTime(job) + (last == job ? 0 : visits.serviceTime(last));
            distance[job] = way * layout.costPerDistance();
            lastStart = Math.max(lastStart, visits.latestStart(last) + visits.serviceTime(last));
        }
        // Where vehicles start from many homes, each works near its own.
        double trip = prepared.problem().fleet().hasManyHomes() ? 0 : typicalTrip(prepared, jobs.free());
        double[] hours = new double[source.vehicleCount()];
        double[] range = new double[hours.length];
        for (int vehicle = 0; vehicle < hours.length; vehicle++) {
            VehicleSpec spec = source.vehicle(vehicle);
            hours[vehicle] = workingTime(spec, lastStart, trip / layout.speed() / spec.speed());
            range[vehicle] = working(spec.maxDistance(), trip * layout.costPerDistance());
        }
        add(time, hours, true);
        add(distance, range, true);
    }

    private static double workingTime(VehicleSpec spec, double lastServiceEnd, double tripTime) {
        double lastWork = Math.min(lastServiceEnd, Math.min(spec.latestServiceStart(), spec.latestServiceEnd()));
        double end = Math.min(spec.shiftEnd(), lastWork + tripTime / 2);
        return working(Math.min(spec.maxDuration(), end - spec.shiftStart()) - spec.loadingTime(), tripTime);
    }

    private static double working(double limit, double approach) {
        return Math.max(MIN_WORKING_SHARE * limit, limit - approach);
    }

    private double typicalLeg(int visit) {
        int[] predecessors = prepared.neighbours().predecessors()[visit];
        int count = Math.min(NEIGHBOURS_PER_LEG, predecessors.length);
        double sum = 0;
        for (int rank = 0; rank < count; rank++) {
            sum += prepared.layout().distance(predecessors[rank], visit);
        }
        return sum / Math.max(1, count);
    }

    private void add(double[] demand, double[] room, boolean isEstimate) {
        double total = 0;
        for (double amount : demand) {
            total += amount;
        }
        double supply = 0;
        boolean bounded = false;
        for (int vehicle = 0; vehicle < room.length; vehicle++) {
            bounded |= room[vehicle] < total;
            room[vehicle] = room[vehicle] > 0 ? Math.min(total, room[vehicle]) : 0;
            supply += room[vehicle];
        }
        if (!(total > 0 && total < Double.POSITIVE_INFINITY)) {
            return;
        }
        if (!isEstimate) {
            tightness = Math.max(tightness, total / supply);
        }
        if (!isEstimate || (bounded && total / supply >= NEARLY_BINDING * tightness)) {
            measures.add(new Measure(demand, room, total, isEstimate));
        }
    }
}
