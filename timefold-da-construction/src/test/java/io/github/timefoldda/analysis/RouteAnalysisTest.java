package io.github.timefoldda.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteAnalysisTest {

    private static final double ANY_TIME = Double.POSITIVE_INFINITY;

    @Test
    void countsCrossingsButNotTouches() {
        TimedRoute bowTie = drive(0, 0, 0, 4, 4, 4, 0, 0, 4, 0, 0);
        TimedRoute across = drive(0, 3, -1, 3, 5);
        TimedRoute touching = drive(0, 0, 0, -2, 0, 0, 2, 0, 0);

        Crossings crossings = RouteAnalysis.crossings(List.of(bowTie, across, touching));

        assertThat(crossings.withinRoutes()).isEqualTo(1);
        assertThat(crossings.betweenRoutes()).isEqualTo(2);
    }

    @Test
    void stopsAlongOneStreetDoNotCrossByRounding() {
        Random random = new Random(1);
        TimedRoute.Builder route = TimedRoute.builder();
        for (int stop = 0; stop < 100; stop++) {
            double along = random.nextDouble();
            route.stop(4.35 + 0.1 * along, 50.85 + 0.07 * along, stop, stop);
        }
        assertThat(RouteAnalysis.crossings(List.of(route.build())).withinRoutes())
                .isZero();
    }

    @Test
    void crossingsMatchAllPairs() {
        List<TimedRoute> routes = wander(new Random(2), 40, 30);
        long[] expected = new long[2];
        for (int first = 0; first < routes.size(); first++) {
            for (int second = first; second < routes.size(); second++) {
                List<Line2D> legs = legs(routes.get(first));
                List<Line2D> others = legs(routes.get(second));
                for (int leg = 0; leg < legs.size(); leg++) {
                    for (int other = first == second ? leg + 2 : 0; other < others.size(); other++) {
                        expected[first == second ? 0 : 1] += legs.get(leg).intersectsLine(others.get(other)) ? 1 : 0;
                    }
                }
            }
        }

        Crossings crossings = RouteAnalysis.crossings(routes);

        assertThat(crossings.withinRoutes()).isPositive().isEqualTo(expected[0]);
        assertThat(crossings.betweenRoutes()).isPositive().isEqualTo(expected[1]);
    }

    @Test
    void aCrossingIsATransferPointOnlyInTime() {
        List<TimedRoute> routes = List.of(drive(0, -10, 0, 10, 0), drive(5, 0, -10, 0, 10));

        assertThat(RouteAnalysis.transferPoints(routes, 0, 4.9)).isEmpty();
        assertThat(RouteAnalysis.transferPoints(routes, 0, 5)).singleElement().satisfies(point -> {
            assertThat(List.of(point.x(), point.y(), point.distance())).containsOnly(0.0);
            assertThat(point.first().time()).isEqualTo(10);
            assertThat(point.second().time()).isEqualTo(15);
        });
        assertThat(RouteAnalysis.transferPoints(routes, 4, 0))
                .singleElement()
                .satisfies(point -> assertThat(point.distance()).isCloseTo(5 / Math.sqrt(2), within(1e-9)));
    }

    @Test
    void aVehicleThatWaitsCanBeMet() {
        TimedRoute waiting = TimedRoute.builder()
                .stop(0, 50, 0, 0)
                .stop(0, 1, 10, 200)
                .stop(0, 50, 210, 210)
                .build();

        assertThat(RouteAnalysis.transferPoints(List.of(waiting, drive(0, -100, 0, 100, 0)), 1, 0))
                .singleElement()
                .satisfies(point -> {
                    assertThat(point.first().stop()).isEqualTo(1);
                    assertThat(point.y()).isEqualTo(0.5);
                });
    }

    @Test
    void eachEncounterGivesOnePoint() {
        TimedRoute straight = drive(0, 0, 0, 10, 0, 20, 0, 30, 0, 40, 0, 50, 0, 60, 0, 70, 0);
        TimedRoute nearTwice = drive(0, 0, 1, 15, 0.5, 20, 30, 55, 30, 60, 1, 70, 0.25);

        assertThat(RouteAnalysis.transferPoints(List.of(straight, nearTwice), 2, ANY_TIME))
                .extracting(TransferPoint::distance)
                .containsExactly(0.5, 0.25);
    }

    @Test
    void leavingOneDepotTogetherIsNoTransfer() {
        List<TimedRoute> routes =
                List.of(drive(0, 0, 0, 10, 0, 10, 5, 0, 0), drive(0, -0.0, 0, -10, 0, -10, 5, 0, 0), drive(0));

        assertThat(RouteAnalysis.transferPoints(routes, 1, ANY_TIME)).isEmpty();
    }

    /** The oracle samples both routes every 0.05 time units, in which a vehicle drives at most as far. */
    @ParameterizedTest
    @CsvSource({"2, 0", "3, 1", "0.5, 2"})
    void closestApproachesMatchASimulation(double maxDistance, double maxTime) {
        List<TimedRoute> routes = wander(new Random(3), 40, 12);
        Map<List<Integer>, Double> found = new HashMap<>();
        for (TransferPoint point : RouteAnalysis.transferPoints(routes, maxDistance, maxTime)) {
            assertThat(point.first().time()).isCloseTo(point.second().time(), within(maxTime + 1e-9));
            for (TransferPoint.Passage passage : List.of(point.first(), point.second())) {
                assertThat(position(routes.get(passage.route()), passage.time()))
                        .containsExactly(new double[] {passage.x(), passage.y()}, within(1e-6));
            }
            found.merge(List.of(point.first().route(), point.second().route()), point.distance(), Math::min);
        }
        assertThat(found.values()).isNotEmpty().allMatch(distance -> distance <= maxDistance);

        double step = 0.05;
        List<double[][]> tracks =
                routes.stream().map(route -> track(route, step)).toList();
        for (int first = 0; first < routes.size(); first++) {
            for (int second = first + 1; second < routes.size(); second++) {
                double sampled = closest(tracks.get(first), tracks.get(second), (int) Math.round(maxTime / step));
                if (sampled <= maxDistance) {
                    assertThat(found.get(List.of(first, second))).isBetween(sampled - 4 * step, sampled + 1e-9);
                }
            }
        }
    }

    @Test
    void comparisonsGrowWithTheStopsAndNotWithTheirSquare() {
        TimedRoute.Builder spiral = TimedRoute.builder();
        for (int stop = 0; stop < 20_000; stop++) {
            double angle = Math.sqrt(stop) * 3;
            spiral.stop(angle * Math.cos(angle), angle * Math.sin(angle), stop, stop);
        }
        List<Piece> pieces = Piece.of(List.of(spiral.build()));
        PieceIndex index = new PieceIndex(pieces, 1, ANY_TIME);
        int[] comparisons = {0};
        for (int piece = 0; piece < pieces.size(); piece++) {
            index.forEachLaterNeighbour(piece, other -> comparisons[0]++);
        }
        assertThat(comparisons[0]).isBetween(pieces.size() - 1, 40 * pieces.size());
    }

    @Test
    void refusesBadInputByName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TimedRoute.builder().stop(0, 0, 0, 5).stop(1, 1, 4, 6))
                .withMessageContainingAll("index (1)", "arrival (4.0)", "departure (5.0)", "Maybe");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TimedRoute.builder().stop(0, 0, 5, 4))
                .withMessageContaining("swapped");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TimedRoute.builder().stop(Double.NaN, 0, 0, 0))
                .withMessageContaining("(NaN, 0.0)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RouteAnalysis.transferPoints(List.of(), -1, 0))
                .withMessageContaining("maxDistance (-1.0)");
    }

    /** Drives through the points, given as x and y in turn, at speed 1 without standing. */
    private static TimedRoute drive(double departure, double... points) {
        TimedRoute.Builder route = TimedRoute.builder();
        double time = departure;
        for (int at = 0; at < points.length; at += 2) {
            time += at == 0 ? 0 : Math.hypot(points[at] - points[at - 2], points[at + 1] - points[at - 1]);
            route.stop(points[at], points[at + 1], time, time);
        }
        return route.build();
    }

    private static List<TimedRoute> wander(Random random, int routeCount, int stopCount) {
        List<TimedRoute> routes = new ArrayList<>();
        while (routes.size() < routeCount) {
            TimedRoute.Builder route = TimedRoute.builder();
            double x = random.nextDouble(100);
            double y = random.nextDouble(100);
            double time = 0;
            for (int stop = 0; stop < stopCount; stop++) {
                double departure = time + random.nextInt(3);
                route.stop(x, y, time, departure);
                double dx = random.nextDouble(-10, 10);
                double dy = random.nextDouble(-10, 10);
                x += dx;
                y += dy;
                time = departure + Math.hypot(dx, dy);
            }
            routes.add(route.build());
        }
        return routes;
    }

    private static List<Line2D> legs(TimedRoute route) {
        List<Line2D> legs = new ArrayList<>();
        for (int stop = 1; stop < route.stops().size(); stop++) {
            TimedRoute.Stop from = route.stops().get(stop - 1);
            TimedRoute.Stop to = route.stops().get(stop);
            legs.add(new Line2D.Double(from.x(), from.y(), to.x(), to.y()));
        }
        return legs;
    }

    private static double[] position(TimedRoute route, double time) {
        TimedRoute.Stop from = route.stops().get(0);
        for (TimedRoute.Stop to : route.stops()) {
            if (time < to.arrival()) {
                double share = Math.max(0, time - from.departure()) / (to.arrival() - from.departure());
                return new double[] {from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y())};
            }
            from = to;
        }
        return new double[] {from.x(), from.y()};
    }

    private static double[][] track(TimedRoute route, double step) {
        double[][] track =
                new double[(int) (route.stops().get(route.stops().size() - 1).departure() / step)][];
        for (int tick = 0; tick < track.length; tick++) {
            track[tick] = position(route, tick * step);
        }
        return track;
    }

    private static double closest(double[][] first, double[][] second, int maxTicks) {
        double closest = Double.POSITIVE_INFINITY;
        for (int tick = 0; tick < first.length; tick++) {
            for (int other = Math.max(0, tick - maxTicks); other <= tick + maxTicks && other < second.length; other++) {
                double dx = first[tick][0] - second[other][0];
                double dy = first[tick][1] - second[other][1];
                closest = Math.min(closest, dx * dx + dy * dy);
            }
        }
        return Math.sqrt(closest);
    }
}
