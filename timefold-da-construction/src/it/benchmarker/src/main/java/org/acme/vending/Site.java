package org.acme.vending;

/** A row of a road matrix. */
public final class Site {
    private final int index;
    private final int[] metres;

    Site(int index, int[] metres) {
        this.index = index;
        this.metres = metres;
    }

    public int distanceTo(Site other) {
        return metres[other.index];
    }
}
