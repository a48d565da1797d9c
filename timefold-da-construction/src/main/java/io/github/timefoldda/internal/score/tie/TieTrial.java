package io.github.timefoldda.internal.score.tie;

import io.github.timefoldda.internal.score.audit.RouteProbe.Weight;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.draft.Tie;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * Asks what the score wants of the groups of one tie. A member is put beside one mate, or beside all, on their vehicle and on
 * another. Then strangers take the place of each side in turn: what they show too is no rule of this tie.
 */
final class TieTrial {

    /** A flat penalty only moves with the first mate or with the last, so both are tried. */
    private static final class Form {
        final boolean isWhole;
        final List<Bench.Interplay> ofMates = new ArrayList<>();
        final List<Bench.Interplay> ofStrangers = new ArrayList<>();
        final List<Double> savings = new ArrayList<>();

        Form(boolean isWhole) {
            this.isWhole = isWhole;
        }
    }

    /** A form is given up after so many samples that show nothing, and decided after so many in all. */
    private static final int QUIET_SAMPLES = 2;

    private static final int ALL_SAMPLES = 7;

    /** So many samples must show a finding that no stranger shows. */
    private static final int QUORUM = 3;

    /** Where some strangers show it too, nearly all mates must, and few strangers. */
    private static final double MOST = 0.85;

    private static final double FEW = 0.25;

    /** Chance makes some fees alike, so they need more. */
    private static final int FEE_QUORUM = 4;

    private static final double FEE_TOLERANCE = 0.1;
    private static final int MAX_MATES = 30;
    private static final int MAX_MISSES = 8;

    private final Bench bench;
    private final LegTrials legs;
    private final Tie tie;
    private final BiPredicate<Integer, Integer> haveRule;
    private final List<int[]> groups;
    private final Form pairs = new Form(false);
    private final Form wholes = new Form(true);

    /**
     * Takes the samples.
     *
     * @param haveRule whether a rule is known between two visits, which would show again
     */
    TieTrial(Bench bench, LegTrials legs, Tie tie, BiPredicate<Integer, Integer> haveRule) {
        this.bench = bench;
        this.legs = legs;
        this.tie = tie;
        this.haveRule = haveRule;
        groups = Arrays.stream(tie.groups())
                .map(group -> Stops.filtered(group, bench::isUsable))
                .filter(group -> group.length > 1 && strangersTo(group[0], group).length > 0)
                .toList();
        sample(pairs, groups);
        sample(wholes, groups.stream().filter(group -> group.length > 2).toList());
    }

    /** The members that have no known rule with the visit. */
    private int[] strangersTo(int visit, int[] members) {
        return Stops.filtered(members, other -> other != visit && !haveRule.test(visit, other));
    }

    private void sample(Form form, List<int[]> among) {
        for (int count = 0; !among.isEmpty() && count < (isPromising(form) ? ALL_SAMPLES : QUIET_SAMPLES); count++) {
            int[] group = among.get(bench.dice.below(among.size()));
            int visit = bench.draw(group);
            int[] mates = some(strangersTo(visit, group), form.isWhole ? MAX_MATES : 1);
            Bench.Interplay own = mates.length == 0 ? null : bench.interplay(mates, visit);
            if (own != null) {
                form.ofMates.add(own);
                if (isPromising(form) || mayAvoidStrangers()) {
                    compare(form, own, mates, visit);
                }
            }
        }
    }

    /** In the order of the input. */
    private int[] some(int[] visits, int count) {
        int[] chosen = Arrays.copyOf(Stops.shuffled(visits, bench.dice), Math.min(visits.length, count));
        Arrays.sort(chosen);
        return chosen;
    }

    private void compare(Form form, Bench.Interplay own, int[] mates, int visit) {
        for (int side = 0; side < 2; side++) {
            int stranger = strangerTo(visit);
            int[] others = side == 0
                    ? strangersTo(stranger, mates)
                    : some(strangersTo(visit, Stops.filtered(tie.matesOf(stranger), bench::isUsable)), mates.length);
            Bench.Interplay seen = stranger == visit || others.length == 0
                    ? null
                    : bench.interplay(others, side == 0 ? stranger : visit);
            if (seen != null) {
                form.ofStrangers.add(seen);
            }
            if (seen != null && seen.together() != null && own.together() != null && side == 0) {
                form.savings.add(saving(own) - saving(seen));
            }
        }
    }

    /** The visit itself if none is found. */
    private int strangerTo(int visit) {
        for (int draw = 0; draw < MAX_MATES; draw++) {
            int other = bench.draw(bench.visits);
            if (tie.groupOf()[other] != tie.groupOf()[visit] && !haveRule.test(other, visit)) {
                return other;
            }
        }
        return visit;
    }

    private boolean mayAvoidStrangers() {
        return tie.groups().length <= bench.draft.vehicleCount();
    }

    /** Whether the mates show something that the strangers have not outdone, or the strangers keep away. */
    private boolean isPromising(Form form) {
        for (Finding finding : Finding.values()) {
            if (share(finding, form.ofMates) > share(finding, form.ofStrangers)) {
                return true;
            }
        }
        return (mayAvoidStrangers() && share(Finding.AVOID_VEHICLE, form.ofStrangers) >= MOST)
                || feeOf(form, Math.max(1, form.savings.size() - 2)) != 0
                || (form.savings.isEmpty() && form.ofMates.stream().anyMatch(seen -> saving(seen) != 0));
    }

    private long count(Finding finding, List<Bench.Interplay> samples) {
        return samples.stream().filter(seen -> finding.isIn(seen, bench)).count();
    }

    private double share(Finding finding, List<Bench.Interplay> samples) {
        return (double) count(finding, samples)
                / Math.max(1, samples.stream().filter(finding::isTestedBy).count());
    }

    /** What sharing the vehicle saves on the cost level. */
    private double saving(Bench.Interplay seen) {
        Weight together = seen.together();
        Weight apart = seen.apart();
        return together == null ? 0 : legs.saving(apart == null ? together : together.minus(apart));
    }

    boolean shows(Finding finding) {
        // A long route breaks any hidden limit, whoever is on it.
        return shows(finding, pairs) || (finding != Finding.AVOID_VEHICLE && shows(finding, wholes));
    }

    private boolean shows(Finding finding, Form form) {
        double ofStrangers = share(finding, form.ofStrangers);
        long count = count(finding, form.ofMates);
        return ofStrangers == 0
                ? count >= QUORUM
                : count > QUORUM && ofStrangers <= FEW && share(finding, form.ofMates) >= MOST;
    }

    boolean avoidsStrangers() {
        return mayAvoidStrangers()
                && count(Finding.AVOID_VEHICLE, pairs.ofMates) == 0
                && count(Finding.AVOID_VEHICLE, pairs.ofStrangers) >= 2 * QUORUM
                && share(Finding.AVOID_VEHICLE, pairs.ofStrangers) >= MOST;
    }

    /** What mates save by sharing a vehicle, in units of cost. It is negative if they should not, and 0 if nothing shows. */
    double saving() {
        return Stream.of(pairs, wholes)
                .mapToDouble(form -> feeOf(form, FEE_QUORUM))
                .filter(saving -> saving != 0)
                .findFirst()
                .orElse(0);
    }

    private static double feeOf(Form form, int quorum) {
        return Consensus.of(form.savings.stream().mapToDouble(saving -> saving).toArray(), FEE_TOLERANCE, quorum);
    }

    boolean mindsOrder() {
        return Stream.concat(pairs.ofMates.stream(), wholes.ofMates.stream()).anyMatch(Bench.Interplay::mindsOrder);
    }

    /** Whether it has enough mates for a rule about sharing to be more than chance, and worth its time. */
    boolean isBroad() {
        return groups.stream().mapToInt(group -> group.length - 1).sum() >= ALL_SAMPLES;
    }

    Tie tie() {
        return tie;
    }

    /** The groups that the trial is about, each without its fixed visits. */
    List<int[]> groups() {
        return groups;
    }

    /** Asks about one group. Returns the visits that the finding holds for, which may be none. */
    int[] confirm(Finding finding, int[] group) {
        int[] confirmed;
        if (finding == Finding.AVOID_VEHICLE || (group.length > Groups.MAX_SMALL && !shows(finding, pairs))) {
            int[] mates = some(without(group, group[0]), shows(finding, pairs) ? 1 : MAX_MATES);
            confirmed = holds(finding, mates, group[0]) ? group : new int[0];
        } else if (group.length > 2 && group.length <= Groups.MAX_SMALL && finding != Finding.ALTERNATIVES) {
            confirmed = Stops.filtered(
                    group,
                    visit -> holds(finding, without(group, visit), visit)
                            || holds(finding, some(without(group, visit), 1), visit));
        } else {
            confirmed = confirmInPairs(finding, group);
        }
        return confirmed.length > 1 ? confirmed : new int[0];
    }

    /** A large group of strangers is soon given up. Its value may mean "none". */
    private int[] confirmInPairs(Finding finding, int[] group) {
        int[] confirmed = {group[0]};
        for (int index = 1; index < group.length && index < MAX_MISSES + 2 * confirmed.length; index++) {
            if (holds(finding, new int[] {group[0]}, group[index])) {
                confirmed = Stops.appended(confirmed, group[index]);
            }
        }
        return confirmed;
    }

    private static int[] without(int[] group, int visit) {
        return Stops.filtered(group, other -> other != visit);
    }

    private boolean holds(Finding finding, int[] mates, int visit) {
        Bench.Interplay seen = bench.interplay(mates, visit);
        return seen != null && finding.isIn(seen, bench);
    }
}
