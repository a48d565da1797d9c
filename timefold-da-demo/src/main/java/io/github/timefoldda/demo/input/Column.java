package io.github.timefoldda.demo.input;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A column that a reader looks for.
 *
 * @param name what the manual calls it, and {@code --column}
 * @param meaning for the user to check
 */
record Column(String name, String meaning, Pattern names, Values values) {

    /** What the cells of such a column look like. */
    enum Values {
        TEXT(".*"),
        DEGREES("[-+\u2212]?\\d{1,3}(?:[.,]\\d++)?°?"),
        PLACE(".*\\d.*[,; ].*\\d.*"),
        AMOUNT("[-+\u2212]?[\\d.,' ]++(?i:" + LoadUnit.SPELLINGS + ")?"),
        DURATION("[\\d.,: ]++\\p{L}*+\\.?"),
        TIME("(?i).*\\d(?:[:hu]\\d\\d| ?[ap]\\.?m).*");

        private final Pattern shape;

        Values(String shape) {
            this.shape = Pattern.compile(shape);
        }

        /**
         * A name that fits well needs little support from its cells, which are then refused one by one. So do coordinates, without
         * which there is no plan. Any other guess needs all its cells.
         */
        boolean bearOut(Heading heading, Heading.Fit fit, List<String> cells) {
            boolean countsTime = this == TIME && ClockTime.secondsPer(heading.unit()) != null;
            return switch (fit) {
                case CHOSEN -> true;
                case EXACT ->
                    this == TEXT
                            || cells.isEmpty()
                            || cells.stream()
                                    .anyMatch(cell ->
                                            cell.startsWith("#") || cell.chars().anyMatch(Character::isDigit));
                case PADDED, GUESSED ->
                    this == DEGREES
                            ? cells.isEmpty()
                                    || cells.stream()
                                            .anyMatch(cell -> Line.isNumber(cell)
                                                    || shape.matcher(cell).matches())
                            : (this != TEXT || fit == Heading.Fit.PADDED)
                                    && !cells.isEmpty()
                                    && cells.stream().allMatch((countsTime ? DURATION : this).shape.asMatchPredicate());
                case NONE -> false;
            };
        }
    }

    static Column of(String name, String meaning, String names, Values values) {
        return new Column(name, meaning, Pattern.compile(names), values);
    }
}
