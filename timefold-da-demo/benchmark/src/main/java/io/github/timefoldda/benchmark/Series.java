package io.github.timefoldda.benchmark;

import java.util.ArrayList;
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

    String validCount() {
        return measurements.stream().filter(Measurement::valid).count() + "/" + measurements.size();
    }

    /** Over the valid plans. */
    double meanGap() {
        return measurements.stream()
                .filter(Measurement::valid)
                .mapToDouble(Measurement::gap)
                .average()
                .orElse(Double.NaN);
    }

    /** Over all plans, also those that break a rule. */
    double meanGapOfAll() {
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
