package io.github.timefoldda.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.annealing.ElasticNet.Effort;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ElasticNetTest {

    private static final Anchor CENTRE = Anchor.at(0.5, 0.5);

    @ParameterizedTest
    @CsvSource({"CAREFUL, loop, 0.01", "QUICK, loop, 0.015", "CAREFUL, path, 0.02", "CAREFUL, open, 0.03"})
    void smallToursComeCloseToTheBestOfAllOrders(Effort effort, String shape, double allowedExcess) {
        Random random = new Random(1);
        double excess = 0;
        for (int round = 0; round < 60; round++) {
            Points points = Clouds.flat(random, 9);
            Anchor start = Anchor.at(random.nextDouble(-1, 1), random.nextDouble());
            Anchor end =
                    switch (shape) {
                        case "loop" -> start;
                        case "path" -> Anchor.at(random.nextDouble(), random.nextDouble(2));
                        default -> Anchor.NONE;
                    };
            double length = length(points, start, ElasticNet.order(points, start, end, effort, () -> false), end);
            excess += (length / shortest(points, start, end, 0, 0, length) - 1) / 60;
        }
        assertThat(excess).isBetween(0.0, allowedExcess);
    }

    /** The optimal tour of n uniform points in the unit square is about 0.73 times the root of n at this size. */
    @ParameterizedTest
    @CsvSource({"QUICK, 0.84", "CAREFUL, 0.82"})
    void aLongTourStaysShort(Effort effort, double allowed) {
        Points points = Clouds.flat(new Random(2), 2000);

        int[] order = ElasticNet.order(points, CENTRE, CENTRE, effort, () -> false);

        assertIsPermutation(order, 2000);
        assertThat(length(points, CENTRE, order, CENTRE)).isLessThan(allowed * Math.sqrt(2000));
    }

    @Test
    void freeEnergyPlusTensionDoesNotRiseAtAFixedTemperature() {
        Points points = Clouds.solid(new Random(3), 20, 10);
        Anchor start = new Anchor(0, 0, 0);
        BeadChain chain = new BeadChain(50, start, Anchor.at(100, 0));
        chain.coil(50, new Anchor(50, 50, 20), 10, 10);
        Arrays.fill(chain.stiffness, 2);
        Centroids beads = chain.beads;
        GibbsPass pass = Clouds.pass(points, beads, new Associations(20, 50));

        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 50; round++) {
            double links = Math.pow(beads.x(49) - 100, 2) + Math.pow(beads.y(49), 2);
            for (int bead = 0; bead < 50; bead++) {
                links += Math.pow(beads.x(bead) - (bead == 0 ? 0 : beads.x(bead - 1)), 2)
                        + Math.pow(beads.y(bead) - (bead == 0 ? 0 : beads.y(bead - 1)), 2)
                        + Math.pow(beads.time(bead) - (bead == 0 ? 0 : beads.time(bead - 1)), 2);
            }
            double energy = Clouds.freeEnergy(points, beads, 100) + 2 * links;
            assertThat(energy).isLessThan(before);
            before = energy;
            pass.run(100);
            chain.relax(pass);
        }
    }

    @ParameterizedTest
    @EnumSource
    void followsTimeWhereTimeDominates(Effort effort) {
        Points points = Clouds.flat(new Random(4), 40);
        Arrays.setAll(points.time(), point -> 10.0 * (39 - point));

        assertThat(ElasticNet.order(points, new Anchor(0, 0, 0), Anchor.at(0, 0), effort, () -> false))
                .isEqualTo(IntStream.range(0, 40).map(rank -> 39 - rank).toArray());
    }

    @ParameterizedTest
    @EnumSource
    void visitsEachPlaceOnceHoweverManyPointsShareIt(Effort effort) {
        for (int count : new int[] {0, 1, 2, 5, 200}) {
            Points onePlace = Clouds.flat(new double[count], new double[count]);
            assertIsPermutation(ElasticNet.order(onePlace, CENTRE, Anchor.NONE, effort, () -> false), count);
        }
        Points corners = Clouds.flat(
                IntStream.range(0, 200).mapToDouble(point -> point % 2).toArray(),
                IntStream.range(0, 200)
                        .mapToDouble(point -> point % 4 < 2 ? 0 : 1)
                        .toArray());
        int[] order = ElasticNet.order(corners, Anchor.NONE, Anchor.NONE, effort, () -> false);
        Anchor first = Anchor.at(corners.x()[order[0]], corners.y()[order[0]]);

        assertThat(length(corners, first, order, Anchor.NONE)).isEqualTo(3);
    }

    @ParameterizedTest
    @EnumSource
    void unitsAndTheScaleOfWeightsDoNotMatter(Effort effort) {
        Points points = Clouds.solid(new Random(5), 50, 5);
        Points scaled = new Points(
                times(points.x(), 0x1p40),
                times(points.y(), 0x1p40),
                times(points.time(), 0x1p40),
                times(points.halfWindow(), 0x1p40),
                times(points.weight(), 0x1p-30));
        Anchor origin = Anchor.at(0, 0);

        assertThat(ElasticNet.order(scaled, origin, origin, effort, () -> false))
                .isEqualTo(ElasticNet.order(points, origin, origin, effort, () -> false));
    }

    @Test
    void aLaterStopGivesAShorterTour() {
        Points points = Clouds.flat(new Random(6), 2000);
        double before = Double.POSITIVE_INFINITY;
        for (int polls : new int[] {0, 15, 28, 41}) {
            int[] left = {polls};
            int[] order = ElasticNet.order(points, CENTRE, CENTRE, Effort.QUICK, () -> left[0]-- <= 0);

            assertThat(left[0]).isEqualTo(-1);
            assertIsPermutation(order, 2000);
            assertThat(length(points, CENTRE, order, CENTRE)).isLessThan(before);
            before = length(points, CENTRE, order, CENTRE);
        }
    }

    private static void assertIsPermutation(int[] order, int count) {
        assertThat(Arrays.stream(order).sorted().toArray())
                .isEqualTo(IntStream.range(0, count).toArray());
    }

    private static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    private static double length(Points points, Anchor start, int[] order, Anchor end) {
        double length = 0;
        Anchor at = start;
        for (int point : order) {
            Anchor next = Anchor.at(points.x()[point], points.y()[point]);
            length += distance(at, next);
            at = next;
        }
        return length + distance(at, end);
    }

    /** Tries every order that could still beat the bound. */
    private static double shortest(Points points, Anchor at, Anchor end, int visited, double driven, double bound) {
        double atLeast = driven + distance(at, end);
        if (atLeast >= bound || Integer.bitCount(visited) == points.count()) {
            return Math.min(bound, atLeast);
        }
        for (int point = 0; point < points.count(); point++) {
            if ((visited >> point & 1) == 0) {
                Anchor next = Anchor.at(points.x()[point], points.y()[point]);
                bound = shortest(points, next, end, visited | 1 << point, driven + distance(at, next), bound);
            }
        }
        return bound;
    }

    private static double distance(Anchor from, Anchor to) {
        double dx = from.x() - to.x();
        double dy = from.y() - to.y();
        return Double.isNaN(dx) ? 0 : Math.sqrt(dx * dx + dy * dy);
    }
}
