package org.acme.courier;

import io.github.timefoldda.DueTimeBounds;
import io.github.timefoldda.RoutingAdapter;
import io.github.timefoldda.RoutingModel;
import org.springframework.stereotype.Component;

@Component
public class DispatchAdapter implements RoutingAdapter<Dispatch, Courier, Parcel, Corner> {

    @Override
    public void describe(Dispatch dispatch, RoutingModel<Courier, Parcel, Corner> model) {
        model.location(parcel -> parcel.corner)
                .coordinates(Corner::avenue, Corner::street)
                .travel(Corner::minutesTo)
                .startLocation(courier -> courier.hub)
                .endLocation(courier -> courier.home)
                .capacity(parcel -> parcel.grams, courier -> courier.maxGrams)
                .window(parcel -> null, parcel -> parcel.promisedBy, DueTimeBounds.SERVICE_START)
                .serviceTime(parcel -> Parcel.HANDOVER_MINUTES)
                .shiftStart(courier -> courier.startsAt)
                .fixedCost(courier -> courier.callOutFee)
                .threadSafe();
    }
}
