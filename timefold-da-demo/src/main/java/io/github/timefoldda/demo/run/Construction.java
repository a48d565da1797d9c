package io.github.timefoldda.demo.run;

import java.util.Locale;

/** How an arm builds its first plan. */
public enum Construction {
    /** Timefold's own construction heuristic. */
    DEFAULT,
    /** The plug-in. */
    DA,
    /** The plug-in with the paper's preset: no repair and no polish. */
    PAPER;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
