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

    private final ModelSpec spec;
    private final Roster roster;
    private final Checkpoint checkpoint;

    public ProblemReader(ModelSpec spec, Roster roster, Checkpoint checkpoint) {
        this.spec = spec;
        this.roster = roster;
        this.checkpoint = checkpoint;
    }

    /** With {@code placesEveryVisit}, even a visit that must be late gets a vehicle. */
    public Reading read(boolean placesEveryVisit, Consumer<String> warn) {
        Timeline timeline = new Timeline(spec);
        Places places = new Places();

        VisitReader visitReader = new VisitReader(spec, roster, timeline, places);
        List<VisitSpec> visits = new ArrayList<>();
        for (int visit = 0; visit < roster.visits().size(); visit++) {
            checkpoint.pass();
            visits.add(visitReader.read(visit));
        }
        List<PairSpec> pairs = new PairReader(spec, roster, timeline, checkpoint).read(visits);
        BitSet tooShort = placesEveryVisit ? new BitSet() : withPartners(visitReader.tooShort(), pairs);

        VehicleReader vehicleReader = new VehicleReader(spec, roster, timeline, places, checkpoint);
        TravelReader travels = new TravelReader(spec, roster, places.locations(), timeline.travelTimeFactor());
        List<VehicleSpec> vehicles = vehicleReader.read(new Permissions(spec, roster, tooShort, checkpoint), travels);

        Problem problem = Problem.builder(travels.common())
                .visits(visits)
                .pairs(pairs)
                .vehicles(vehicles)
                .depotLabels(places.depotLocations())
                .coordinates(places.coordinates(spec.position, checkpoint, warn))
                .build();
        if (problem.isTimed()) {
            timeline.requireKnownUnits();
        }
        travels.all().forEach(travel -> travel.requireWorking(visits.size(), problem.isTimed()));
        return new Reading(problem, spec, roster, travels.all(), tooShort, placesEveryVisit);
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
