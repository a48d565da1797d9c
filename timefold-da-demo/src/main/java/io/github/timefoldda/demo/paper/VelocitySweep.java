package io.github.timefoldda.demo.paper;

import static io.github.timefoldda.demo.paper.Table.number;

import io.github.timefoldda.demo.output.Numbers;
import java.util.List;

/** The published method from pure routing to pure scheduling. */
record VelocitySweep(List<Step> steps) {

    /** As multiples of the vehicles' speed. */
    private static final List<Double> VELOCITIES = List.of(0.0, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0);

    /** The means at one velocity. */
    record Step(double velocity, double length, double late, double within, double between, double transferPoints) {

        double crossings() {
            return within + between;
        }

        String label() {
            return Numbers.plain(velocity, 2);
        }
    }

    static VelocitySweep run(int seedCount) {
        return new VelocitySweep(
                VELOCITIES.stream().map(velocity -> step(seedCount, velocity)).toList());
    }

    private static Step step(int seedCount, double velocity) {
        Seeds<Tours> runs = Seeds.run(
                seedCount,
                seed -> Tours.withWindows(City.draw(seed, Windows.STANDARD), Tours.PUBLISHED.withVelocity(velocity)));
        return new Step(
                velocity,
                runs.mean(Tours::length),
                runs.mean(Tours::lateCount),
                runs.mean(tours -> (double) tours.crossings().withinRoutes()),
                runs.mean(tours -> (double) tours.crossings().betweenRoutes()),
                runs.mean(tours -> tours.transferPoints().size()));
    }

    Step at(double velocity) {
        return steps.get(VELOCITIES.indexOf(velocity));
    }

    Table table() {
        Table table = new Table(
                "The velocity",
                "The published method on the 59 cities with windows. Velocity 1 is the vehicles' speed, as the paper"
                        + " advises.\nAt a transfer point, two vehicles pass within "
                        + number(Tours.TRANSFER_DISTANCE, 0) + " units and " + number(Tours.TRANSFER_MINUTES, 0)
                        + " minutes.",
                "Velocity",
                "Length",
                "Late",
                "Crossings within routes",
                "Between routes",
                "Transfer points");
        for (Step step : steps) {
            table.row(
                    step.label(),
                    number(step.length, 0),
                    number(step.late, 1),
                    number(step.within, 1),
                    number(step.between, 1),
                    number(step.transferPoints, 1));
        }
        return table;
    }
}
