package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Customer;
import java.util.Arrays;

/**
 * A row of a sheet of orders, before pairs are linked.
 *
 * @param id empty if it has none
 * @param loads as typed, with their signs
 * @param returns what is handed back, where the sheet has one load
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record Order(
        Sheet.SheetRow row,
        String id,
        String name,
        Place place,
        double[] loads,
        double returns,
        Customer.StatedWindow window,
        double service) {

    boolean hasLoad() {
        return Arrays.stream(loads).anyMatch(load -> load != 0);
    }
}
