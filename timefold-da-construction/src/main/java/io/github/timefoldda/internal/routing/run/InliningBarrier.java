package io.github.timefoldda.internal.routing.run;

/**
 * A call that the JIT compiler does not inline. Left alone, it copies the search's few middle-sized methods into each
 * other until every hot method has tens of kilobytes and takes a second to compile, and a first run in a JVM ends
 * before its code is ready. All seams of a kind share one call site, which therefore has too many targets to be inlined.
 */
public final class InliningBarrier {

    private InliningBarrier() {}

    /** Only for {@link #cross} to call. */
    @FunctionalInterface
    public interface Action {
        void run(int first, int second);
    }

    /** Only for {@link #ask} to call. */
    @FunctionalInterface
    public interface Question {
        boolean answer(int first, int second, double amount);
    }

    public static void cross(Action action, int first, int second) {
        action.run(first, second);
    }

    public static boolean ask(Question question, int first, int second, double amount) {
        return question.answer(first, second, amount);
    }
}
