package io.github.timefoldda.demo.cli;

import io.github.timefoldda.UnplacedReason;
import io.github.timefoldda.demo.domain.Visit;
import io.github.timefoldda.demo.input.ClockTime;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Depots;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Says why the plug-in could not place the required visits that are still left out at the end of a run. */
final class LeftOut {

    private static final int MOST_REASONS = 5;

    private LeftOut() {}

    static List<String> reasons(Instance instance, Run run) {
        if (run.daResult() == null || run.best().unassignedRequired() == 0) {
            return List.of();
        }
        Set<Integer> served = run.best().routes().stream().flatMap(List::stream).collect(Collectors.toSet());
        List<String> lines = run.daResult().unplaced().stream()
                .filter(left -> left.visit().isRequired()
                        && !served.contains(left.visit().getIndex()))
                .limit(MOST_REASONS)
                .map(left -> run.construction().title() + " leaves out visit " + left.visit() + ": "
                        + inWords(left.reason(), instance, left.visit()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!lines.isEmpty() && run.best().unassignedRequired() > lines.size()) {
            lines.add("It leaves out " + (run.best().unassignedRequired() - lines.size()) + " more.");
        }
        return lines;
    }

    /** Where the required loads exceed the whole fleet, which no method can mend. */
    static List<String> overbooking(Instance instance) {
        List<String> lines = new ArrayList<>();
        List<String> names = instance.measures().loadNames();
        for (int i = 0; i < instance.dimensionCount() && !instance.fleetIsOpen(); i++) {
            int dimension = i;
            double load = instance.customers().stream()
                    .filter(customer -> customer.prize() == null && !customer.hasPickup())
                    .mapToDouble(customer -> customer.demand()[dimension])
                    .sum();
            double room = instance.fleet().stream()
                    .mapToDouble(truck -> truck.capacity()[dimension])
                    .sum();
            if (load > room) {
                lines.add((names.isEmpty() ? "The demand" : names.get(dimension)) + " adds up to " + Summary.cost(load)
                        + ", but the fleet holds " + Summary.cost(room) + ".");
            }
        }
        return lines;
    }

    private static String inWords(UnplacedReason reason, Instance instance, Visit visit) {
        String it = visit.getPickup() == null && visit.getDelivery() == null ? "it" : "its pair";
        return switch (reason) {
            case NO_ALLOWED_VEHICLE -> "no vehicle may serve " + it + ".";
            case CAPACITY -> "capacity is too small for " + it + ", even on an empty vehicle.";
            case UNREACHABLE -> "no road leads there and back.";
            case TIME_WINDOW ->
                "no vehicle can serve " + it + " within the window and the shift, even alone. "
                        + whereabouts(instance, instance.customers().get(visit.getIndex()));
            case FLEET_FULL -> "the other visits leave no room or time for " + it + ". Maybe add a vehicle.";
            case TERMINATED -> "the run ended before it was placed.";
            default -> reason.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ".";
        };
    }

    private static String whereabouts(Instance instance, Customer customer) {
        double length = instance.distances().between(new Depots(instance).nearestTo(customer.node()), customer.node());
        if (Double.isInfinite(length)) {
            return "No road leads straight to it.";
        }
        String away = instance.clock()
                ? Summary.kilometres(instance, length) + " or " + Summary.span(length)
                : (Summary.cost(length) + " " + instance.measures().lengthUnit()).strip();
        Double closes = customer.statedWindow().to();
        return "It is " + away + " from the nearest depot"
                + (closes == null
                        ? "."
                        : ", and closes at " + (instance.clock() ? ClockTime.format(closes) : Summary.cost(closes))
                                + ".");
    }
}
