package io.github.timefoldda.demo.run;

import java.util.Locale;

/** How an arm builds its first plan. */
public enum Construction {
    /** Timefold's own construction heuristic. */
    DEFAULT("Timefold's default"),
    /** The plug-in. */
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
