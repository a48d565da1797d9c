package io.github.timefoldda;

/**
 * Watches the clusters form. Without a listener, nothing is recorded.
 *
 * @param <Visit_> the element of the list variable
 */
@FunctionalInterface
public interface AnnealingListener<Visit_> {

    /** Called once per temperature, from hot to cold, on the thread that runs the phase or the initializer. */
    void onTemperature(AnnealingStep<Visit_> step);
}
