package org.acme.rides;

/** Times are in minutes. */
public record Call(
        Booking booking, Role role, Door location, long minStartTime, long maxStartTime, long serviceDuration) {

    public enum Role {
        PICKUP,
        DROP_OFF
    }
}
