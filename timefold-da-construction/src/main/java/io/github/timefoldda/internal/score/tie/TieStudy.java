package io.github.timefoldda.internal.score.tie;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.draft.Tie;
import io.github.timefoldda.internal.score.forecast.Lag;
import io.github.timefoldda.internal.score.forecast.LegFees;
import io.github.timefoldda.internal.score.forecast.Sharing;
import io.github.timefoldda.internal.score.forecast.TieRules;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tries each tie of a model on the score, in small tasks. A task that a stop has cut short is done again. */
public final class TieStudy {

    /** Each rule about sharing makes every insertion slower. */
    private static final int MAX_SHARINGS = 3;

    private static final int LAG_SAMPLES = 3;

    private final Draft draft;
    private final Problem problem;
    private final Bench bench;
    private final Groups groups;
    private final Deque<Runnable> tasks = new ArrayDeque<>();
    /** What the present task adds. It comes before all else. */
    private final List<Runnable> followUps = new ArrayList<>();

    private final List<Sharing> sharings = new ArrayList<>();
    private final List<Lag> lags = new ArrayList<>();
    private final BitSet lagged = new BitSet();
    /** A member of each group that was found to need one vehicle. */
    private final BitSet onOneVehicle = new BitSet();

    private final List<String> notes = new ArrayList<>();
    private String hardNote = "";
    private List<Tie> ties = List.of();
    private @Nullable LegFees barredLegs;
    private @Nullable LegFees pricedLegs;

    /** Clears the draft. */
    public TieStudy(Draft draft, Problem problem, int costLevel) {
        this.draft = draft;
        this.problem = problem;
        bench = new Bench(draft, problem, costLevel);
        groups = Groups.of(problem);
        if (bench.visits.length > 1) {
            tasks.add(this::begin);
        }
    }

    public boolean isOver() {
        return tasks.isEmpty();
    }

    /** Works for about this many scores. Clears the draft. */
    public void advance(long scores) {
        draft.clear();
        for (long end = draft.scoreCount() + scores; !isOver() && draft.scoreCount() < end; ) {
            followUps.clear();
            tasks.getFirst().run();
            tasks.removeFirst();
            for (int index = followUps.size() - 1; index >= 0; index--) {
                tasks.addFirst(followUps.get(index));
            }
        }
    }

    public Findings findings() {
        TieRules rules = new TieRules(List.copyOf(sharings), barredLegs, pricedLegs, List.copyOf(lags), new BitSet());
        return new Findings(groups, rules, ties, List.copyOf(notes), hardNote);
    }

    private void begin() {
        List<Object> visits = IntStream.range(0, draft.visitCount())
                .mapToObj(draft.solution()::visit)
                .toList();
        ties = Ties.of(draft.solution().solution(), visits, draft.stop());
        LegTrials legs = new LegTrials(bench, ties);
        LagTrials lagTrials = new LagTrials(bench, ties);
        for (Tie tie : lagTrials.hasClock() ? ties : List.<Tie>of()) {
            followUps.add(() -> seekLags(lagTrials, tie));
        }
        ties.forEach(tie -> followUps.add(() -> judge(new TieTrial(bench, legs, tie, this::haveRule))));
        followUps.add(this::noteJoined);
        followUps.add(this::noteSharings);
        followUps.add(() -> {
            barredLegs = ifNew(legs.findBarred());
            pricedLegs = ifNew(legs.findPriced());
            noteLegs(barredLegs, true);
            noteLegs(pricedLegs, false);
        });
    }

    private boolean haveRule(int visit, int other) {
        return groups.areTogether(visit, other)
                || sharings.stream().anyMatch(sharing -> sharing.tie().areMates(visit, other));
    }

    private void seekLags(LagTrials trials, Tie tie) {
        List<int[]> open = Arrays.stream(tie.groups())
                .map(group -> Stops.filtered(group, visit -> bench.isUsable(visit) && !lagged.get(visit)))
                .filter(group -> group.length > 1 && group.length <= LagTrials.MAX_GROUP)
                .toList();
        boolean hasLags = false;
        for (int sample = 0; sample < Math.min(LAG_SAMPLES, open.size()) && !hasLags; sample++) {
            hasLags = !trials.lagsIn(open.get(bench.dice.below(open.size()))).isEmpty();
        }
        if (hasLags) {
            open.forEach(group -> followUps.add(() -> trials.lagsIn(group).forEach(this::add)));
            note("lets visits that are tied by " + tie.name() + " wait for each other", false);
        }
    }

    private void add(Lag lag) {
        lags.add(lag);
        lagged.set(lag.leader());
        lagged.set(lag.follower());
        groups.join(new int[] {lag.leader(), lag.follower()}, Groups.Kind.ALL_SERVED);
    }

    private void judge(TieTrial trial) {
        String name = trial.tie().name();
        if (trial.shows(Finding.ALTERNATIVES)) {
            confirm(trial, Finding.ALTERNATIVES, confirmed -> {
                confirmed.forEach(group -> groups.join(group, Groups.Kind.ONE_SERVED));
                note("wants only one of the visits that are tied by " + name, true);
            });
        } else if (trial.shows(Finding.SHARE_VEHICLE)) {
            confirm(trial, Finding.SHARE_VEHICLE, confirmed -> joinOnVehicle(confirmed, trial.mindsOrder()));
        } else {
            if (trial.shows(Finding.SERVED_TOGETHER)) {
                confirm(trial, Finding.SERVED_TOGETHER, confirmed -> {
                    confirmed.forEach(group -> groups.join(group, Groups.Kind.ALL_SERVED));
                    note("wants all or none of the visits that are tied by " + name, true);
                });
            }
            judgeSharing(trial);
        }
    }

    private void judgeSharing(TieTrial trial) {
        Tie tie = trial.tie();
        if (!trial.isBroad() && !trial.shows(Finding.SERVED_TOGETHER)) {
            return;
        }
        if (trial.shows(Finding.AVOID_VEHICLE)) {
            confirm(trial, Finding.AVOID_VEHICLE, confirmed -> {
                BitSet kept = new BitSet();
                confirmed.forEach(group -> kept.set(tie.groupOf()[group[0]]));
                share(tie.keeping(kept::get), false, Double.POSITIVE_INFINITY);
            });
        } else if (trial.avoidsStrangers()) {
            share(tie, true, Double.POSITIVE_INFINITY);
        } else if (trial.saving() != 0) {
            share(tie, trial.saving() > 0, Math.abs(trial.saving()));
        }
    }

    /** Asks about each group in a task of its own, and then hands on those for which the finding holds. */
    private void confirm(TieTrial trial, Finding finding, Consumer<List<int[]>> then) {
        List<int[]> confirmed = new ArrayList<>();
        trial.groups().forEach(group -> followUps.add(() -> confirmed.add(trial.confirm(finding, group))));
        followUps.add(() -> {
            confirmed.removeIf(group -> group.length == 0);
            if (!confirmed.isEmpty()) {
                then.accept(confirmed);
            }
        });
    }

    private void joinOnVehicle(List<int[]> confirmed, boolean mindsOrder) {
        List<int[]> joined = new ArrayList<>();
        for (int[] group : confirmed) {
            if (groups.join(group, Groups.Kind.ONE_VEHICLE)) {
                joined.add(group);
            }
        }
        for (int[] group : joined) {
            if (mindsOrder && group.length <= Groups.MAX_SMALL) {
                followUps.add(() -> order(group));
            }
        }
        joined.forEach(group -> onOneVehicle.set(group[0]));
    }

    private void noteJoined() {
        List<int[]> joined =
                onOneVehicle.stream().mapToObj(groups::of).distinct().toList();
        if (joined.isEmpty()) {
            return;
        }
        int[] example = joined.get(0);
        int last = example[example.length - 1];
        boolean arePairs = joined.stream().allMatch(group -> group.length == 2);
        note(
                "wants " + joined.size() + (arePairs ? " pairs" : " groups")
                        + " of visits on one vehicle each, such as the " + problem.describe(example[0])
                        + (groups.precedes(example[0], last) ? " before the " : " and the ") + problem.describe(last),
                true);
    }

    private void order(int[] group) {
        for (int one = 0; one < group.length; one++) {
            for (int two = one + 1; two < group.length; two++) {
                int order = bench.order(group[one], group[two]);
                if (order != 0) {
                    groups.order(group[order > 0 ? one : two], group[order > 0 ? two : one]);
                }
            }
        }
    }

    /** A rule takes the place of a like one whose groups are parts of its own. */
    private void share(Tie tie, boolean wantsMates, double fee) {
        Sharing sharing = new Sharing(tie, wantsMates, fee);
        sharings.removeIf(known -> known.wantsMates() == wantsMates
                && known.isHard() == sharing.isHard()
                && known.tie().refines(tie));
        if (sharings.size() < MAX_SHARINGS) {
            sharings.add(sharing);
        }
    }

    private void noteSharings() {
        for (Sharing sharing : sharings) {
            note(
                    (sharing.isHard() ? "refuses" : "charges for") + " a vehicle with visits that "
                            + (sharing.wantsMates() ? "differ in " : "are tied by ")
                            + sharing.tie().name(),
                    sharing.isHard());
        }
    }

    /** Fees between the groups of a rule about sharing are that rule again. */
    private @Nullable LegFees ifNew(@Nullable LegFees legs) {
        return legs == null
                        || sharings.stream()
                                .anyMatch(sharing -> sharing.wantsMates()
                                        && sharing.tie().refines(legs.kinds())
                                        && legs.kinds().refines(sharing.tie()))
                ? null
                : legs;
    }

    private void noteLegs(@Nullable LegFees legs, boolean isHard) {
        if (legs != null) {
            note(
                    (isHard ? "refuses" : "charges for") + " some orders of "
                            + legs.kinds().name() + " along a route",
                    isHard);
        }
    }

    private void note(String text, boolean isHard) {
        notes.add(text);
        hardNote = isHard && hardNote.isEmpty() ? text : hardNote;
    }
}
