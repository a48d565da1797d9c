package io.github.timefoldda.demo.output;

import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.run.Evaluation;
import java.util.List;

/** Writes a plan in VRPLIB's {@code .sol} layout. */
public final class SolFormat {

    private SolFormat() {}

    /** Route k belongs to vehicle k. An idle vehicle has an empty route, unless no vehicle after it is used. */
    public static String text(Instance instance, Evaluation plan) {
        List<List<Integer>> routes = plan.routes();
        if (instance.fleetIsOpen()) {
            // The vehicles are all alike and the file does not count them, so their numbers mean nothing.
            routes = routes.stream().filter(route -> !route.isEmpty()).toList();
        }
        int count = routes.size();
        while (count > 0 && routes.get(count - 1).isEmpty()) {
            count--;
        }
        StringBuilder text = new StringBuilder();
        for (int vehicle = 0; vehicle < count; vehicle++) {
            text.append("Route #").append(vehicle + 1).append(':');
            for (int customer : routes.get(vehicle)) {
                text.append(' ').append(instance.customers().get(customer).node());
            }
            text.append('\n');
        }
        return text.append("Cost ")
                .append(Numbers.plain(plan.cost(), 2))
                .append('\n')
                .toString();
    }
}
