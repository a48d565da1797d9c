package io.github.timefoldda.internal.model;

import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns linked visits into pairs, and moves what rides between the two from their demands into the pair's load. */
final class PairReader {

    private final ModelSpec spec;
    private final Roster roster;
    private final Timeline timeline;
    private final StopSignal stop;

    PairReader(ModelSpec spec, Roster roster, Timeline timeline, StopSignal stop) {
        this.spec = spec;
        this.roster = roster;
        this.timeline = timeline;
        this.stop = stop;
    }

    /** Replaces the paired ones among the visits. */
    List<PairSpec> read(List<VisitSpec> visits) {
        List<PairSpec> pairs = new ArrayList<>();
        for (PairLinks.Link link : PairLinks.find(spec, roster, stop)) {
            stop.pass();
            double maxRide = Math.min(maxRide(link.pickup()), maxRide(link.delivery()));
            pairs.add(new PairSpec(link.pickup(), link.delivery(), takeLoad(link, visits), maxRide));
        }
        visits.forEach(this::requireNoNegativeDemand);
        return pairs;
    }

    /** A sign is how many models write a rule that this description lacks. */
    private void requireNoNegativeDemand(VisitSpec visit) {
        for (double amount : visit.demand()) {
            if (amount < 0) {
                throw Owner.visit(visit.label(), spec)
                        .error(
                                "a demand (" + amount + ") that is negative",
                                "correct the value, or describe it: with pickup, delivery or order if the visit is"
                                        + " half of a pair, or as returned if it hands goods back");
            }
        }
    }

    private double maxRide(int visit) {
        return timeline.span(owner(visit), Property.MAX_RIDE_TIME, Double.POSITIVE_INFINITY);
    }

    /**
     * Models write a load on either visit or on both, with any sign, or as what the pickup hands back and the delivery takes.
     */
    private double[] takeLoad(PairLinks.Link link, List<VisitSpec> visits) {
        VisitSpec pickup = visits.get(link.pickup());
        VisitSpec delivery = visits.get(link.delivery());
        double[] demand = pickup.demand().clone();
        double[] returned = pickup.returned().clone();
        double[] load = new double[demand.length];
        for (int dimension = 0; dimension < load.length; dimension++) {
            double loaded = Math.abs(demand[dimension]);
            double unloaded = Math.abs(delivery.demand()[dimension]);
            if (returned.length > 0 && returned[dimension] == unloaded && unloaded != loaded && unloaded > 0) {
                returned[dimension] = 0;
                load[dimension] = unloaded;
            } else if (loaded > 0 && unloaded > 0 && loaded != unloaded) {
                throw owner(link.pickup())
                        .error(
                                "a demand " + Arrays.toString(pickup.demand()) + " that differs from the "
                                        + Arrays.toString(delivery.demand()) + " of its delivery (" + delivery.label()
                                        + ")",
                                "give the load on one of the two, or the same on both");
            } else {
                demand[dimension] = 0;
                load[dimension] = Math.max(loaded, unloaded);
            }
        }
        visits.set(
                link.pickup(),
                pickup.toBuilder().demand(demand).returned(returned).build());
        visits.set(
                link.delivery(),
                delivery.toBuilder().demand(new double[load.length]).build());
        return load;
    }

    private Owner owner(int visit) {
        return Owner.visit(roster.visits().get(visit), spec);
    }
}
