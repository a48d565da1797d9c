package io.github.timefoldda.compatibility;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import io.github.timefoldda.DueTimeBounds;
import io.github.timefoldda.RoutingAdapter;
import io.github.timefoldda.RoutingModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A user's model, written against 0.1.0. A change that needs an edit here breaks users too. */
@PlanningSolution
public class Round {

    @PlanningEntityCollectionProperty
    List<Van> vans = new ArrayList<>();

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    List<Stop> stops = new ArrayList<>();

    @PlanningScore
    HardSoftLongScore score;

    static Round generate() {
        Random random = new Random(1);
        Round round = new Round();
        for (int i = 0; i < 60; i++) {
            long opens = 1_000L * random.nextInt(4);
            Place place = new Place(random.nextInt(400), random.nextInt(400));
            round.stops.add(new Stop(place, 1 + random.nextInt(4), opens, opens + 2_000, 20));
        }
        for (int i = 0; i < 10; i++) {
            round.vans.add(new Van());
        }
        return round;
    }

    public record Place(double x, double y) {
        public long getDrivingTimeTo(Place other) {
            return Math.round(Math.hypot(x - other.x, y - other.y));
        }
    }

    public record Stop(Place location, int demand, long minStartTime, long maxEndTime, long serviceDuration) {}

    @PlanningEntity
    public static class Van {
        public Place homeLocation = new Place(200, 200);
        public int capacity = 25;
        public long departureTime;

        @PlanningListVariable
        List<Stop> stops = new ArrayList<>();

        long overload() {
            return Math.max(0, stops.stream().mapToInt(Stop::demand).sum() - capacity);
        }

        long delay() {
            long delay = 0;
            long time = departureTime;
            Place here = homeLocation;
            for (Stop stop : stops) {
                time = Math.max(time + here.getDrivingTimeTo(stop.location), stop.minStartTime) + stop.serviceDuration;
                delay += Math.max(0, time - stop.maxEndTime);
                here = stop.location;
            }
            return delay;
        }

        long driving() {
            long driving = 0;
            Place here = homeLocation;
            for (Stop stop : stops) {
                driving += here.getDrivingTimeTo(stop.location);
                here = stop.location;
            }
            return driving + here.getDrivingTimeTo(homeLocation);
        }
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Van.class)
                        .penalizeLong(HardSoftLongScore.ONE_HARD, van -> van.overload() + van.delay())
                        .asConstraint("rules"),
                factory.forEach(Van.class)
                        .penalizeLong(HardSoftLongScore.ONE_SOFT, Van::driving)
                        .asConstraint("driving")
            };
        }
    }

    /** Its lambdas stop compiling if a new overload makes a call ambiguous. */
    public static class Adapter implements RoutingAdapter<Round, Van, Stop, Place> {
        @Override
        public void describe(Round round, RoutingModel<Van, Stop, Place> model) {
            model.location(Stop::location)
                    .coordinates(Place::x, Place::y)
                    .travel(Place::getDrivingTimeTo)
                    .travelTime(Place::getDrivingTimeTo)
                    .depot(van -> van.homeLocation)
                    .startLocation(van -> van.homeLocation)
                    .endLocation(van -> van.homeLocation)
                    .capacity(Stop::demand, van -> van.capacity)
                    .window(Stop::minStartTime, Stop::maxEndTime, DueTimeBounds.SERVICE_END)
                    .serviceTime(Stop::serviceDuration)
                    .shiftStart(van -> van.departureTime)
                    .shiftEnd(van -> null)
                    .maxDuration(van -> null)
                    .fixedCost(van -> 0)
                    .costPerDistance(van -> 1)
                    .canServe((van, stop) -> true)
                    .skills(stop -> List.of(), van -> List.of())
                    .priority(stop -> 1)
                    .threadSafe();
        }
    }
}
