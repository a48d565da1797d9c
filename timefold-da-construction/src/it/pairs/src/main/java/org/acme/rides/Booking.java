package org.acme.rides;

public record Booking(int number, int passengers, long longestRide) {}
