package io.github.timefoldda.internal.problem;

/** Rejects values that have no meaning, and names their owner. */
final class ProblemValidator {

    private ProblemValidator() {}

    static void validate(Problem problem) {
        for (int visit = 0; visit < problem.visitCount(); visit++) {
            validateVisit(problem.visit(visit), problem.dimensionCount());
        }
        boolean[] onARoute = new boolean[problem.visitCount()];
        for (int vehicle = 0; vehicle < problem.vehicleCount(); vehicle++) {
            validateVehicle(problem.vehicle(vehicle), problem.dimensionCount());
            for (int visit : problem.vehicle(vehicle).keptVisits()) {
                if (onARoute[visit]) {
                    throw new IllegalArgumentException("The " + problem.describe(visit)
                            + " is on the routes twice.\nMaybe remove it from all but one vehicle.");
                }
                onARoute[visit] = true;
            }
        }
        PairValidator.validate(problem);
        Coordinates coordinates = problem.coordinates();
        for (int place = 0; coordinates != null && place < problem.placeCount(); place++) {
            double x = coordinates.x()[place];
            double y = coordinates.y()[place];
            if (!Double.isFinite(x) || !Double.isFinite(y)) {
                throw new IllegalArgumentException("The " + problem.describe(place) + " has coordinates (" + x + ", "
                        + y + ") that are not finite.\nMaybe its location was never geocoded.");
            }
        }
    }

    private static void validateVisit(VisitSpec visit, int dimensionCount) {
        Owner owner = new Owner("visit", visit.label());
        owner.requireLoad("demand", visit.demand(), dimensionCount);
        if (visit.returned().length > 0) {
            owner.requireLoad("returned load", visit.returned(), dimensionCount);
        }
        owner.requireAmount("service time", visit.serviceTime());
        owner.requireBound("prize", visit.prize());
        if (!(visit.priority() > 0 && Double.isFinite(visit.priority()))) {
            throw owner.error("a priority (" + visit.priority() + ") that is not a positive number", "use 1");
        }
        Windows windows = visit.windows();
        for (int window = 0; window < windows.count(); window++) {
            owner.requireInterval("time window", windows.opens(window), windows.closes(window));
        }
    }

    private static void validateVehicle(VehicleSpec vehicle, int dimensionCount) {
        Owner owner = new Owner("vehicle", vehicle.label());
        owner.requireDimensions("capacity", vehicle.capacity(), dimensionCount);
        for (double bound : vehicle.capacity()) {
            owner.requireBound("capacity", bound);
        }
        if (!Double.isFinite(vehicle.shiftStart())) {
            throw owner.error("a shift start (" + vehicle.shiftStart() + ") that is not finite", "use 0");
        }
        owner.requireInterval("shift", vehicle.shiftStart(), vehicle.shiftEnd());
        owner.requireInterval("shift", vehicle.shiftStart(), vehicle.latestServiceStart());
        owner.requireInterval("shift", vehicle.shiftStart(), vehicle.latestServiceEnd());
        owner.requireAmount("loading time", vehicle.loadingTime());
        owner.requireBound("maximum duration", vehicle.maxDuration());
        owner.requireBound("maximum number of stops", vehicle.maxStops());
        owner.requireBound("maximum distance", vehicle.maxDistance());
        if (!(vehicle.speed() > 0 && Double.isFinite(vehicle.speed()))) {
            throw owner.error(
                    "a speed (" + vehicle.speed() + ") that is not a positive number", "use 1 for the usual speed");
        }
        owner.requireAmount("fixed cost", vehicle.fixedCost());
        owner.requireAmount("cost per distance", vehicle.unitCost());
    }

    /** Who has the values that are checked. */
    record Owner(String kind, Object label) {

        void requireLoad(String name, double[] amounts, int dimensionCount) {
            requireDimensions(name, amounts, dimensionCount);
            for (double amount : amounts) {
                requireAmount(name, amount);
            }
        }

        void requireAmount(String name, double value) {
            requireBound(name, value);
            if (Double.isInfinite(value)) {
                throw error("a " + name + " (" + value + ") that is not finite", "use 0 where there is none");
            }
        }

        void requireBound(String name, double value) {
            if (!(value >= 0)) {
                throw error(
                        "a " + name + " (" + value + ") that is negative or not a number",
                        "correct the value, or check which property is read as the " + name);
            }
        }

        void requireInterval(String name, double opens, double closes) {
            if (!(opens < Double.POSITIVE_INFINITY && closes > Double.NEGATIVE_INFINITY)) {
                throw error("a " + name + " (" + opens + " to " + closes + ") that holds no moment", "leave it out");
            }
            if (closes < opens) {
                throw error(
                        "a " + name + " that closes (" + closes + ") before it opens (" + opens + ")",
                        "its start and end are swapped");
            }
        }

        void requireDimensions(String name, double[] values, int dimensionCount) {
            if (values.length != dimensionCount) {
                throw error(
                        "a " + name + " in " + values.length + " dimensions, but the fleet has " + dimensionCount,
                        "give every demand and capacity the same dimensions");
            }
        }

        IllegalArgumentException error(String fault, String fix) {
            return new IllegalArgumentException(
                    "The " + kind + " (" + label + ") has " + fault + ".\nMaybe " + fix + ".");
        }
    }
}
