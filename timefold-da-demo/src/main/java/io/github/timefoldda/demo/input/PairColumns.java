package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Customer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Links pickups and deliveries as Li and Lim list them: each names the other, and a delivery's demand is negative. */
final class PairColumns {

    /**
     * What a row says of its pair. The file writes 0 for no partner.
     *
     * @param pickup the number of this visit's pickup
     * @param delivery the number of this visit's delivery
     */
    private record Entry(Row row, Customer customer, double demand, double pickup, double delivery) {}

    private final Map<Double, Entry> byNumber = new LinkedHashMap<>();

    /** The customer has no demand yet. The row ends with the pickup's number and the delivery's. */
    void add(long number, Customer customer, Row row, int demandColumn) {
        double demand = row.finite(demandColumn, "the demand of node " + number);
        byNumber.put(
                (double) number,
                new Entry(row, customer, demand, row.values()[row.size() - 2], row.values()[row.size() - 1]));
    }

    List<Customer> customers() {
        List<Customer> customers = new ArrayList<>();
        byNumber.forEach((number, entry) -> customers.add(link(number, entry)));
        return customers;
    }

    private Customer link(double number, Entry entry) {
        String node = "node " + Source.show(number);
        boolean isPickup = entry.delivery() != 0;
        if (isPickup == (entry.pickup() != 0)) {
            throw entry.row().error(node + " must name either its pickup or its delivery, and 0 for the other.");
        }
        double named = isPickup ? entry.delivery() : entry.pickup();
        String claim = node + " names node " + Source.show(named) + " as its " + (isPickup ? "delivery" : "pickup");
        Entry partner = byNumber.get(named);
        if (partner == null) {
            throw entry.row().error(claim + ", but there is no such visit. Maybe the file is cut short.");
        }
        if ((isPickup ? partner.pickup() : partner.delivery()) != number) {
            throw entry.row().error(claim + ", but that node does not name it back.");
        }
        if (entry.demand() != -partner.demand() || (isPickup && entry.demand() < 0)) {
            throw entry.row()
                    .error(claim + ", but their demands are " + Source.show(entry.demand()) + " and "
                            + Source.show(partner.demand())
                            + ". Maybe give the pickup the load, and the delivery its negative.");
        }
        return isPickup ? asPickup(entry) : entry.customer().deliveringFrom(asPickup(partner));
    }

    private static Customer asPickup(Entry entry) {
        double[] goods = new double[entry.customer().demand().length];
        Arrays.fill(goods, entry.demand());
        return entry.customer().collecting(goods);
    }
}
