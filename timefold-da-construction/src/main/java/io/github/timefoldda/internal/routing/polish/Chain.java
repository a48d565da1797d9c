package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.move.Shedding;
import io.github.timefoldda.internal.routing.route.Quality;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.route.Scale;
import io.github.timefoldda.internal.routing.run.Dice;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One {@link Cooling} of a feasible plan, made of {@link Round}s. The best feasible plan of any round is the result. */
final class Chain {

    /** Without a table for the whole problem, each round asks for its legs anew. */
    private static final int MIN_ASKING_ROUNDS = 3;

    private final SearchSpace space;
    private final WorkingProblem problem;
    private final double routeLength;
    private final Dice dice;
    /** Per vehicle; null for one with kept visits, which may break rules already. */
    private final Penalties.@Nullable Factors[] factors;

    private final @Nullable Duration time;
    private final long startNanos = System.nanoTime();

    private PenaltyWeights weights;
    private Cooling cooling;
    private double stepsPerRound;
    private double roundCount;
    private double roundsDone;
    private @Nullable Round round;
    private long roundStartNanos;
    private long stepCount;
    private boolean isCold;

    private RatedPlan current;
    private RatedPlan best;
    private @Nullable RatedPlan rescued;
    private boolean mayBreakRules;
    private boolean lostVisitsByForce;

    Chain(SearchSpace space, Routes start, Course course, Dice dice) {
        this.space = space;
        this.dice = dice;
        problem = start.problem();
        current = RatedPlan.of(start);
        best = current;
        factors = new Penalties.Factors[current.routes().length];
        weights = PenaltyWeights.of(start);
        routeLength = Scale.of(start).addressesPerRoute();
        time = course.time();
        cooling = begin(course);
    }

    private Cooling begin(Course course) {
        int fewest = Math.min(
                problem.legs().hasTable() ? Cooling.MIN_ROUNDS : MIN_ASKING_ROUNDS, 1 + problem.freeVisits().length);
        roundCount = Math.max(fewest, Math.ceil(course.stepsPerVisit() / Cooling.STEPS_PER_VISIT_AND_ROUND));
        stepsPerRound =
                time != null ? 1 : Math.min(2 * Cooling.STEPS_PER_VISIT_AND_ROUND, course.stepsPerVisit() / roundCount);
        roundsDone = 0;
        for (int vehicle = 0; vehicle < factors.length; vehicle++) {
            boolean hasKept = false;
            for (int visit : current.routes()[vehicle]) {
                hasKept |= problem.visits().isKept(visit);
            }
            factors[vehicle] = hasKept ? null : new Penalties.Factors();
        }
        return new Cooling(problem, weights, routeLength, course.squeezes(), course.from());
    }

    /** The best feasible plan so far. */
    RatedPlan best() {
        return best;
    }

    /** Of the plan that it is at. */
    Quality quality() {
        return current.quality();
    }

    boolean isCold() {
        return isCold;
    }

    long stepCount() {
        return stepCount;
    }

    /** Searches one wave of a round's regions. A stop cuts the round short, and the next call goes on with the next one. */
    void advance() {
        Round running = round == null ? beginRound() : round;
        round = running;
        stepCount += 1 + running.advance(this::isStopped);
        if (running.isOver()) {
            endRound(running);
            if (progress() >= 1) {
                end();
            }
        }
    }

    private boolean isStopped() {
        return space.workers().shouldStop() || (time != null && progress() >= 1);
    }

    private double progress() {
        return time == null ? roundsDone / roundCount : (System.nanoTime() - startNanos + 1.0) / time.toNanos();
    }

    private Round beginRound() {
        roundStartNanos = System.nanoTime();
        RoundParameters parameters = cooling.next(
                Math.min(1, progress()),
                time == null ? 1 / roundCount : 0,
                stepsPerRound,
                !mayBreakRules,
                best.quality().servesLessThan(current.quality()));
        if (parameters.weights().isStrict()) {
            forceFeasible();
        }
        return new Round(space, current.routes(), parameters, factors, dice);
    }

    private void endRound(Round over) {
        round = null;
        current = new RatedPlan(over.plan(), current.quality().plus(over.change()));
        mayBreakRules = over.leavesPenalties();
        best = mayBreakRules ? best : best.orBetter(current);
        if (over.parameters().mends()) {
            return;
        }
        roundsDone++;
        if (time != null) {
            double affordable = stepsPerRound
                    * time.toNanos()
                    / (2 * Cooling.MIN_ROUNDS)
                    / (double) Math.max(1, System.nanoTime() - roundStartNanos);
            stepsPerRound = Math.min(Cooling.STEPS_PER_VISIT_AND_ROUND, Math.max(0.5, affordable));
        }
    }

    private void end() {
        forceFeasible();
        isCold = !lostVisitsByForce || weights.isStrict() || time != null;
        if (!isCold) {
            // The penalties only hid that not all visits fit. Which ones to leave out is for a strict search to say.
            weights = PenaltyWeights.STRICT;
            current = best;
            cooling = begin(new Course(stepsPerRound * roundCount / 2, null, 0, false));
        }
    }

    private void forceFeasible() {
        if (mayBreakRules) {
            RatedPlan forced = madeFeasible();
            lostVisitsByForce = forced.quality().servesLessThan(current.quality());
            current = forced;
            mayBreakRules = false;
            best = best.orBetter(current);
        }
    }

    /**
     * Counts a feasible copy of the present plan among the best, so that a plan which is far ahead need not wait for the
     * end of its cooling.
     *
     * @param share of the best plan's cost, which the present one must be below
     */
    void rescue(double share) {
        boolean isAhead = current.quality().cost() < share * best.quality().cost()
                || best.quality().servesLessThan(current.quality());
        if (mayBreakRules && !current.equals(rescued) && isAhead) {
            rescued = current;
            best = best.orBetter(madeFeasible());
        }
    }

    private RatedPlan madeFeasible() {
        return RatedPlan.of(Shedding.runAndReinsert(problem, current.routes(), space.neighbours()));
    }
}
