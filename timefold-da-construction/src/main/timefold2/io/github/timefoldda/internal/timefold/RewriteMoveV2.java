package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.domain.common.Lookup;
import ai.timefold.solver.core.preview.api.move.Move;
import ai.timefold.solver.core.preview.api.move.MutableSolutionView;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/**
 * A rewrite as a move of Timefold 2.x. It is a proxy, because the methods that tabu search calls return a type that Java 17
 * cannot name.
 */
public final class RewriteMoveV2 implements InvocationHandler {

    private final Rewrite rewrite;

    private RewriteMoveV2(Rewrite rewrite) {
        this.rewrite = rewrite;
    }

    @SuppressWarnings("unchecked") // It never looks at the solution's type.
    public static <Solution_> Move<Solution_> of(Rewrite rewrite) {
        return (Move<Solution_>) Proxy.newProxyInstance(
                Move.class.getClassLoader(), new Class<?>[] {Move.class}, new RewriteMoveV2(rewrite));
    }

    @Override
    public @Nullable Object invoke(Object move, Method method, Object[] arguments) throws Throwable {
        return switch (method.getName()) {
            case "execute" -> {
                rewrite.applyTo(new ViewEditor<>((MutableSolutionView<?>) arguments[0]));
                yield null;
            }
            case "rebase" -> of(rewrite.rebased(((Lookup) arguments[0])::lookUpWorkingObject));
            case "getPlanningEntities" -> rewrite.vehicles();
            case "getPlanningValues" -> rewrite.visits();
            case "describe" -> "RewriteMove";
            case "toString" -> rewrite.toString();
            case "equals" -> move == arguments[0];
            case "hashCode" -> System.identityHashCode(move);
            default -> InvocationHandler.invokeDefault(move, method, arguments);
        };
    }
}
