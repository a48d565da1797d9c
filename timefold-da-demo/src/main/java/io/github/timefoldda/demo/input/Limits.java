package io.github.timefoldda.demo.input;

/** The largest input that the readers take. Each limit is checked before memory is set aside for it. */
public final class Limits {

    public static final int VISITS = 1_000_000;

    static final int FILE_BYTES = 256 << 20;
    /** JSON is held as a tree, which takes many times its size. */
    static final int JSON_CHARACTERS = 64 << 20;

    /** A short line takes many times its size too. */
    static final int LINES = 10_000_000;

    static final int VEHICLES = 200_000;
    static final int MATRIX_NODES = 10_000;
    static final int DIMENSIONS = 32;
    /** Vehicles times nodes, where each vehicle lists whom it may serve. */
    static final long ALLOWED_PAIRS = 2_000_000_000;

    private Limits() {}
}
