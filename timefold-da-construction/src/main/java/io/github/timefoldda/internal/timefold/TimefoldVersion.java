package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.util.Arrays;

/** Tells Timefold 1.x from 2.x by the one method in which their phase commands differ. */
public final class TimefoldVersion {

    private TimefoldVersion() {}

    public static void require(int major, String phaseClass, String otherPhaseClass) {
        int found = Arrays.stream(PhaseCommand.class.getMethods())
                .filter(method -> method.getName().equals("changeWorkingSolution"))
                .map(method -> method.getParameterCount() == 2 ? 1 : 2)
                .findFirst()
                .orElse(major);
        if (found != major) {
            throw new IncompatibleClassChangeError("The " + phaseClass + " is for Timefold " + major
                    + ".x, but this is Timefold " + found + ".x.\nMaybe use io.github.timefoldda." + otherPhaseClass
                    + " instead.");
        }
    }
}
