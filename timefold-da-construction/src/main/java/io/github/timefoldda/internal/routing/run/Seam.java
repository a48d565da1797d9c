package io.github.timefoldda.internal.routing.run;

/**
 * A call that the JIT compiler does not inline. Left alone, it copies the search's few middle-sized methods into each
 * other until every hot method has tens of kilobytes and takes a second to compile, and a first run in a JVM ends
 * before its code is ready. All seams share one call site, which therefore has too many targets to be inlined.
 */
@FunctionalInterface
public interface Seam {

    /** Only for {@link #cross} to call. */
    void run(int first, int second);

    static void cross(Seam seam, int first, int second) {
        seam.run(first, second);
    }
}
