package io.github.timefoldda.benchmark;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** One arm's measurements over the instances of a folder. */
final class Series {

    private final List<Measurement> measurements = new ArrayList<>();

    void add(Measurement measurement) {
        measurements.add(measurement);
    }

    Measurement last() {
        return measurements.get(measurements.size() - 1);
    }

    boolean hasRunOutOfTime() {
        return measurements.stream().anyMatch(measurement -> !measurement.finished());
    }

    /** The mean gap of the valid plans, and their count where not all are. */
    String gapCell() {
        double gap = meanGap();
        return Double.isNaN(gap) ? validCount() : percent(gap) + (isAllValid() ? "" : " (" + validCount() + ")");
    }

    /** As {@link #gapCell} for all runs together, with half the range of their means where there are several. */
    static String gapCellOf(List<Series> runs) {
        Series all = new Series();
        runs.forEach(run -> all.measurements.addAll(run.measurements));
        DoubleSummaryStatistics means =
                runs.stream().mapToDouble(Series::meanGap).summaryStatistics();
        double spread = (means.getMax() - means.getMin()) / 2;
        return all.gapCell() + (runs.size() > 1 && Double.isFinite(spread) ? " ±" + Table.number(spread, 2, "") : "");
    }

    /** The mean gap of all plans, also those that break a rule, and the count of the valid ones. */
    String gapOfAllCell() {
        return percent(meanGapOfAll()) + " (" + validCount() + ")";
    }

    private static String percent(double gap) {
        return Table.number(gap, Math.abs(gap) < 10 ? 2 : 0, "%");
    }

    private boolean isAllValid() {
        return measurements.stream().allMatch(Measurement::valid);
    }

    private String validCount() {
        return measurements.stream().filter(Measurement::valid).count() + "/" + measurements.size();
    }

    /** Over the valid plans. */
    private double meanGap() {
        return measurements.stream()
                .filter(Measurement::valid)
                .mapToDouble(Measurement::gap)
                .average()
                .orElse(Double.NaN);
    }

    private double meanGapOfAll() {
        return measurements.stream().mapToDouble(Measurement::gap).average().orElse(Double.NaN);
    }

    double medianSeconds() {
        return Measurement.median(measurements.stream()
                .filter(Measurement::finished)
                .map(Measurement::seconds)
                .toList());
    }

    /** This arm's total time as a multiple of the other's, over the instances that both finished. */
    double timeRatioTo(Series other) {
        int[] common = IntStream.range(0, measurements.size())
                .filter(index -> measurements.get(index).finished()
                        && other.measurements.get(index).finished())
                .toArray();
        return seconds(common) / other.seconds(common);
    }

    private double seconds(int[] indices) {
        return IntStream.of(indices)
                .mapToDouble(index -> measurements.get(index).seconds())
                .sum();
    }
}
