package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.solver.Solver;
import io.github.timefoldda.internal.binding.Members;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds objects inside a running solver. Timefold tells a phase or a move nothing of the solver around it, so this follows
 * the fields of Timefold's own objects. It only reads, and finds nothing where a module or a native image forbids that.
 */
public final class Internals {

    private static final String IMPLEMENTATION = "ai.timefold.solver.core.impl.";
    /** These lead to the user's objects, and are large. */
    private static final List<String> CLOSED_PACKAGES = List.of("score.", "domain.", "bavet.");
    /** A longer list holds values, and not parts of the solver. */
    private static final int MAX_LIST_SIZE = 64;

    private Internals() {}

    /** The closest object of this type. */
    public static <T> @Nullable T find(Object root, Class<T> type) {
        return findAll(root, type::isInstance, 1).stream()
                .map(type::cast)
                .findFirst()
                .orElse(null);
    }

    /** Up to this many wanted objects, the closest first. It does not go back through a solver that it meets. */
    static List<Object> findAll(Object root, Predicate<Object> isWanted, int most) {
        List<Object> found = new ArrayList<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty() && found.size() < most) {
            for (Object part : partsOf(waiting.removeFirst())) {
                boolean isNew = part != null && seen.add(part);
                if (isNew && isWanted.test(part)) {
                    found.add(part);
                } else if (isNew && !(part instanceof Solver)) {
                    waiting.add(part);
                }
            }
        }
        return found;
    }

    private static List<?> partsOf(Object object) {
        if (object instanceof List<?> list) {
            return object.getClass().getName().startsWith("java.") && list.size() <= MAX_LIST_SIZE ? list : List.of();
        }
        List<@Nullable Object> parts = new ArrayList<>();
        for (Class<?> type = object.getClass(); type != null && isOpen(type); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())
                        && !field.getType().isPrimitive()
                        && field.trySetAccessible()) {
                    parts.add(Members.read(field, object));
                }
            }
        }
        return parts;
    }

    /** A lambda is followed whoever wrote it, since a user's phase may wrap ours. */
    private static boolean isOpen(Class<?> type) {
        String name = type.getName();
        for (String closed : CLOSED_PACKAGES) {
            if (name.startsWith(closed, IMPLEMENTATION.length()) && name.startsWith(IMPLEMENTATION)) {
                return false;
            }
        }
        return name.startsWith(IMPLEMENTATION) || type.isSynthetic();
    }
}
