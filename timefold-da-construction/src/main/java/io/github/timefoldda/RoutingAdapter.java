package io.github.timefoldda;

/**
 * Says what your classes mean. They implement and extend nothing of ours.
 *
 * <p>Vehicles, visits, routes, pins and value ranges are read from your Timefold annotations. To name an adapter in the
 * {@code adapterClass} property, give it a public constructor without arguments.
 *
 * @param <Solution_> the planning solution
 * @param <Vehicle_> the entity that has the list variable
 * @param <Visit_> the element of the list variable
 * @param <Location_> what travel is measured between
 */
@FunctionalInterface
public interface RoutingAdapter<Solution_, Vehicle_, Visit_, Location_> {

    /** Called at the start of every run, so the description may depend on the solution. */
    void describe(Solution_ solution, RoutingModel<Vehicle_, Visit_, Location_> model);
}
