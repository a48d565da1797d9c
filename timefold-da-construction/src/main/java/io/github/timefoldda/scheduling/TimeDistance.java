package io.github.timefoldda.scheduling;

/** How far the annealing takes an arrival time to be from a shipment. */
public enum TimeDistance {
    /** To the middle of the window, as published. */
    MIDPOINT,
    /** To the nearest moment of the window, so 0 within it. */
    WINDOW
}
