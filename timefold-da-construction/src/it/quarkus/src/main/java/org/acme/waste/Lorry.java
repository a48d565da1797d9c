package org.acme.waste;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

@PlanningEntity
public class Lorry {
    private Kerb yard;
    private int payload;
    private int bodyLitres;
    private Instant rollsOut;

    @PlanningListVariable
    private List<Bin> bins = List.of();

    public Lorry() {}

    Lorry(Kerb yard, int payload, int bodyLitres, Instant rollsOut) {
        this.yard = yard;
        this.payload = payload;
        this.bodyLitres = bodyLitres;
        this.rollsOut = rollsOut;
    }

    long overload() {
        return Math.max(
                        0,
                        bins.stream().mapToLong(bin -> bin.getOrder().kilos()).sum() - payload)
                + Math.max(
                        0,
                        bins.stream().mapToLong(bin -> bin.getOrder().litres()).sum() - bodyLitres);
    }

    long lateSeconds() {
        long late = 0;
        Instant time = rollsOut;
        Kerb here = yard;
        for (Bin bin : bins) {
            Order order = bin.getOrder();
            time = time.plus(here.legTo(order.kerb()).duration());
            time = (time.isBefore(order.outFrom()) ? order.outFrom() : time).plus(order.lifting());
            late += Math.max(0, Duration.between(order.clearBy(), time).toSeconds());
            here = order.kerb();
        }
        return late;
    }

    long metres() {
        long metres = 0;
        Kerb here = yard;
        for (Bin bin : bins) {
            metres += here.legTo(bin.getOrder().kerb()).metres();
            here = bin.getOrder().kerb();
        }
        return metres + here.legTo(yard).metres();
    }

    public List<Bin> getBins() {
        return bins;
    }

    public void setBins(List<Bin> bins) {
        this.bins = bins;
    }
}
