package io.github.timefoldda.internal.routing.polish;

/**
 * What a round allows.
 *
 * @param temperature as a share of the mean leg's cost
 * @param overloadPrice the least fine per unit of overload, or {@link CapacityRule#FORBIDDEN}
 * @param unloads whether the round only serves to end the overloads, and so ends with them
 * @param tradesAbsences whether one missing visit may be traded for another at a cost
 */
record Climate(
        double stepsPerVisit, double temperature, double overloadPrice, boolean tradesAbsences, boolean unloads) {}
