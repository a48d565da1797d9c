package io.github.timefoldda.internal.score.survey;

import io.github.timefoldda.internal.binding.Candidates;
import io.github.timefoldda.internal.binding.Quantity;
import io.github.timefoldda.internal.model.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The visits of a route have no more of one quantity than its vehicle has of another. */
record LoadRule(Quantity demand, Quantity capacity) implements Rule {
    /** The likeliest come first. */
    static List<LoadRule> candidates(Candidates model) {
        List<Quantity> demands = quantities(model, Property.DEMAND);
        List<Quantity> capacities = quantities(model, Property.CAPACITY);
        List<LoadRule> rules = new ArrayList<>();
        boolean hasOtherLoads = Stream.of(Property.DEMAND, Property.CAPACITY)
                        .anyMatch(property ->
                                model.isNamed(property) && model.named(property).isEmpty())
                || model.isSet(Property.RETURNED, Property.PICKUP, Property.DELIVERY, Property.ORDER);
        for (Quantity demand : hasOtherLoads ? List.<Quantity>of() : demands) {
            capacities.stream()
                    .map(capacity -> new LoadRule(demand, capacity))
                    .filter(rule -> rule.isNamed(model) || rule.isPlausible())
                    .forEach(rules::add);
        }
        // Beside the conventional load, a second one needs members of its own, and names that suggest it.
        List<LoadRule> named =
                rules.stream().filter(rule -> rule.isNamed(model)).toList();
        rules.removeIf(rule -> named.stream()
                .anyMatch(other -> !other.equals(rule) && (other.excludes(rule) || !rule.looksLikeOne())));
        return rules;
    }

    private static List<Quantity> quantities(Candidates model, Property property) {
        Stream<Quantity> others = model.isSet(Property.DEMAND, Property.CAPACITY) && model.isNamed(property)
                ? Stream.empty()
                : model.unnamed(property).stream();
        return Stream.concat(model.named(property).stream(), others)
                .filter(Quantity::isNumber)
                .toList();
    }

    boolean isNamed(Candidates model) {
        return model.named(Property.DEMAND).stream()
                        .anyMatch(named -> named.path().equals(demand.path()))
                && model.named(Property.CAPACITY).stream()
                        .anyMatch(named -> named.path().equals(capacity.path()));
    }

    boolean looksLikeOne() {
        return demand.looksLike(Property.DEMAND) && capacity.looksLike(Property.CAPACITY);
    }

    private boolean isPlausible() {
        double largest = capacity.stream().max().orElse(0);
        return demand.stream().allMatch(amount -> amount >= 0)
                && demand.stream().anyMatch(amount -> amount > 0)
                && demand.mean() <= largest;
    }

    /** The visit's share of the vehicle's capacity. */
    double share(int vehicle, int visit) {
        double share = demand.values()[visit] / capacity.values()[vehicle];
        return Double.isNaN(share) ? 0 : share;
    }

    @Override
    public double excess(Trial trial) {
        double load = 0;
        for (int visit : trial.visits()) {
            load += share(trial.vehicle(), visit);
        }
        return load - (1 + 1e-9);
    }

    @Override
    public boolean excludes(Rule other) {
        return other instanceof LoadRule load
                && (load.demand.path().equals(demand.path())
                        || load.capacity.path().equals(capacity.path()));
    }
}
