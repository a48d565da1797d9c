package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.score.Score;
import io.github.timefoldda.internal.binding.Members;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Asks a score director for the score. That is outside Timefold's API, and later versions wrap what it returns. */
final class ScoreCall {

    /** Only versions that let shadow variables loop have one of these. The score of such a solution is zero. */
    private static final Set<String> INVALID_FLAGS = Set.of("isInvalid", "isStructurallyFlawed");

    private final Object director;
    private final Method calculateScore;
    private final @Nullable Method unwrapScore;
    private final @Nullable Method isInvalid;

    ScoreCall(Object director) {
        this.director = director;
        calculateScore = innerMethod("calculateScore");
        Class<?> result = calculateScore.getReturnType();
        unwrapScore = unwrapper(result);
        isInvalid = Arrays.stream(result.getMethods())
                .filter(method -> INVALID_FLAGS.contains(method.getName()) && method.getParameterCount() == 0)
                .findFirst()
                .orElse(null);
    }

    static void requireMethods() {
        unwrapper(innerMethod("calculateScore").getReturnType());
    }

    private static @Nullable Method unwrapper(Class<?> result) {
        return result == Score.class ? null : method(result.getName(), "raw");
    }

    static Method innerMethod(String name, Class<?>... parameters) {
        return method("ai.timefold.solver.core.impl.score.director.InnerScoreDirector", name, parameters);
    }

    private static Method method(String className, String name, Class<?>... parameters) {
        try {
            return Class.forName(className, false, Score.class.getClassLoader()).getMethod(name, parameters);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "This Timefold version lacks the method (" + className + "." + name
                            + ").\nMaybe use a version from 1.20 to 2.2.",
                    e);
        }
    }

    /** As {@link Director#score}. */
    @Nullable
    Score<?> get() {
        Object result = Objects.requireNonNull(Members.read(calculateScore, director));
        if (isInvalid != null && Members.read(isInvalid, result) instanceof Boolean is && is) {
            return null;
        }
        return (Score<?>) Objects.requireNonNull(unwrapScore == null ? result : Members.read(unwrapScore, result));
    }
}
