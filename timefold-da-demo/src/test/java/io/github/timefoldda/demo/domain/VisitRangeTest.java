package io.github.timefoldda.demo.domain;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.demo.instance.City;
import io.github.timefoldda.demo.instance.Instance;
import java.util.AbstractList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class VisitRangeTest {

    private final Instance city = City.generate(200, 1);

    @Test
    void rangesAreEqualWithinAPlanAndDifferBetweenPlans() {
        RoutePlan plan = city.newPlan();

        assertThat(plan.getVisitRange()).containsExactlyElementsOf(plan.getVisits());
        assertThat(plan.getVisitRange().equals(plan.getVisitRange())).isTrue();
        assertThat(plan.getVisitRange().equals(city.newPlan().getVisitRange())).isFalse();
    }

    @Test
    void comparingTwoRangesReadsOneVisitOfEach() {
        List<Visit> visits = city.newPlan().getVisits();
        AtomicInteger reads = new AtomicInteger();
        List<Visit> counted = new AbstractList<>() {
            @Override
            public Visit get(int index) {
                reads.incrementAndGet();
                return visits.get(index);
            }

            @Override
            public int size() {
                return visits.size();
            }
        };

        assertThat(new VisitRange(counted).hashCode()).isEqualTo(new VisitRange(counted).hashCode());
        assertThat(new VisitRange(counted).equals(new VisitRange(counted))).isTrue();
        assertThat(reads).hasValue(2);
    }
}
