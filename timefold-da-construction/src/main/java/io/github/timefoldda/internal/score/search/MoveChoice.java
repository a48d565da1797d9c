package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.routing.run.Dice;
import io.github.timefoldda.internal.score.draft.Tie;
import java.util.List;
import java.util.function.Supplier;

/** Draws the move of each step. The ventures count as one move, and then have a roulette of their own. */
final class MoveChoice {

    private final Moves moves;
    private final Supplier<List<Tie>> ties;
    private final Roulette roulette;
    private List<Tie> knownTies = List.of();
    private List<Moves.Move> ventures;
    private Roulette ofVentures;
    private int drawn;
    private int drawnVenture;

    MoveChoice(Moves moves, Supplier<List<Tie>> ties) {
        this.moves = moves;
        this.ties = ties;
        roulette = new Roulette(moves.known().size() + 1);
        ventures = moves.venturesBy(knownTies);
        ofVentures = new Roulette(ventures.size());
    }

    Moves.Move draw(Dice dice) {
        drawn = roulette.draw(dice);
        if (drawn < moves.known().size()) {
            return moves.known().get(drawn);
        }
        if (ties.get().size() > knownTies.size()) {
            knownTies = ties.get();
            ventures = moves.venturesBy(knownTies);
            ofVentures = new Roulette(ventures.size());
        }
        drawnVenture = ofVentures.draw(dice);
        return ventures.get(drawnVenture);
    }

    /** For the move that was last drawn. */
    void record(double gain, double work) {
        roulette.record(drawn, gain, work);
        if (drawn == moves.known().size()) {
            ofVentures.record(drawnVenture, gain, work);
        }
    }
}
