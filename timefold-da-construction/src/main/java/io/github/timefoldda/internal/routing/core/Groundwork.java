package io.github.timefoldda.internal.routing.core;

import io.github.timefoldda.internal.problem.Instance;
import io.github.timefoldda.internal.problem.Layout;

/** What every stage of one run reads, and none changes. */
public record Groundwork(Instance instance, Layout layout, Neighbours neighbours, Workers workers) {}
