package io.github.timefoldda.internal.problem;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Travel in which the pinned legs that have no road are free. They were driven all the same. */
record DrivenLegs(Travel travel, Set<List<Integer>> legs) implements Travel {

    /** The problem itself if all its pinned legs have roads. */
    static Problem addedTo(Problem problem) {
        Set<List<Integer>> legs = new HashSet<>();
        for (VehicleSpec vehicle : problem.vehicles()) {
            Travel own = Objects.requireNonNullElse(vehicle.travel(), problem.travel());
            int[] route = vehicle.keptVisits();
            for (int index = 0;
                    vehicle.pinnedCount() != VehicleSpec.PINNED
                            && index < Math.min(route.length, vehicle.pinnedCount());
                    index++) {
                int from = index == 0 ? vehicle.start() : route[index - 1];
                if (!Problem.isFree(from, route[index]) && Double.isInfinite(own.cost(from, route[index]))) {
                    legs.add(List.of(from, route[index]));
                }
            }
        }
        return legs.isEmpty() ? problem : problem.withTravels(travel -> new DrivenLegs(travel, legs));
    }

    @Override
    public double cost(int from, int to) {
        return orFree(travel.cost(from, to), from, to);
    }

    @Override
    public double time(int from, int to) {
        return orFree(travel.time(from, to), from, to);
    }

    private double orFree(double amount, int from, int to) {
        return Double.isInfinite(amount) && legs.contains(List.of(from, to)) ? 0 : amount;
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
