package io.github.timefoldda;

import io.github.timefoldda.internal.binding.Text;
import io.github.timefoldda.internal.routing.Options;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How the plan is built. The defaults need no tuning.
 *
 * <p>Settings are immutable. Each {@code with} method returns a copy, or throws {@link IllegalArgumentException} for a bad
 * value.
 */
public final class DaSettings {

    /** Which stages run. */
    public enum Preset {
        /** Cluster, sequence, repair and polish. */
        DEFAULT,
        /** The method as published, with no repair or polish. It places every visit, late or not. */
        PAPER
    }

    /** How the annealing measures the time from a cluster to a visit. */
    public enum WindowDistance {
        /** The preset's own choice. */
        AUTO,
        /** To the nearest moment of the window. */
        WINDOW,
        /** To the middle of the window. */
        MIDPOINT
    }

    private static final List<String> NAMES = List.of(
            "polishEffort", "polishTime", "threadCount", "velocity", "preset", "windowDistance", "clusterCount");

    private final Values values;

    private DaSettings(Values values) {
        this.values = values;
    }

    /** Every setting at its default. */
    public static DaSettings defaults() {
        return new DaSettings(new Values());
    }

    /** The defaults, changed by {@link #with(String, String)} for each entry. */
    public static DaSettings of(Map<String, String> properties) {
        DaSettings settings = defaults();
        for (Map.Entry<String, String> property : properties.entrySet()) {
            settings = settings.with(property.getKey(), property.getValue());
        }
        return settings;
    }

    /** The names that {@link #with(String, String)} takes. */
    public static List<String> names() {
        return NAMES;
    }

    /** Changes one setting, written as in {@code customProperties}. */
    public DaSettings with(String name, String value) {
        Text text = new Text(name, value);
        return switch (name) {
            case "polishEffort" -> withPolishEffort(text.toNumber());
            case "polishTime" -> text.is("none") ? copy(v -> v.polishTime = null) : withPolishTime(text.toDuration());
            case "threadCount" -> text.is("auto") ? copy(v -> v.threadCount = null) : withThreadCount(text.toInt());
            case "velocity" -> text.is("auto") ? copy(v -> v.velocity = null) : withVelocity(text.toNumber());
            case "preset" -> withPreset(text.toChoice(List.of(Preset.values())));
            case "windowDistance" -> withWindowDistance(text.toChoice(List.of(WindowDistance.values())));
            case "clusterCount" -> text.is("auto") ? copy(v -> v.clusterCount = null) : withClusterCount(text.toInt());
            default -> throw Text.unknownName("setting", name, NAMES);
        };
    }

    /** A multiple of the default count of polish steps. The default is 1, and 0 turns the polish off. */
    public DaSettings withPolishEffort(double polishEffort) {
        requireAmount("polishEffort", polishEffort, "use 1 for the default, or 0 for no polish");
        return copy(v -> {
            v.polishEffort = polishEffort;
            v.hasPolishEffort = true;
        });
    }

    /** Polishes for this long instead of for a count. The same input then no longer gives the same plan. */
    public DaSettings withPolishTime(Duration polishTime) {
        if (polishTime.isNegative() || polishTime.toDays() > 365) {
            throw new Text("polishTime", polishTime.toString()).error("is not between 0 and a year", "use 2s");
        }
        return copy(v -> v.polishTime = polishTime);
    }

    /** How many threads work, the calling one included. The default is one per core. The plan does not depend on it. */
    public DaSettings withThreadCount(int threadCount) {
        requireCount("threadCount", threadCount);
        return copy(v -> v.threadCount = threadCount);
    }

    /** The weight of time in the annealing, as a multiple of the vehicles' mean speed. By default it is chosen. */
    public DaSettings withVelocity(double velocity) {
        requireAmount("velocity", velocity, "use auto, or 0 to cluster by place alone");
        return copy(v -> v.velocity = velocity);
    }

    /** Which stages run. */
    public DaSettings withPreset(Preset preset) {
        return copy(v -> v.preset = Objects.requireNonNull(preset));
    }

    /** How the annealing measures time. */
    public DaSettings withWindowDistance(WindowDistance windowDistance) {
        return copy(v -> v.windowDistance = Objects.requireNonNull(windowDistance));
    }

    /** How many clusters the annealing makes, up to the size of the fleet. By default it is chosen. */
    public DaSettings withClusterCount(int clusterCount) {
        requireCount("clusterCount", clusterCount);
        return copy(v -> v.clusterCount = clusterCount);
    }

    /** See {@link #withPolishEffort}. */
    public double polishEffort() {
        return values.polishEffort;
    }

    /** Empty if the polish is counted. */
    public Optional<Duration> polishTime() {
        return Optional.ofNullable(values.polishTime);
    }

    /** Empty for one per core. */
    public OptionalInt threadCount() {
        return values.threadCount == null ? OptionalInt.empty() : OptionalInt.of(values.threadCount);
    }

    /** Empty if it is chosen. */
    public OptionalDouble velocity() {
        return values.velocity == null ? OptionalDouble.empty() : OptionalDouble.of(values.velocity);
    }

    /** See {@link #withPreset}. */
    public Preset preset() {
        return values.preset;
    }

    /** See {@link #withWindowDistance}. */
    public WindowDistance windowDistance() {
        return values.windowDistance;
    }

    /** Empty if it is chosen. */
    public OptionalInt clusterCount() {
        return values.clusterCount == null ? OptionalInt.empty() : OptionalInt.of(values.clusterCount);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DaSettings settings && toString().equals(settings.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return "polishEffort=" + values.polishEffort
                + ", polishTime=" + Objects.toString(values.polishTime, "none")
                + ", threadCount=" + Objects.toString(values.threadCount, "auto")
                + ", velocity=" + Objects.toString(values.velocity, "auto")
                + ", preset=" + Text.spelling(values.preset)
                + ", windowDistance=" + Text.spelling(values.windowDistance)
                + ", clusterCount=" + Objects.toString(values.clusterCount, "auto");
    }

    /** Whether the user has said how much to polish. */
    boolean hasPolishBudget() {
        return values.hasPolishEffort || values.polishTime != null;
    }

    Options toOptions() {
        return new Options(
                values.preset == Preset.PAPER,
                values.polishEffort,
                values.polishTime,
                threadCount().orElseGet(Runtime.getRuntime()::availableProcessors),
                values.velocity,
                values.windowDistance == WindowDistance.AUTO ? null : values.windowDistance == WindowDistance.WINDOW,
                values.clusterCount);
    }

    private DaSettings copy(Consumer<Values> change) {
        Values copy = new Values();
        copy.polishEffort = values.polishEffort;
        copy.hasPolishEffort = values.hasPolishEffort;
        copy.polishTime = values.polishTime;
        copy.threadCount = values.threadCount;
        copy.velocity = values.velocity;
        copy.preset = values.preset;
        copy.windowDistance = values.windowDistance;
        copy.clusterCount = values.clusterCount;
        change.accept(copy);
        return new DaSettings(copy);
    }

    private static void requireAmount(String name, double value, String fix) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new Text(name, Double.toString(value)).error("is negative or not finite", fix);
        }
    }

    private static void requireCount(String name, int value) {
        if (value < 1) {
            throw new Text(name, Integer.toString(value)).error("is less than 1", "use auto");
        }
    }

    /** Never changed once a {@link DaSettings} holds it. */
    private static final class Values {
        double polishEffort = 1;
        boolean hasPolishEffort;

        @Nullable
        Duration polishTime;

        @Nullable
        Integer threadCount;

        @Nullable
        Double velocity;

        Preset preset = Preset.DEFAULT;
        WindowDistance windowDistance = WindowDistance.AUTO;

        @Nullable
        Integer clusterCount;
    }
}
