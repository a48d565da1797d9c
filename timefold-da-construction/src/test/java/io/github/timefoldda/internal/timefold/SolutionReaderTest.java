package io.github.timefoldda.internal.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.model.StopSignal;
import io.github.timefoldda.internal.problem.VehicleSpec;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Objects must be told apart, named and read as Timefold does it. */
@SuppressWarnings({"UnusedVariable", "UnusedMethod"}) // They are read by reflection.
public class SolutionReaderTest {

    record Parcel(String address) {}

    @PlanningEntity
    static class Bike {
        @PlanningListVariable
        List<Object> parcels = new ArrayList<>();
    }

    static class Round {
        @PlanningEntityCollectionProperty
        List<Bike> bikes = List.of(new Bike(), new Bike());

        @ValueRangeProvider
        List<Object> parcels;

        Round(Object... parcels) {
            this.parcels = List.of(parcels);
        }
    }

    static class LocalBike extends Bike {
        @ValueRangeProvider
        List<Object> reach;

        LocalBike(Object... reach) {
            this.reach = List.of(reach);
        }
    }

    private static SolutionReader reader(Object solution, boolean readsFieldsByGetter) {
        return new SolutionReader(solution, new StopSignal(() -> false), readsFieldsByGetter);
    }

    private static Roster read(Object solution) {
        return reader(solution, false).read();
    }

    @Test
    void equalObjectsInOneRangeAreSeveralVisits() {
        Round round = new Round(new Parcel("a"), new Parcel("a"), new Parcel("a"));
        round.bikes.get(0).parcels.add(new Parcel("a"));
        round.bikes.get(1).parcels.add(round.parcels.get(0));

        Roster roster = read(round);

        assertThat(roster.routes()).isDeepEqualTo(new int[][] {{1}, {0}});
        assertThat(roster.unassigned().stream()).containsExactly(2);
    }

    @Test
    void equalObjectsInSeveralRangesAreOneVisitAndTheOneOnARouteCounts() {
        Round round = new Round();
        Parcel routed = new Parcel("b");
        round.bikes = List.of(
                new LocalBike(new Parcel("a"), new Parcel("b")), new LocalBike(new Parcel("c"), new Parcel("b")));
        round.bikes.get(1).parcels.add(routed);

        Roster roster = read(round);

        assertThat(roster.visits()).containsExactly(new Parcel("a"), routed, new Parcel("c"));
        assertThat(roster.visits().get(1)).isSameAs(routed);
        assertThat(roster.routes()).isDeepEqualTo(new int[][] {{}, {1}});
        assertThat(roster.states().get(1).valueRange().stream()).containsExactly(1, 2);
    }

    @Test
    void visitsAreNotHashedWhereIdentityIsEnough() {
        @SuppressWarnings("EqualsHashCode")
        Object looping = new Object() {
            @Override
            public int hashCode() {
                throw new StackOverflowError();
            }
        };
        Round round = new Round(looping);
        round.bikes.get(0).parcels.add(looping);

        assertThat(read(round).routes()).isDeepEqualTo(new int[][] {{0}, {}});
    }

    @PlanningEntity
    static class Coach {
        private List<Object> sights = List.of();

        @PlanningListVariable
        List<Object> getPOIs() {
            return sights;
        }

        void setPOIs(List<Object> sights) {
            this.sights = sights;
        }
    }

    static class Tour {
        @PlanningEntityCollectionProperty
        List<Coach> coaches = List.of(new Coach());

        @ValueRangeProvider
        List<Object> sights = List.of("tower");
    }

    @Test
    void anAcronymKeepsItsCapitals() {
        Tour tour = new Tour();
        SolutionReader reader = reader(tour, false);

        reader.variable().replaceAll(reader.read(), new int[][] {{0}});

        assertThat(reader.variable().name()).isEqualTo("POIs");
        assertThat(tour.coaches.get(0).sights).containsExactly("tower");
    }

    /** Every getter says something else than its field. */
    @PlanningEntity
    public static class Masked {
        final List<Object> stored = new ArrayList<>(List.of("first"));
        boolean hasLeft;

        @PlanningListVariable
        private List<Object> stops = new ArrayList<>();

        @PlanningPin
        private boolean pinned;

        @PlanningPinToIndex
        private int pinIndex;

        public List<Object> getStops() {
            return stored;
        }

        public void setStops(List<Object> stops) {
            stored.clear();
            stored.addAll(stops);
        }

        public boolean isPinned() {
            return hasLeft;
        }

        public int getPinIndex() {
            return 1;
        }
    }

    public static class MaskedPlan {
        final Masked extra = new Masked();

        @PlanningEntityCollectionProperty
        private final List<Masked> vans = List.of(new Masked());

        @ValueRangeProvider
        private final List<Object> stops = List.of("first");

        public List<Masked> getVans() {
            extra.hasLeft = true;
            extra.stored.clear();
            return List.of(vans.get(0), extra);
        }

        public List<Object> getStops() {
            return List.of("first", "second");
        }
    }

    @Test
    void timefold1ReadsAnAnnotatedField() {
        Roster roster = read(new MaskedPlan());

        assertThat(roster.visits()).containsExactly("first");
        assertThat(roster.routes()).isDeepEqualTo(new int[][] {{}});
        assertThat(roster.states()).extracting(Roster.State::pinnedCount).containsExactly(0);
    }

    @Test
    void timefold2GoesThroughItsGetterAndSetter() {
        MaskedPlan plan = new MaskedPlan();
        SolutionReader reader = reader(plan, true);
        Roster roster = reader.read();

        reader.variable().replaceAll(roster, new int[][] {{0, 1}, {}});

        assertThat(roster.routes()).isDeepEqualTo(new int[][] {{0}, {}});
        assertThat(roster.states()).extracting(Roster.State::pinnedCount).containsExactly(1, VehicleSpec.PINNED);
        assertThat(plan.vans.get(0).stored).containsExactly("first", "second");
    }
}
