package io.github.timefoldda.demo.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Generates a day of deliveries. Neighbourhoods differ in size, density and shape, overlap, and have nothing to do
 * with the windows or with what a van holds; a fifth of the customers lie scattered between them. More visits make
 * the same area denser. Coordinates are in seconds of driving, and times in seconds since midnight.
 */
public final class City {

    public static final int DEFAULT_VISITS = 500;
    public static final long DEFAULT_SEED = 1;

    private static final double MINUTE = 60;
    private static final double HOUR = 60 * MINUTE;
    private static final double HALF_WIDTH = 36 * MINUTE;
    private static final double HALF_HEIGHT = 30 * MINUTE;
    private static final double SCATTERED_SHARE = 0.2;
    private static final double VAN_CAPACITY = 100;

    /** Town traffic. It only puts a distance beside the driving time. */
    private static final double KILOMETRES_PER_HOUR = 30;

    private record Neighbourhood(double x, double y, double length, double width, double angle) {}

    private final Random random;
    private final List<Neighbourhood> neighbourhoods = new ArrayList<>();

    private City(int visitCount, long seed) {
        random = new Random(seed);
        int count = 1 + (int) (Math.sqrt(visitCount) / 2);
        for (int i = 0; i < count; i++) {
            double length = (0.15 + 0.5 * random.nextDouble()) * HALF_HEIGHT / Math.sqrt(count);
            neighbourhoods.add(new Neighbourhood(
                    0.8 * within(HALF_WIDTH),
                    0.8 * within(HALF_HEIGHT),
                    length,
                    length * (0.3 + 0.7 * random.nextDouble()),
                    Math.PI * random.nextDouble()));
        }
    }

    /** The same count and seed give the same city on every JVM. Its fleet suffices. */
    public static Instance generate(int visitCount, long seed) {
        return new City(visitCount, seed).build(visitCount);
    }

    private Instance build(int visitCount) {
        double[] x = new double[visitCount + 1];
        double[] y = new double[visitCount + 1];
        x[0] = Math.rint(0.4 * within(HALF_WIDTH));
        y[0] = Math.rint(0.4 * within(HALF_HEIGHT));
        List<Customer> customers = new ArrayList<>(visitCount);
        for (int node = 1; node <= visitCount; node++) {
            do {
                place(x, y, node);
            } while (Math.abs(x[node]) > HALF_WIDTH || Math.abs(y[node]) > HALF_HEIGHT);
            customers.add(customer(node));
        }
        Truck van = Truck.plain("van", 0, new double[] {VAN_CAPACITY}, 7.5 * HOUR, 19 * HOUR);
        Distances distances = MetricDistances.euclidean(Rounding.NEAREST, x, y);
        return Instance.withOpenFleet("city-" + visitCount, distances, customers, van)
                .measuredIn(Measures.driving(KILOMETRES_PER_HOUR));
    }

    private void place(double[] x, double[] y, int node) {
        if (random.nextDouble() < SCATTERED_SHARE) {
            x[node] = within(HALF_WIDTH);
            y[node] = within(HALF_HEIGHT);
            return;
        }
        double pick = random.nextDouble();
        // Squaring makes the first neighbourhoods populous and the last ones thin.
        Neighbourhood home = neighbourhoods.get((int) (pick * pick * neighbourhoods.size()));
        double along = home.length() * random.nextGaussian();
        double across = home.width() * random.nextGaussian();
        double cos = StrictMath.cos(home.angle());
        double sin = StrictMath.sin(home.angle());
        x[node] = home.x() + along * cos - across * sin;
        y[node] = home.y() + along * sin + across * cos;
    }

    /** Four in ten book a slot of two hours, three a morning or an afternoon, and three take any time of the day. */
    private Customer customer(int node) {
        double size = random.nextDouble();
        double parcels = 1 + Math.floor(10 * size * size);
        double service = (4 + parcels + random.nextInt(5)) * MINUTE;
        double kind = random.nextDouble();
        int hours = kind < 0.4 ? 2 : kind < 0.7 ? 5 : 10;
        double opens = (8 + hours * random.nextInt(10 / hours)) * HOUR;
        return new Customer(
                Integer.toString(node), node, new double[] {parcels}, opens, opens + hours * HOUR, service, null);
    }

    private double within(double halfRange) {
        return (2 * random.nextDouble() - 1) * halfRange;
    }
}
