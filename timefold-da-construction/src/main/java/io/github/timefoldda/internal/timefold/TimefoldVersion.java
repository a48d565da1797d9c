package io.github.timefoldda.internal.timefold;

import java.util.Arrays;

/** Tells Timefold 1.x from 2.x by the one method in which their phase commands differ. Before 1.20 there is no such command. */
public final class TimefoldVersion {

    private TimefoldVersion() {}

    /** 1 or 2. */
    public static int line() {
        try {
            Class<?> command = Class.forName(
                    "ai.timefold.solver.core.api.solver.phase.PhaseCommand",
                    false,
                    TimefoldVersion.class.getClassLoader());
            return Arrays.stream(command.getMethods())
                            .anyMatch(method ->
                                    method.getName().equals("changeWorkingSolution") && method.getParameterCount() == 2)
                    ? 1
                    : 2;
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(
                    "The phase and the moves of timefold-da need Timefold 1.20 or later, and this one is older.\n"
                            + "Maybe upgrade Timefold, or call DaInitializer.initialize(solution) before you solve.",
                    e);
        }
    }

    public static void require(int major, String ownClass, String otherClass) {
        int found = line();
        if (found != major) {
            throw new IncompatibleClassChangeError(
                    "The " + ownClass + " is for Timefold " + major + ".x, but this is Timefold " + found
                            + ".x.\nMaybe use io.github.timefoldda." + otherClass + " instead.");
        }
    }
}
