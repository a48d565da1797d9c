package io.github.timefoldda.internal.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.fixture.Day;
import io.github.timefoldda.fixture.Job;
import io.github.timefoldda.fixture.Van;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.model.StopSignal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RouteWriterTest {

    /** Edits plain lists, and refuses what Timefold would. */
    private static final class Lists implements ListEditor {
        final Set<Object> assigned = new HashSet<>();
        int editCount;

        @Override
        public void splice(ListVariable variable, List<Splice> splices, List<Object> newcomers) {
            List<Object> putIn = new ArrayList<>();
            List<Object> takenOut = new ArrayList<>(newcomers);
            for (Splice splice : splices) {
                putIn.addAll(splice.visits());
                takenOut.addAll(variable.get(splice.vehicle()).subList(splice.from(), splice.to()));
                splice.applyTo(variable);
            }
            assertThat(new HashSet<>(putIn)).isEqualTo(new HashSet<>(takenOut)).hasSameSizeAs(putIn);
            assertThat(newcomers).hasSizeLessThan(2).allMatch(assigned::add);
            editCount++;
        }

        @Override
        public void remove(ListVariable variable, Object vehicle, int index) {
            assertThat(assigned.remove(variable.get(vehicle).remove(index))).isTrue();
            editCount++;
        }
    }

    private final Day.Loose day = Day.fill(new Day.Loose(), 1, 400, 3, 0);
    private final SolutionReader reader = new SolutionReader(day, new StopSignal(() -> false));
    private final Roster roster = reader.read();
    private final Lists lists = new Lists();

    @Test
    void aRewriteLeadsFromAnyPlanToAnyOther() {
        Random random = new Random(1);
        List<Integer> order =
                new ArrayList<>(day.jobs.stream().map(job -> job.id).toList());
        int[][] present = roster.routes();
        for (int round = 0; round < 200; round++) {
            for (int swap = 1 << random.nextInt(10); swap > 0; swap--) {
                int from = random.nextInt(400);
                Collections.rotate(order.subList(from, from + random.nextInt(400 - from)), random.nextInt(3));
            }
            int[] cuts = random.ints(4, 0, 400).sorted().toArray();
            int[][] next = new int[3][];
            Arrays.setAll(
                    next,
                    van -> order.subList(cuts[van], cuts[van + 1]).stream()
                            .mapToInt(id -> id)
                            .toArray());

            Rewrite.between(reader.variable(), roster, present, next).applyTo(lists);

            assertThat(routes()).isDeepEqualTo(next);
            present = next;
        }
    }

    @Test
    void movingOneVisitTakesOneEditAndARebasedRewriteEditsTheOtherCopy() {
        int[][] first = {{0, 1, 2, 3}, {4, 5, 6}, {}};
        int[][] second = {{0, 2, 3}, {4, 5, 1, 6}, {}};
        Day.Loose copy = Day.fill(new Day.Loose(), 1, 400, 3, 0);
        Rewrite.between(reader.variable(), roster, roster.routes(), first).applyTo(lists);
        lists.editCount = 0;

        Rewrite move = Rewrite.between(reader.variable(), roster, first, second);
        move.applyTo(lists);
        Rewrite.between(reader.variable(), roster, roster.routes(), second)
                .rebased(object -> object instanceof Job job ? copy.jobs.get(job.id) : copy.vans.get(((Van) object).id))
                .applyTo(new Lists());

        assertThat(lists.editCount).isEqualTo(1);
        assertThat(move.vehicles()).containsExactly(day.vans.get(0), day.vans.get(1));
        assertThat(move.visits()).containsExactly(day.jobs.get(1));
        assertThat(copy.routeIds()).isEqualTo(day.routeIds());
        assertThat(copy.jobs).containsAll(copy.assigned());
    }

    private int[][] routes() {
        return day.vans.stream()
                .map(van -> van.jobs().stream().mapToInt(job -> job.id).toArray())
                .toArray(int[][]::new);
    }
}
