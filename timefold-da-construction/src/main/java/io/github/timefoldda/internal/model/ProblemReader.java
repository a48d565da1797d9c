package io.github.timefoldda.internal.model;

import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** Reads every visit and vehicle once, on the calling thread. */
public final class ProblemReader {

    /** What is made of visits that cannot be served as described. */
    public enum Mode {
        /** A delivery that is assigned without its pickup is an error. */
        STRICT,
        /** For a plan that a search has left: such a pair counts as two visits. */
        TOLERANT,
        /** As {@link #STRICT}, and even a visit that must be late gets a vehicle. */
        PLACES_EVERY_VISIT
    }

    private final ModelSpec spec;
    private final Roster roster;
    private final StopSignal stop;

    public ProblemReader(ModelSpec spec, Roster roster, StopSignal stop) {
        this.spec = spec;
        this.roster = roster;
        this.stop = stop;
    }

    public Reading read(Mode mode, Consumer<String> warn) {
        Timeline timeline = new Timeline(spec);
        Places places = new Places();

        VisitReader visitReader = new VisitReader(spec, roster, timeline, places);
        List<VisitSpec> visits = new ArrayList<>();
        for (int visit = 0; visit < roster.visits().size(); visit++) {
            stop.pass();
            visits.add(visitReader.read(visit));
        }
        List<PairSpec> pairs = new PairReader(spec, roster, timeline, stop).read(visits);
        if (mode == Mode.TOLERANT) {
            BitSet unassigned = roster.unassigned();
            pairs.removeIf(pair -> unassigned.get(pair.pickup()) && !unassigned.get(pair.delivery()));
        }
        BitSet tooShort = mode == Mode.PLACES_EVERY_VISIT ? new BitSet() : withPartners(visitReader.tooShort(), pairs);

        VehicleReader vehicleReader = new VehicleReader(spec, roster, timeline, places, stop);
        TravelReader travels = new TravelReader(spec, roster, places.locations(), timeline.travelTimeFactor());
        List<VehicleSpec> vehicles = vehicleReader.read(new Permissions(spec, roster, tooShort, stop), travels);

        Problem problem = Problem.builder(travels.common())
                .visits(visits)
                .pairs(pairs)
                .vehicles(vehicles)
                .depotLabels(places.depotLocations())
                .coordinates(places.coordinates(spec.position, stop, warn))
                .build();
        if (problem.isTimed()) {
            timeline.requireKnownUnits();
        }
        travels.all().forEach(travel -> travel.requireWorking(visits.size(), problem.isTimed()));
        return new Reading(problem, spec, roster, travels.all(), tooShort, mode);
    }

    /** The deliveries that are on a route while their pickups are not. */
    public BitSet deliveriesWithoutPickup() {
        BitSet unassigned = roster.unassigned();
        BitSet deliveries = new BitSet();
        for (PairLinks.Link link : PairLinks.find(spec, roster, stop)) {
            deliveries.set(link.delivery(), unassigned.get(link.pickup()) && !unassigned.get(link.delivery()));
        }
        return deliveries;
    }

    private static BitSet withPartners(BitSet visits, List<PairSpec> pairs) {
        for (PairSpec pair : pairs) {
            if (visits.get(pair.pickup()) || visits.get(pair.delivery())) {
                visits.set(pair.pickup());
                visits.set(pair.delivery());
            }
        }
        return visits;
    }
}
