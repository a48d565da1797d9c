package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Customer;
import org.jspecify.annotations.Nullable;

/**
 * Vehicles that are alike, as the options or a row of a fleet's sheet give them. What is not given is null or NaN.
 *
 * @param count null for as many as the orders need
 * @param capacities one per load column of the orders
 * @param maxDuration in seconds, or positive infinity
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record VehicleKind(
        String name,
        @Nullable Integer count,
        @Nullable Place home,
        double[] capacities,
        Customer.StatedWindow shift,
        double maxDuration,
        double fixedCost,
        @Nullable Double costPerKilometre) {}
