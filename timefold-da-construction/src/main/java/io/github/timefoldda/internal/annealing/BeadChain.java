package io.github.timefoldda.internal.annealing;

/**
 * The beads of an elastic net, numbered along the chain, between two anchors. Link {@code k} leads to bead {@code k};
 * the first link starts at an anchor, and one more link leads to the other.
 */
final class BeadChain {

    final Centroids beads;
    /** Per link, what its squared length costs. */
    final double[] stiffness;

    private final Anchor start;
    private final Anchor end;
    private final double[] coupling;

    BeadChain(int limit, Anchor start, Anchor end) {
        this.start = start;
        this.end = end;
        beads = new Centroids(limit);
        stiffness = new double[limit + 1];
        coupling = new double[limit];
    }

    /**
     * Lays the beads on one turn of a spiral that rises in time, and opens towards the anchors. It breaks the symmetry
     * between the way out and the way back, which would otherwise never part.
     */
    void coil(int count, Anchor centre, double radius, double halfHeight) {
        double towardsX = offset(centre.x(), start.x()) + offset(centre.x(), end.x());
        double towardsY = offset(centre.y(), start.y()) + offset(centre.y(), end.y());
        double opening = StrictMath.atan2(towardsY, towardsX);
        double side = towardsX * offset(centre.y(), start.y()) - towardsY * offset(centre.x(), start.x());
        for (int bead = 0; bead < count; bead++) {
            double progress = (bead + 0.5) / count;
            double angle = opening + (side < 0 ? -2 : 2) * Math.PI * progress;
            beads.add(
                    centre.x() + radius * StrictMath.cos(angle),
                    centre.y() + radius * StrictMath.sin(angle),
                    centre.time() + halfHeight * (2 * progress - 1));
        }
    }

    double squaredLength(int link) {
        double dx = span(beads.x, link, start.x(), end.x());
        double dy = span(beads.y, link, start.y(), end.y());
        double dt = span(beads.time, link, start.time(), end.time());
        return dx * dx + dy * dy + dt * dt;
    }

    /** How far a point lies ahead of a bead, in the direction of the chain there. Only good for comparing. */
    double ahead(int bead, double x, double y, double time) {
        return (x - beads.x[bead]) * heading(beads.x, bead, start.x(), end.x())
                + (y - beads.y[bead]) * heading(beads.y, bead, start.y(), end.y())
                + (time - beads.time[bead]) * heading(beads.time, bead, start.time(), end.time());
    }

    /** Moves all beads at once to where the pull of the points balances that of the links. */
    void relax(GibbsPass pass) {
        relax(beads.x, pass.mass, pass.pullX, start.x(), end.x());
        relax(beads.y, pass.mass, pass.pullY, start.y(), end.y());
        relax(beads.time, pass.mass, pass.pullTime, start.time(), end.time());
    }

    /** Gives each bead its new, ascending number, and puts a new bead halfway wherever one number is skipped. */
    void spread(int[] newNumber) {
        spread(beads.x, newNumber);
        spread(beads.y, newNumber);
        spread(beads.time, newNumber);
        beads.count = newNumber[beads.count - 1] + 1;
    }

    /** The balance is a tridiagonal system, solved by one sweep forth and one back. */
    private void relax(double[] position, double[] mass, double[] pull, double from, double to) {
        int last = beads.count - 1;
        double before = Double.isNaN(from) ? 0 : stiffness[0];
        double solved = Double.isNaN(from) ? 0 : from;
        double slack = 1;
        for (int bead = 0; bead <= last; bead++) {
            double after = bead == last && Double.isNaN(to) ? 0 : stiffness[bead + 1];
            double held = mass[bead] + before * slack;
            double inverse = 1 / (held + after);
            solved = (mass[bead] * position[bead] + pull[bead] + before * solved) * inverse;
            position[bead] = solved;
            coupling[bead] = after * inverse;
            slack = held * inverse;
            before = after;
        }
        double next = Double.isNaN(to) ? 0 : to;
        for (int bead = last; bead >= 0; bead--) {
            position[bead] += coupling[bead] * next;
            next = position[bead];
        }
    }

    private void spread(double[] position, int[] newNumber) {
        for (int bead = beads.count - 1; bead >= 0; bead--) {
            int number = newNumber[bead];
            position[number] = position[bead];
            if (bead + 1 < beads.count && newNumber[bead + 1] > number + 1) {
                position[number + 1] = (position[number] + position[number + 2]) / 2;
            }
        }
    }

    private double heading(double[] position, int bead, double from, double to) {
        return span(position, bead, from, to) + span(position, bead + 1, from, to);
    }

    private double span(double[] position, int link, double from, double to) {
        if (link == 0) {
            return -offset(position[0], from);
        }
        return link == beads.count ? offset(position[link - 1], to) : position[link] - position[link - 1];
    }

    private static double offset(double from, double toAnchor) {
        return Double.isNaN(toAnchor) ? 0 : toAnchor - from;
    }
}
