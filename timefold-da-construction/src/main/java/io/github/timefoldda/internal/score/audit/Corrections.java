package io.github.timefoldda.internal.score.audit;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Origin;
import io.github.timefoldda.internal.model.Property;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.problem.Windows;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The corrections that could apply to a description. Of two that overlap, the wider comes first. Any may be skipped. */
final class Corrections {

    private static final double OPEN = Double.POSITIVE_INFINITY;
    private static final String DROPPED = "is left out of the plan";

    private final ModelSpec spec;
    private final List<Correction> all = new ArrayList<>();

    private Corrections(ModelSpec spec) {
        this.spec = spec;
    }

    static List<Correction> of(ModelSpec spec) {
        Corrections corrections = new Corrections(spec);
        corrections.addTimesOfVisits();
        corrections.addLimitsOfVehicles();
        corrections.addCapacities();
        return corrections.all;
    }

    private void addTimesOfVisits() {
        dropOfVisit(Property.DUE_TIME, visit -> withWindows(visit, Windows.of(visit.earliestStart(), OPEN)));
        if (spec.dueTimeBoundsEnd()) {
            add(
                    Property.DUE_TIME_BOUNDS,
                    "is now start: the due time bounds the start of service, and not its end",
                    given -> given.withDueTimeBoundsEnd(false),
                    Corrections::withLaterCloses,
                    UnaryOperator.identity());
        }
        dropOfVisit(Property.READY_TIME, visit -> withWindows(visit, Windows.of(-OPEN, visit.latestStart())));
        dropOfVisit(
                Property.SERVICE_TIME, visit -> visit.toBuilder().serviceTime(0).build());
    }

    private void addLimitsOfVehicles() {
        // A duration from a fixed departure is read as a shift end, so the two cannot be told apart.
        Property end = spec.has(Property.SHIFT_END) ? Property.SHIFT_END : Property.MAX_DURATION;
        add(
                end,
                DROPPED,
                given -> given.without(Property.SHIFT_END, Property.MAX_DURATION),
                UnaryOperator.identity(),
                vehicle -> vehicle.toBuilder().shiftEnd(OPEN).maxDuration(OPEN).build());
        if (!spec.has(Property.MAX_DURATION) && !spec.has(Property.LATEST_SERVICE_END)) {
            add(
                    Property.SHIFT_END,
                    "now bounds the last service, and not the drive home",
                    given -> given.withMoved(Property.SHIFT_END, Property.LATEST_SERVICE_END),
                    UnaryOperator.identity(),
                    vehicle -> vehicle.toBuilder()
                            .latestServiceEnd(vehicle.shiftEnd())
                            .shiftEnd(OPEN)
                            .build());
        }
        dropOfVehicle(Property.LATEST_SERVICE_START, vehicle -> vehicle.latestServiceStart(OPEN));
        dropOfVehicle(Property.LATEST_SERVICE_END, vehicle -> vehicle.latestServiceEnd(OPEN));
        dropOfVehicle(Property.MAX_STOPS, vehicle -> vehicle.maxStops(VehicleSpec.ANY_STOPS));
        dropOfVehicle(Property.MAX_DISTANCE, vehicle -> vehicle.maxDistance(OPEN));
    }

    /** From the last dimension down, since dropping one renumbers those behind it. */
    private void addCapacities() {
        for (int index = spec.dimensions().size() - 1; index >= 0; index--) {
            int dimension = index;
            all.add(new Correction(
                    all.size(),
                    spec.dimensions().size() == 1 ? "capacity" : "capacity number " + (dimension + 1),
                    spec.dimensions().get(dimension).origin(),
                    DROPPED,
                    given -> given.withoutDimension(dimension),
                    UnaryOperator.identity(),
                    vehicle -> {
                        double[] capacity = vehicle.capacity().clone();
                        capacity[dimension] = OPEN;
                        return vehicle.toBuilder().capacity(capacity).build();
                    }));
        }
    }

    private void dropOfVisit(Property property, UnaryOperator<VisitSpec> effect) {
        add(property, DROPPED, given -> given.without(property), effect, UnaryOperator.identity());
    }

    private void dropOfVehicle(Property property, UnaryOperator<VehicleSpec.Builder> effect) {
        add(
                property,
                DROPPED,
                given -> given.without(property),
                UnaryOperator.identity(),
                vehicle -> effect.apply(vehicle.toBuilder()).build());
    }

    private void add(
            Property property,
            String change,
            UnaryOperator<ModelSpec> ofSpec,
            UnaryOperator<VisitSpec> ofVisit,
            UnaryOperator<VehicleSpec> ofVehicle) {
        Origin origin = spec.origin(property);
        if (origin != null) {
            all.add(new Correction(all.size(), property.key(), origin, change, ofSpec, ofVisit, ofVehicle));
        }
    }

    private static VisitSpec withLaterCloses(VisitSpec visit) {
        Windows windows = visit.windows();
        double[] bounds = new double[2 * windows.count()];
        for (int window = 0; window < windows.count(); window++) {
            bounds[2 * window] = windows.opens(window);
            bounds[2 * window + 1] = windows.closes(window) + visit.serviceTime();
        }
        return withWindows(visit, Windows.of(bounds));
    }

    private static VisitSpec withWindows(VisitSpec visit, Windows windows) {
        return visit.toBuilder().windows(windows).build();
    }
}
