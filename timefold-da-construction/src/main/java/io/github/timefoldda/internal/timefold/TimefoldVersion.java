package io.github.timefoldda.internal.timefold;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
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

    /** Fails unless this Timefold has what the phase and the moves call by reflection. */
    public static void requireInternals() {
        ScoreCall.requireMethods();
        if (line() == 2
                && Arrays.stream(ScoreCall.innerMethod("calculateScore")
                                .getDeclaringClass()
                                .getMethods())
                        .noneMatch(method -> method.getName().equals("executeMove"))) {
            throw new IllegalStateException("This Timefold version cannot execute a move for a move factory."
                    + "\nMaybe use a version from 1.20 to 2.2.");
        }
    }

    /** Fails if one of our classes lacks a method that an interface of this Timefold asks for. */
    public static void requireImplemented(Class<?> own) {
        for (Method method : own.getMethods()) {
            if (Modifier.isAbstract(method.getModifiers())) {
                throw new IllegalStateException("This Timefold version asks for a method (" + method
                        + ") that the plug-in lacks.\nMaybe use a version from 1.20 to 2.2.");
            }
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
