package io.github.timefoldda.demo.cli;

/** What the process returns. Scripts rely on these numbers. */
public final class ExitCode {

    public static final int OK = 0;
    public static final int FAILURE = 1;
    public static final int BAD_INPUT = 2;
    public static final int INFEASIBLE = 3;
    public static final int CANNOT_WRITE = 4;
    public static final int INTERRUPTED = 130;

    private ExitCode() {}
}
