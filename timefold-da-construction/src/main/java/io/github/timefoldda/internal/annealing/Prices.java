package io.github.timefoldda.internal.annealing;

/**
 * A price per centroid and capacity type, which a point pays on top of its distance. The price of a full centroid
 * rises until points turn elsewhere. It is the paper's capacity weight, iterated: weight = exp(-price / temperature).
 */
public final class Prices {

    /** The share of its own correction that a price takes per pass. Its neighbours correct the same error. */
    private static final double DAMPING = 0.5;

    /** Bounds on the correction per relative error, in temperatures. The lower is safe however soft the clusters are. */
    private static final double MIN_GAIN = 0.8;

    private static final double MAX_GAIN = 20;

    /** In temperatures. After a larger step, a point's candidates may no longer hold its best centroid. */
    private static final double MAX_STEP = 4;

    private final Slices slices;
    private final int typeCount;
    private final boolean proportional;
    /** Demands in units of a typical demand, so that one damping suits all problems. */
    private final double[] demand;
    /** What one unit of each type's given capacity is worth in {@link #capacity}. */
    private final double[] capacityScale;

    private final double[] capacity;
    private final double[] price;
    private final double[] load;
    /** The part of each load that a change of price can move: the sum of demand times p(1 - p). */
    private final double[] movable;

    public Prices(Capacities capacities, int centroidLimit) {
        this(capacities, centroidLimit, Slices.whole(0));
    }

    Prices(Capacities capacities, int centroidLimit, Slices slices) {
        this.slices = slices;
        typeCount = capacities.typeCount();
        proportional = capacities.proportional();
        demand = capacities.demand().clone();
        capacityScale = new double[typeCount];
        capacity = new double[centroidLimit * typeCount];
        price = new double[capacity.length];
        load = new double[slices.count() * capacity.length];
        movable = new double[load.length];
        for (int type = 0; type < typeCount; type++) {
            normalize(type, capacities.capacity());
        }
        dampOverlappingTypes();
    }

    private void normalize(int type, double[] givenCapacity) {
        double total = 0;
        double squares = 0;
        for (int index = type; index < demand.length; index += typeCount) {
            total += demand[index];
            squares += demand[index] * demand[index];
        }
        double supply = 0;
        for (int index = type; index < givenCapacity.length; index += typeCount) {
            supply += givenCapacity[index];
        }
        double scale = squares > 0 && supply > 0 ? total / squares : 0;
        for (int index = type; index < demand.length; index += typeCount) {
            demand[index] *= scale;
        }
        capacityScale[type] = scale > 0 && (proportional || supply < total) ? scale * total / supply : scale;
    }

    /** A point with demand in several types feels all their corrections at once, which would overshoot. */
    private void dampOverlappingTypes() {
        double total = 0;
        double squares = 0;
        for (int first = 0; first < demand.length; first += typeCount) {
            double sum = 0;
            for (int type = 0; type < typeCount; type++) {
                sum += demand[first + type];
            }
            total += sum;
            squares += sum * sum;
        }
        double scale = squares > 0 ? total / squares : 1;
        for (int index = 0; index < demand.length; index++) {
            demand[index] *= scale;
        }
        for (int type = 0; type < typeCount; type++) {
            capacityScale[type] *= scale;
        }
    }

    /** Gives the centroid the joint capacity of the clusters that it stands for. */
    public void setCapacity(int centroid, double[] givenCapacity, int[] clusters) {
        for (int type = 0; type < typeCount; type++) {
            double sum = 0;
            for (int cluster : clusters) {
                sum += givenCapacity[cluster * typeCount + type];
            }
            capacity[centroid * typeCount + type] = sum * capacityScale[type];
        }
    }

    void inherit(int parent, int child) {
        System.arraycopy(price, parent * typeCount, price, child * typeCount, typeCount);
    }

    /** The point's demands of all types as one number. */
    double sizeOf(int point) {
        double size = 0;
        for (int type = 0; type < typeCount; type++) {
            size += demand[point * typeCount + type];
        }
        return size;
    }

    double charge(int point, int centroid) {
        if (typeCount == 1) {
            return price[centroid] * demand[point];
        }
        double charge = 0;
        for (int type = 0; type < typeCount; type++) {
            charge += price[centroid * typeCount + type] * demand[point * typeCount + type];
        }
        return charge;
    }

    void clearLoads(int centroidCount) {
        slices.clear(load, centroidCount * typeCount);
        slices.clear(movable, centroidCount * typeCount);
    }

    void foldLoads(int centroidCount) {
        slices.fold(load, centroidCount * typeCount);
        slices.fold(movable, centroidCount * typeCount);
    }

    /** The sum's number is the centroid's, plus the limit of centroids for each slice before the point's. */
    void addLoad(int point, int sum, double probability) {
        if (typeCount == 1) {
            load[sum] += probability * demand[point];
            movable[sum] += probability * (1 - probability) * demand[point];
            return;
        }
        for (int type = 0; type < typeCount; type++) {
            load[sum * typeCount + type] += probability * demand[point * typeCount + type];
            movable[sum * typeCount + type] += probability * (1 - probability) * demand[point * typeCount + type];
        }
    }

    /**
     * Newton's step, in temperatures. Where density varies, sparse clusters are almost frozen while dense ones still
     * split, and a step of fixed size would never move their loads.
     */
    private double step(int index, double excess) {
        double stiffness = load[index] / (movable[index] + Double.MIN_NORMAL);
        double gain = Math.max(MIN_GAIN, Math.min(MAX_GAIN, DAMPING * stiffness));
        return Math.max(-MAX_STEP, Math.min(MAX_STEP, gain * excess));
    }

    /** Corrects the prices by the loads of the last pass, and returns the largest relative error that it met. */
    public double adjust(int centroidCount, double temperature) {
        double worst = 0;
        for (int index = 0; index < centroidCount * typeCount; index++) {
            double sum = load[index] + capacity[index];
            if (sum > 0) {
                // Close to ln(load / capacity), but bounded where either is 0.
                double excess = 2 * (load[index] - capacity[index]) / sum;
                double corrected = price[index] + temperature * step(index, excess);
                if (capacity[index] > 0 && (proportional || corrected > 0)) {
                    worst = Math.max(worst, Math.abs(excess));
                }
                price[index] = proportional ? corrected : Math.max(0, corrected);
            }
        }
        return worst;
    }
}
