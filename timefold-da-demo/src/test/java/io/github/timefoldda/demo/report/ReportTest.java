package io.github.timefoldda.demo.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.timefoldda.AnnealingStep;
import io.github.timefoldda.demo.Samples;
import io.github.timefoldda.demo.domain.Visit;
import io.github.timefoldda.demo.instance.City;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.MatrixDistances;
import io.github.timefoldda.demo.instance.Metric;
import io.github.timefoldda.demo.instance.MetricDistances;
import io.github.timefoldda.demo.instance.Rounding;
import io.github.timefoldda.demo.run.Construction;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the page is given. {@code ReportBrowserTest} tests what it does with that. */
class ReportTest {

    @Test
    void namesStayTextAndNothingIsFetched() {
        String page = Pages.html(Pages.solved(Pages.namedInMarkup(), Construction.DA));

        assertThat(page).doesNotContain("<img", "<!--", "https:", "@import").contains("default-src 'none'");
        assertThat(page.split("</script>", -1)).hasSize(3);
        assertThat(page)
                .contains("<title>&lt;/script&gt;&lt;img src=x onerror=alert(1)&gt;&lt;!-- {{data}} $1 &amp;amp;");
    }

    @Test
    void aRouteHasItsTimesLoadAndFaults() {
        Instance six = Samples.parse(Samples.text("solomon.txt"));
        RouteView route = plan(six, List.of(List.of(), List.of(1, 0, 4)), null, null)
                .routes()
                .get(0);

        // Legs of 20, 15, 29.1 and 24.1; the first stop opens at 40, and each takes 15.
        assertThat(route.vehicle()).isEqualTo("2");
        assertThat(route.arrivals()).containsExactly(20.0, 70.0, 114.1);
        assertThat(route.legs()).containsExactly(20.0, 15.0, 29.1, 24.1);
        assertThat(route.finish()).isEqualTo(153.2);
        assertThat(route.late()).containsExactly(0);
        assertThat(route.loads()).containsExactly(new RouteView.Load(List.of(32.0, 24.0, 14.0, 0.0), 30.0));
        assertThat(route.faults()).containsExactly("is overloaded");
    }

    @Test
    void aLoadRisesAndFallsAndABrokenPairIsAFault() {
        Instance pairs = Samples.parse(Samples.text("pairs.txt"));

        RouteView kept =
                plan(pairs, List.of(List.of(0, 3, 2, 1)), null, null).routes().get(0);
        List<RouteView> broken = plan(pairs, List.of(List.of(0), List.of(3), List.of(1, 2)), null, null)
                .routes();

        assertThat(kept.loads().get(0).onBoard()).containsExactly(0.0, 12.0, 0.0, 9.0, 0.0);
        assertThat(kept.faults()).isEmpty();
        assertThat(broken)
                .flatExtracting(RouteView::faults)
                .containsExactly(
                        "shares a pair with another vehicle",
                        "shares a pair with another vehicle",
                        "delivers before it picks up");
    }

    @Test
    void aVehicleWithABoundedDurationDepartsLate() {
        Instance orders = Samples.parse(Samples.text("orders.vrp"));
        RouteView route = plan(orders, List.of(List.of(2)), null, null).routes().get(0);

        assertThat(route.departure()).isEqualTo(120 - 17);
        assertThat(route.arrivals()).containsExactly(120.0);
    }

    @Test
    void transferPointsFollowTheLimits() {
        // The routes first cross at -6, 12: one vehicle is there at 14 + 4.4, and the other at 13.2.
        Instance instance = Samples.parse("""
                TYPE : CVRP
                DIMENSION : 5
                VEHICLES : 2
                EDGE_WEIGHT_TYPE : EUC_2D
                NODE_COORD_SECTION
                1 0 0
                2 -10 10
                3 10 20
                4 -10 20
                5 10 10
                EOF
                """);
        List<List<Integer>> routes = List.of(List.of(0, 1), List.of(2, 3));

        assertThat(plan(instance, routes, 0.0, 5.0).transfers().points()).isEmpty();
        assertThat(plan(instance, routes, 0.0, 6.0).transfers().points())
                .startsWith(new TransferFinder.Point(200_000, 600_000, 0, 1, 18.4));
    }

    @Test
    void theFramesReplayTheRecordedAnnealing() {
        List<AnnealingStep<Visit>> steps = Pages.solved(City.generate(100, 1), Construction.DA)
                .runs()
                .get(0)
                .annealing();
        List<AnnealingFrame> frames = AnnealingFrame.of(steps);
        int[] clusters = new int[100];
        Arrays.fill(clusters, -1);

        assertThat(frames).isNotEmpty().hasSameSizeAs(steps);
        for (int frame = 0; frame < frames.size(); frame++) {
            List<Integer> moves = frames.get(frame).moves();
            for (int i = 0; i < moves.size(); i += 2) {
                clusters[moves.get(i)] = moves.get(i + 1);
            }
            AnnealingStep<Visit> step = steps.get(frame);
            for (int i = 0; i < clusters.length; i++) {
                assertThat(clusters[step.visits().get(i).getIndex()]).isEqualTo(step.clusterOf(i));
            }
        }
    }

    @Test
    void aMatrixOfAPlaneIsDrawnTrueToScale() {
        Layout layout = Layout.of(new MatrixDistances(new double[][] {{0, 3, 4}, {3, 0, 5}, {4, 5, 0}}, null));
        double[] sides = new double[3];
        Arrays.setAll(
                sides,
                i -> Math.hypot(layout.x()[i] - layout.x()[(i + 1) % 3], layout.y()[i] - layout.y()[(i + 1) % 3]));

        assertThat(layout.estimated()).isTrue();
        assertThat(layout.trueToScale()).isTrue();
        assertThat(layout.perLength()).isCloseTo(200_000, within(1.0));
        assertThat(sides).containsExactly(new double[] {600_000, 1_000_000, 800_000}, within(2.0));
    }

    @Test
    void roadsThatFitNoPlaneAreNotTrueToScale() {
        double[][] roads = {{0, 1, 30}, {1, 0, 1}, {1, 1, 0}};

        assertThat(Layout.of(new MatrixDistances(roads, null)).trueToScale()).isFalse();
    }

    @Test
    void aCityOnTheDateLineStaysInOnePiece() {
        double[] longitudes = {179.9, -179.9, 180};
        Layout layout = Layout.of(
                new MetricDistances(Metric.DRIVING_SECONDS, Rounding.NEAREST, longitudes, new double[3], null));

        assertThat(layout.x()).containsExactly(0, Layout.EXTENT, Layout.EXTENT / 2);
        // On the equator, a fifth of a degree is 22.24 km.
        assertThat(Layout.EXTENT / layout.perKilometre()).isCloseTo(22.24, within(0.01));
    }

    private static PlanView plan(Instance instance, List<List<Integer>> routes, Double distance, Double time) {
        return InstanceView.of(Pages.given(instance, routes, routes), new TransferLimits(distance, time), Duration.ZERO)
                .arms()
                .get(0)
                .best();
    }
}
