package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Customer;
import java.util.Arrays;

/**
 * A row of a sheet of orders, before pairs are linked.
 *
 * @param loads as typed, with their signs
 * @param returns what is handed back, where the sheet has one load
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record Order(
        Sheet.SheetRow row,
        OrderLabels.Label label,
        Place place,
        double[] loads,
        double returns,
        Customer.StatedWindow window,
        double service) {

    /** Empty if it has none. */
    String id() {
        return label.id();
    }

    String name() {
        return !label.name().isEmpty() ? label.name() : !id().isEmpty() ? id() : "row " + row.line();
    }

    Reading.Origin origin() {
        return new Reading.Origin(row.line(), id(), label.order(), label.address());
    }

    boolean hasLoad() {
        return Arrays.stream(loads).anyMatch(load -> load != 0);
    }
}
