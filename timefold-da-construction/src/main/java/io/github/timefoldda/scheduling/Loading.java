package io.github.timefoldda.scheduling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The best assignment of shipments to vehicles for given arrival times. The sets of shipments that can be served
 * together form a matroid, so it is optimal to take them by falling priority and to keep each for which room can be
 * made by moving others.
 */
final class Loading {

    static final int MISSED = -1;
    /** The arrival of a vehicle that takes no part. */
    static final double ABSENT = Double.POSITIVE_INFINITY;

    final double[] arrivals;
    final int[] vehicleOf;
    final double servedPriority;
    final int missedCount;

    private final Workload workload;
    /** The vehicles by arrival. A vehicle's place in this order is its slot. */
    private final int[] vehicleInSlot;
    /** Per shipment, the slots within its window. */
    private final int[] firstSlot;

    private final int[] lastSlot;
    private final int[] slotOf;
    private final Hold[][] holds;
    /** Per slot, the shipment that would move there to make room. */
    private final int[] mover;

    Loading(Workload workload, double[] arrivals) {
        this.workload = workload;
        this.arrivals = arrivals;
        vehicleInSlot = IntStream.range(0, arrivals.length)
                .boxed()
                .sorted(Comparator.comparingDouble(vehicle -> arrivals[vehicle]))
                .mapToInt(Integer::intValue)
                .toArray();
        firstSlot = Arrays.stream(workload.opens).mapToInt(this::slotsBefore).toArray();
        lastSlot = Arrays.stream(workload.closes)
                .mapToInt(closes -> slotsBefore(Math.nextUp(closes)) - 1)
                .toArray();
        slotOf = new int[workload.shipmentCount()];
        Arrays.fill(slotOf, MISSED);
        mover = new int[arrivals.length];
        holds = new Hold[workload.typeCount()][arrivals.length];
        for (int type = 0; type < holds.length; type++) {
            for (int slot = 0; slot < arrivals.length; slot++) {
                holds[type][slot] = new Hold(workload.capacity[vehicleInSlot[slot]][type]);
            }
        }
        double sum = 0;
        for (int shipment : workload.byPriority) {
            if (firstSlot[shipment] <= lastSlot[shipment] && (loadDirectly(shipment) || makeRoom(shipment))) {
                sum += workload.priority[shipment];
            }
        }
        servedPriority = sum;
        missedCount = (int) Arrays.stream(slotOf).filter(slot -> slot == MISSED).count();
        vehicleOf = Arrays.stream(slotOf)
                .map(slot -> slot == MISSED ? MISSED : vehicleInSlot[slot])
                .toArray();
    }

    /** The vehicles in the order of their arrival. */
    int[] vehiclesByArrival() {
        return vehicleInSlot;
    }

    private int slotsBefore(double time) {
        int low = 0;
        int high = vehicleInSlot.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (arrivals[vehicleInSlot[middle]] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Takes the earliest vehicle in the window that has room. */
    private boolean loadDirectly(int shipment) {
        for (int slot = firstSlot[shipment]; slot <= lastSlot[shipment]; slot++) {
            if (holds[workload.type[shipment]][slot].hasRoom()) {
                move(shipment, slot);
                return true;
            }
        }
        return false;
    }

    /** Widens the range of full vehicles by the windows of what they carry, until it reaches one with room. */
    private boolean makeRoom(int shipment) {
        Hold[] row = holds[workload.type[shipment]];
        int earliest = shipment;
        int latest = shipment;
        int low = firstSlot[shipment];
        int high = low - 1;
        while (high < lastSlot[latest] || low > firstSlot[earliest]) {
            boolean later = high < lastSlot[latest];
            int slot = later ? ++high : --low;
            mover[slot] = later ? latest : earliest;
            if (row[slot].hasRoom()) {
                while (slot != MISSED) {
                    slot = move(mover[slot], slot);
                }
                return true;
            }
            if (!row[slot].byFirstSlot.isEmpty()) {
                int reachesBack = row[slot].byFirstSlot.first();
                int reachesOn = row[slot].byLastSlot.last();
                earliest = firstSlot[reachesBack] < firstSlot[earliest] ? reachesBack : earliest;
                latest = lastSlot[reachesOn] > lastSlot[latest] ? reachesOn : latest;
            }
        }
        return false;
    }

    /** Returns the slot that the shipment leaves. */
    private int move(int shipment, int slot) {
        Hold[] row = holds[workload.type[shipment]];
        int left = slotOf[shipment];
        if (left != MISSED) {
            row[left].byFirstSlot.remove(shipment);
            row[left].byLastSlot.remove(shipment);
        }
        row[slot].byFirstSlot.add(shipment);
        row[slot].byLastSlot.add(shipment);
        slotOf[shipment] = slot;
        return left;
    }

    /** What one vehicle carries of one type. */
    private final class Hold {

        final NavigableSet<Integer> byFirstSlot = sortedBy(firstSlot);
        final NavigableSet<Integer> byLastSlot = sortedBy(lastSlot);
        private final int capacity;

        Hold(int capacity) {
            this.capacity = capacity;
        }

        boolean hasRoom() {
            return byFirstSlot.size() < capacity;
        }

        private static NavigableSet<Integer> sortedBy(int[] slots) {
            return new TreeSet<>((one, other) -> slots[one] != slots[other] ? slots[one] - slots[other] : one - other);
        }
    }
}
