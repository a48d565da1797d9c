package io.github.timefoldda.demo.input;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells whether the mark in 1.200 or 1,200 is a decimal one, from how a sheet writes its other numbers. */
final class DecimalMark {

    private static final char UNKNOWN = 0;
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}(?!\\d)[^.,]*+");
    private static final Pattern FRACTION =
            Pattern.compile("[^.,]*+([.,])\\d[^.,]*+|[^.,]*+([.,]).*(?!\\2)([.,])\\d[^.,]*+");

    private final char separator;
    private final Set<Character> ofAmounts = new HashSet<>();
    private char ofPlaces = UNKNOWN;
    private @Nullable DecimalMark fallback;

    DecimalMark(char separator) {
        this.separator = separator;
    }

    /** Coordinates have fractions and no thousands. */
    void learnFromDegrees(List<String> cells) {
        if (cells.stream().anyMatch(cell -> cell.contains(","))) {
            ofPlaces = ',';
        } else if (ofPlaces == UNKNOWN && cells.stream().anyMatch(cell -> cell.contains("."))) {
            ofPlaces = '.';
        }
    }

    void learnFromAmounts(List<String> cells) {
        for (String cell : cells) {
            Matcher fraction = FRACTION.matcher(cell);
            if (fraction.matches() && !AMBIGUOUS.matcher(cell).matches()) {
                ofAmounts.add(Objects.requireNonNullElse(fraction.group(1), fraction.group(3))
                        .charAt(0));
            }
        }
    }

    /** Where this sheet shows no mark, that of another sheet of the same problem holds. */
    void fallBackOn(DecimalMark other) {
        fallback = other;
    }

    boolean isDecimal(char mark) {
        return shown().isEmpty()
                ? mark == usual() || (usual() == UNKNOWN && mark == '.')
                : shown().equals(Set.of(mark));
    }

    boolean groupsThousands(char mark) {
        return shown().size() == 1 && !shown().contains(mark);
    }

    /** Both marks, where the signs disagree. Beside semicolons, coordinates with a point may be pasted text. */
    private Set<Character> shown() {
        Set<Character> marks = new HashSet<>(ofAmounts);
        boolean mayBePasted = separator == ';' && ofPlaces == '.';
        if (mayBePasted && marks.isEmpty()) {
            return Set.of('.', ',');
        } else if (!mayBePasted && ofPlaces != UNKNOWN) {
            marks.add(ofPlaces);
        }
        if (marks.isEmpty() && fallback != null && !fallback.shown().isEmpty()) {
            marks.addAll(fallback.shown().size() == 1 ? fallback.shown() : Set.of());
            marks.addAll(usual() == UNKNOWN ? fallback.shown() : Set.of(usual()));
        }
        return marks;
    }

    /** The mark that goes with the separator. */
    private char usual() {
        return separator == ';' ? ',' : separator == ',' ? '.' : UNKNOWN;
    }

    /** As the coordinates have it. */
    boolean isComma() {
        return ofPlaces == ',';
    }
}
