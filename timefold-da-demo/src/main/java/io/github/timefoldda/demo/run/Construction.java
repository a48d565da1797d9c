package io.github.timefoldda.demo.run;

import java.util.Locale;

/** How an arm builds its first plan, and improves it. */
public enum Construction {
    /** Timefold's own construction heuristic and local search. */
    DEFAULT("Timefold's default"),
    /** The same, and then a local search with the plug-in's moves. */
    MOVES("Default with DA's moves"),
    /** The plug-in's recommended phases. */
    DA("DA"),
    /** The plug-in with the paper's preset: no repair and no polish. */
    PAPER("The paper's method");

    private final String title;

    Construction(String title) {
        this.title = title;
    }

    /** For people. Options and JSON use {@link #toString}. */
    public String title() {
        return title;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
