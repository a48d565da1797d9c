package io.github.timefoldda.analysis;

/** The closest approach of two vehicles during one encounter: a place where they could exchange shipments. */
public final class TransferPoint {

    private final Passage first;
    private final Passage second;

    TransferPoint(Passage first, Passage second) {
        this.first = first;
        this.second = second;
    }

    /** The passage of the route with the lower index. */
    public Passage first() {
        return first;
    }

    /** The passage of the route with the higher index. */
    public Passage second() {
        return second;
    }

    /** Halfway between the two passages. */
    public double x() {
        return (first.x + second.x) / 2;
    }

    /** Halfway between the two passages. */
    public double y() {
        return (first.y + second.y) / 2;
    }

    /** The straight distance between the two passages. */
    public double distance() {
        double dx = first.x - second.x;
        double dy = first.y - second.y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    @Override
    public String toString() {
        return first + " meets " + second;
    }

    /** Where and when one of the two vehicles passes. */
    public static final class Passage {

        private final int route;
        private final int stop;
        private final double x;
        private final double y;
        private final double time;

        Passage(int route, int stop, double x, double y, double time) {
            this.route = route;
            this.stop = stop;
            this.x = x;
            this.y = y;
            this.time = time;
        }

        /** The route's index in the list that was analysed. */
        public int route() {
            return route;
        }

        /** The index of the stop at which the vehicle stands, or which it left last. */
        public int stop() {
            return stop;
        }

        /** Where the vehicle is. */
        public double x() {
            return x;
        }

        /** Where the vehicle is. */
        public double y() {
            return y;
        }

        /** When it is there. */
        public double time() {
            return time;
        }

        @Override
        public String toString() {
            return "route " + route + " at (" + x + ", " + y + ") at time " + time;
        }
    }
}
