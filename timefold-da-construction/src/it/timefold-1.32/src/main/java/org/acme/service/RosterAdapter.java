package org.acme.service;

import io.github.timefoldda.DueTimeBounds;
import io.github.timefoldda.RoutingAdapter;
import io.github.timefoldda.RoutingModel;
import java.time.temporal.ChronoUnit;

public class RosterAdapter implements RoutingAdapter<Roster, Technician, Ticket, Address> {

    @Override
    public void describe(Roster roster, RoutingModel<Technician, Ticket, Address> model) {
        model.location(ticket -> ticket.address)
                .latitudeLongitude(Address::lat, Address::lon)
                .travel((from, to) -> from.driveTo(to).toSeconds())
                .timeUnit(ChronoUnit.SECONDS)
                .startLocation(technician -> technician.home)
                .shiftStart(technician -> technician.clocksIn)
                .window(ticket -> ticket.notBefore, ticket -> ticket.doneBy, DueTimeBounds.SERVICE_END)
                .serviceTime(ticket -> ticket.labour);
    }
}
