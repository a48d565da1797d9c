package io.github.timefoldda;

/** What must have happened by a visit's due time. */
public enum DueTimeBounds {
    /** The vehicle has arrived and service has started. */
    SERVICE_START,
    /** Service is over. */
    SERVICE_END
}
