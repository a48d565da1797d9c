package io.github.timefoldda.internal.score.tie;

import io.github.timefoldda.internal.score.audit.RouteProbe.Weight;
import io.github.timefoldda.internal.score.draft.Tie;
import io.github.timefoldda.internal.score.forecast.LegFees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Asks whether the score minds which kind of visit follows which, as where all deliveries must come before any collection.
 * Routes of two visits show it. The first ones serve all ties, and mostly show that there is nothing to find.
 */
final class LegTrials {

    private record Sample(int first, int second, Weight weight) {}

    private static final int MAX_KINDS = 10;
    private static final int FIRST_SAMPLES = 16;
    private static final int SAMPLES_PER_CELL = 3;
    private static final int DRAWS_PER_SAMPLE = 8;

    /** A score may round each leg, so a fee below this share of the cost is none. */
    private static final double TOLERANCE = 0.05;

    private final Bench bench;
    private final List<Tie> kinds;
    private final List<Sample> samples = new ArrayList<>();
    private final double scale;
    private final double leastFee;

    /** Takes the first samples. */
    LegTrials(Bench bench, List<Tie> ties) {
        this.bench = bench;
        kinds = ties.stream()
                .filter(tie -> tie.groups().length <= Math.min(MAX_KINDS, bench.visits.length / 4))
                .sorted(Comparator.comparingInt(tie -> tie.groups().length))
                .toList();
        for (int count = 0; count < FIRST_SAMPLES; count++) {
            sample(bench.visits, bench.visits);
        }
        for (Tie tie : kinds) {
            int[] rarest = Collections.min(Arrays.asList(tie.groups()), Comparator.comparingInt(group -> group.length));
            if (rarest.length * FIRST_SAMPLES < 2 * bench.visits.length) {
                sample(rarest, bench.visits);
                sample(bench.visits, rarest);
            }
        }
        double[] ratios = samples.stream()
                .mapToDouble(sample -> -sample.weight.gain()[bench.costLevel] / sample.weight.cost())
                .toArray();
        scale = Math.max(0, Consensus.of(ratios, TOLERANCE, 3));
        leastFee = TOLERANCE
                * samples.stream()
                        .mapToDouble(sample -> Math.abs(sample.weight.cost()))
                        .average()
                        .orElse(0);
    }

    private @Nullable Sample sample(int[] firsts, int[] seconds) {
        for (int draw = 0; draw < DRAWS_PER_SAMPLE; draw++) {
            int first = bench.draw(firsts);
            int second = bench.draw(seconds);
            Weight weight = bench.isUsable(first) && bench.isUsable(second) ? bench.sequence(first, second) : null;
            if (weight != null) {
                samples.add(new Sample(first, second, weight));
                return samples.get(samples.size() - 1);
            }
        }
        return null;
    }

    /** What a gain is worth in units of cost, beyond what the cost explains. 0 if that is next to nothing, or not known. */
    double saving(Weight weight) {
        double saving = scale > 0 ? weight.gain()[bench.costLevel] / scale + weight.cost() : 0;
        return Math.abs(saving) > leastFee ? saving : 0;
    }

    /** The legs that the score minds above the cost level, or null. */
    @Nullable
    LegFees findBarred() {
        LegFees found = find(bench::sign);
        for (int kind = 0; found != null && kind < found.fees().length; kind++) {
            double[] row = found.fees()[kind];
            Arrays.setAll(row, other -> Math.signum(row[other]));
        }
        return found;
    }

    @Nullable
    LegFees findPriced() {
        return find(this::saving);
    }

    /** The coarsest tie that explains every sample wins. */
    private @Nullable LegFees find(ToDoubleFunction<Weight> gainOf) {
        for (Tie tie : kinds) {
            double[] gains = samples.stream()
                    .mapToDouble(sample -> gainOf.applyAsDouble(sample.weight))
                    .toArray();
            boolean differ = Arrays.stream(gains).anyMatch(gain -> !areAlike(gain, gains[0]));
            double[][] table = Arrays.stream(gains).anyMatch(gain -> gain != 0) ? tabulate(tie, gainOf, differ) : null;
            LegFees fees = table == null ? null : feesOf(tie, table);
            if (fees != null) {
                return fees;
            }
        }
        return null;
    }

    /** Null once two samples of one cell disagree. A cell that the description never allows counts as 0. */
    private double @Nullable [][] tabulate(Tie tie, ToDoubleFunction<Weight> gainOf, boolean doSamplesDiffer) {
        int count = tie.groups().length;
        double[][] table = new double[count][count];
        int[][] counts = new int[count][count];
        for (Sample sample : List.copyOf(samples)) {
            if (!enter(sample, tie, gainOf, table, counts)) {
                return null;
            }
        }
        // The same gain from every pair is the fee of a vehicle, unless few kinds leave room for an exception.
        for (int cell = 0; cell < count * count * SAMPLES_PER_CELL && (doSamplesDiffer || count <= 3); cell++) {
            int from = cell / count % count;
            int to = cell % count;
            Sample sample = counts[from][to] < SAMPLES_PER_CELL ? sample(tie.groups()[from], tie.groups()[to]) : null;
            if (sample != null && !enter(sample, tie, gainOf, table, counts)) {
                return null;
            }
        }
        return doSamplesDiffer || count <= 3 ? table : null;
    }

    private static boolean enter(
            Sample sample, Tie tie, ToDoubleFunction<Weight> gainOf, double[][] table, int[][] counts) {
        int from = tie.groupOf()[sample.first];
        int to = tie.groupOf()[sample.second];
        double gain = gainOf.applyAsDouble(sample.weight);
        boolean agrees = counts[from][to]++ == 0 || areAlike(table[from][to], gain);
        table[from][to] = gain;
        return agrees;
    }

    private static boolean areAlike(double gain, double other) {
        return Math.abs(gain - other) <= 2 * TOLERANCE * Math.max(Math.abs(gain), Math.abs(other));
    }

    /**
     * A visit that gains from company has a fee when it is alone. That may be for beginning a route or for ending one, and
     * the reading with fewer fees is taken. Null if no leg between two visits has a fee, and all kinds are alike.
     */
    private static @Nullable LegFees feesOf(Tie tie, double[][] gains) {
        double first = gains[0][0];
        if (Arrays.stream(gains).flatMapToDouble(Arrays::stream).allMatch(gain -> areAlike(gain, first))) {
            return null;
        }
        double[][] atStart = feesAtStart(gains);
        double[][] atEnd = transposed(feesAtStart(transposed(gains)));
        return new LegFees(tie, countFees(atStart) <= countFees(atEnd) ? atStart : atEnd);
    }

    private static double[][] feesAtStart(double[][] gains) {
        int count = gains.length;
        double[][] fees = new double[count + 1][count + 1];
        for (int to = 0; to < count; to++) {
            for (int from = 0; from < count; from++) {
                fees[count][to] = Math.max(fees[count][to], gains[from][to]);
            }
            for (int from = 0; from < count; from++) {
                fees[from][to] = areAlike(fees[count][to], gains[from][to]) ? 0 : fees[count][to] - gains[from][to];
            }
        }
        return fees;
    }

    private static double[][] transposed(double[][] table) {
        double[][] turned = new double[table.length][table.length];
        for (int row = 0; row < table.length; row++) {
            for (int column = 0; column < table.length; column++) {
                turned[column][row] = table[row][column];
            }
        }
        return turned;
    }

    private static long countFees(double[][] fees) {
        return Arrays.stream(fees)
                .flatMapToDouble(Arrays::stream)
                .filter(fee -> fee > 0)
                .count();
    }
}
