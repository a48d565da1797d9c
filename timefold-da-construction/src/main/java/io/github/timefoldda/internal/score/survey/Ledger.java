package io.github.timefoldda.internal.score.survey;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The candidate rules that no accepted route has broken, and the refusals that each of them explains. */
final class Ledger {
    /** Fewer refusals may be explained by chance. */
    private static final int MIN_EXPLAINED = 3;

    /** Every candidate is tested on this many accepted routes, which refute most. Later ones only test a rule that would lead. */
    private static final int SCREENING_COUNT = 8;
    /** A time rule has its share in so many refusals, or it does not matter. */
    private static final int PATIENCE = 16;

    /** @param faulty the route's visits that the score refuses even alone, which excuse the rules that they break */
    private record Acceptance(Trial trial, List<Trial> faulty) {}

    private final class Entry {
        @Nullable
        Rule rule;

        final BitSet explained = new BitSet();
        int testedCount;

        Entry(Rule rule) {
            this.rule = rule;
        }

        /** Tests it on the accepted routes that it has not met, the latest first. Returns whether it has stood as it was. */
        boolean stands() {
            Rule before = rule;
            for (int index = accepted.size() - 1; index >= testedCount && rule != null; index--) {
                Acceptance route = accepted.get(index);
                if (rule.isBrokenBy(route.trial) && route.faulty.stream().noneMatch(rule::isBrokenBy)) {
                    rule = rule.yieldTo(route.trial);
                }
            }
            testedCount = accepted.size();
            if (rule != null && rule.equals(before)) {
                return true;
            }
            for (int index = explained.nextSetBit(0); index >= 0; index = explained.nextSetBit(index + 1)) {
                explained.set(index, rule != null && rule.explains(refused.get(index)));
            }
            return false;
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    private final List<Acceptance> accepted = new ArrayList<>();
    private final List<Trial> refused = new ArrayList<>();

    /** In a tie, the earlier rule wins. */
    void add(List<? extends Rule> rules) {
        for (Rule rule : rules) {
            Entry entry = new Entry(rule);
            for (int index = 0; index < refused.size(); index++) {
                entry.explained.set(index, rule.explains(refused.get(index)));
            }
            entries.add(entry);
        }
    }

    void noteAccepted(Trial trial, List<Trial> faulty) {
        accepted.add(new Acceptance(trial, faulty));
        if (accepted.size() <= SCREENING_COUNT) {
            entries.forEach(Entry::stands);
        }
    }

    /** For a route that is one visit longer than an accepted one. */
    void noteRefused(Trial trial) {
        refused.add(trial);
        entries.removeIf(entry -> {
            entry.explained.set(refused.size() - 1, entry.rule != null && entry.rule.explains(trial));
            return entry.rule == null
                    || (entry.rule instanceof TimeRule && entry.explained.cardinality() < refused.size() / PATIENCE);
        });
    }

    boolean isEmpty() {
        return entries.stream().allMatch(entry -> entry.rule == null);
    }

    /** Those that no accepted route breaks. */
    List<LoadRule> loads() {
        return entries.stream()
                .filter(entry -> entry.rule instanceof LoadRule && entry.stands())
                .map(entry -> (LoadRule) Objects.requireNonNull(entry.rule))
                .toList();
    }

    /** The rules that explain the refusals best, by greedy covering. They may rest on one refusal. */
    List<Rule> leaders() {
        return cover(1);
    }

    List<Rule> confirmed() {
        return cover(MIN_EXPLAINED);
    }

    /** The first pick may owe its lead to refusals that later picks explain, so each is then made again beside the others. */
    private List<Rule> cover(int least) {
        Deque<Entry> chosen = new ArrayDeque<>();
        for (Entry next = bestBeside(chosen, least); next != null; next = bestBeside(chosen, least)) {
            chosen.add(next);
        }
        for (int count = chosen.size() > 1 ? chosen.size() : 0; count > 0; count--) {
            chosen.removeFirst();
            Entry next = bestBeside(chosen, least);
            if (next != null) {
                chosen.add(next);
            }
        }
        return rulesOf(chosen);
    }

    private static List<Rule> rulesOf(Collection<Entry> some) {
        return some.stream().map(entry -> Objects.requireNonNull(entry.rule)).toList();
    }

    private @Nullable Entry bestBeside(Collection<Entry> others, int least) {
        List<Rule> chosen = rulesOf(others);
        BitSet open = new BitSet();
        open.set(0, refused.size());
        others.forEach(other -> open.andNot(other.explained));
        Entry best = null;
        int bestMerit = Integer.MIN_VALUE;
        for (Entry entry : entries) {
            if (merit(entry, open, chosen, least) > bestMerit
                    && (entry.stands() || merit(entry, open, chosen, least) > bestMerit)) {
                best = entry;
                bestMerit = merit(entry, open, chosen, least);
            }
        }
        return best;
    }

    private static int merit(Entry entry, BitSet open, List<Rule> chosen, int least) {
        Rule rule = entry.rule;
        if (rule == null || !entry.explained.intersects(open) || chosen.stream().anyMatch(rule::excludes)) {
            return Integer.MIN_VALUE;
        }
        BitSet gained = (BitSet) entry.explained.clone();
        gained.and(open);
        return gained.cardinality() < least ? Integer.MIN_VALUE : gained.cardinality() - rule.handicap();
    }
}
