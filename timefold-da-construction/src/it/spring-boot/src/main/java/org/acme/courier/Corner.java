package org.acme.courier;

public record Corner(int avenue, int street) {

    /** Uptown is uphill. */
    public int minutesTo(Corner other) {
        return Math.abs(avenue - other.avenue) + (other.street > street ? 2 : 1) * Math.abs(street - other.street);
    }
}
