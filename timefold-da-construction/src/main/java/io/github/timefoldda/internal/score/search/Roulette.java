package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.routing.run.Dice;

/** Shares the work out among some moves by what each has gained for it of late. */
final class Roulette {

    /** The share of the work that is spread evenly, so that no move is forgotten. */
    private static final double EVEN_SHARE = 0.2;

    /** After this many steps the shares are set anew, and the past counts a little less. */
    private static final int PERIOD = 64;

    private static final double RETENTION = 0.998;

    private final double[] gains;
    private final double[] work;
    private final double[] steps;
    private final double[] chances;
    private int stepCount;

    Roulette(int moveCount) {
        gains = new double[moveCount];
        work = new double[moveCount];
        steps = new double[moveCount];
        chances = new double[moveCount];
        update();
    }

    int draw(Dice dice) {
        double rest = dice.fraction();
        int move = 0;
        while (move + 1 < chances.length && rest >= chances[move]) {
            rest -= chances[move++];
        }
        return move;
    }

    void record(int move, double gain, double spent) {
        gains[move] += gain;
        work[move] += spent;
        steps[move]++;
        if (++stepCount % PERIOD == 0) {
            update();
        }
    }

    private void update() {
        double totalYield = 0;
        for (int move = 0; move < gains.length; move++) {
            totalYield += Math.max(0, gains[move]) / (work[move] + 1);
        }
        double total = 0;
        for (int move = 0; move < gains.length; move++) {
            double earned =
                    totalYield > 0 ? Math.max(0, gains[move]) / (work[move] + 1) / totalYield : 1.0 / gains.length;
            double share = EVEN_SHARE / gains.length + (1 - EVEN_SHARE) * earned;
            chances[move] = share * (steps[move] + 1) / (work[move] + 1);
            total += chances[move];
            gains[move] *= RETENTION;
            work[move] *= RETENTION;
            steps[move] *= RETENTION;
        }
        for (int move = 0; move < gains.length; move++) {
            chances[move] /= total;
        }
    }
}
