package io.github.timefoldda.demo.paper;

import io.github.timefoldda.scheduling.Shipment;
import java.util.SplittableRandom;

/** Ways to draw windows. The paper says only that they lie at random within 350 minutes. */
enum Windows {
    NARROW("5 to 30 min"),
    /** What the claims are checked on. */
    STANDARD("20 to 80 min"),
    /** Two random moments, 117 minutes apart on average. */
    ANY("any two moments");

    static final double DAY = 350;

    private final String title;

    Windows(String title) {
        this.title = title;
    }

    Shipment draw(SplittableRandom random) {
        double share = random.nextDouble();
        double width =
                switch (this) {
                    case NARROW -> 5 + 25 * share;
                    case STANDARD -> 20 + 60 * share;
                    case ANY -> DAY * Math.abs(share - random.nextDouble());
                };
        double opens = (DAY - width) * random.nextDouble();
        return Shipment.of(opens, opens + width);
    }

    static Shipment shifted(Shipment window, double minutes) {
        return Shipment.of(window.opens() + minutes, window.closes() + minutes).withType(window.type());
    }

    @Override
    public String toString() {
        return title;
    }
}
