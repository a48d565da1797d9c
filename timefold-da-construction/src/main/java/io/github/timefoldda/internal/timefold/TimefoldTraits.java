package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.Arrays;

/**
 * How the Timefold on the class path treats a solution. Each trait is told by public API that came with it, because a
 * repackaged jar has no version number.
 */
final class TimefoldTraits {

    /** From 2.0, an annotated field is read and written through its getter and setter, if it has them. */
    static final boolean READS_FIELDS_BY_GETTER = has("ai.timefold.solver.core.api.solver.phase.PhaseCommandContext");

    /** From 1.26, a solver computes the shadow variables of the solution that it is given. */
    static final boolean COMPUTES_SHADOWS_AT_START = has("ai.timefold.solver.core.api.domain.variable.ShadowSources");

    /** By 1.26, any bare move selector works in a model with both kinds of variable. On 1.20, only the change does. */
    static final boolean MIXES_MOVE_SELECTORS = COMPUTES_SHADOWS_AT_START;

    /** From 1.8, a list variable has all that we read: it may be pinned in part, and leave values unassigned. */
    static final boolean HAS_FULL_LIST_VARIABLE = Arrays.stream(PlanningListVariable.class.getMethods())
            .anyMatch(attribute -> attribute.getName().equals("allowsUnassignedValues"));

    private TimefoldTraits() {}

    private static boolean has(String className) {
        try {
            Class.forName(className, false, TimefoldTraits.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
