package io.github.timefoldda.scheduling;

import java.util.Objects;

/** Something to pick up within a window. Immutable. Times are in any one unit, and both bounds are inclusive. */
public final class Shipment {

    private final double opens;
    private final double closes;
    private final double priority;
    private final String type;

    private Shipment(double opens, double closes, double priority, String type) {
        this.opens = opens;
        this.closes = closes;
        this.priority = priority;
        this.type = type;
    }

    /**
     * A shipment of priority 1 and of the empty type.
     *
     * @throws IllegalArgumentException if a bound is not finite, or the window closes before it opens
     */
    public static Shipment of(double opens, double closes) {
        Shipment shipment = new Shipment(opens, closes, 1, "");
        if (!Double.isFinite(opens) || !Double.isFinite(closes)) {
            throw new IllegalArgumentException("The shipment (" + shipment + ") has a window that is not finite.\n"
                    + "Maybe use the start or the end of the day where there is no bound.");
        }
        if (closes < opens) {
            throw new IllegalArgumentException("The shipment (" + shipment
                    + ") has a window that closes before it opens.\nMaybe the two bounds are swapped.");
        }
        return shipment;
    }

    /**
     * A copy that counts this much: a priority of 3 weighs as much as three shipments of priority 1. It still takes
     * one unit of capacity.
     *
     * @throws IllegalArgumentException unless the priority is positive and finite
     */
    public Shipment withPriority(double priority) {
        if (!(priority > 0 && Double.isFinite(priority))) {
            throw new IllegalArgumentException("The shipment (" + this + ") cannot have a priority (" + priority
                    + ") that is not a positive number.\nMaybe use 1, or leave the shipment out.");
        }
        return new Shipment(opens, closes, priority, type);
    }

    /** A copy of this type. Only {@link Scheduler#capacitatedByType} tells types apart. */
    public Shipment withType(String type) {
        return new Shipment(opens, closes, priority, Objects.requireNonNull(type, "type"));
    }

    /** The first moment at which it can be picked up. */
    public double opens() {
        return opens;
    }

    /** The last moment at which it can be picked up. */
    public double closes() {
        return closes;
    }

    /** See {@link #withPriority}. */
    public double priority() {
        return priority;
    }

    /** See {@link #withType}. */
    public String type() {
        return type;
    }

    @Override
    public String toString() {
        return (type.isEmpty() ? "" : type + " ") + "from " + opens + " to " + closes;
    }
}
