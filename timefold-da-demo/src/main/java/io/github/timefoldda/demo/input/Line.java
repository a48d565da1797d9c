package io.github.timefoldda.demo.input;

import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** A line of a text format, stripped and not empty. */
record Line(Source source, int number, String text) {

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Pattern INFINITY = Pattern.compile("(?i)\\+?inf(?:inity)?");
    private static final Pattern NUMERIC_WORD = Pattern.compile("(?i)(?:inf|infinity|nan)\\b");
    private static final int MOST_EXACT_DIGITS = 15;

    /** Whether the line holds numbers, or should. */
    boolean isData() {
        return !Character.isLetter(text.charAt(0)) || NUMERIC_WORD.matcher(text).lookingAt();
    }

    static boolean isNumber(String word) {
        return DECIMAL.matcher(word.replace('\u2212', '-')).matches();
    }

    boolean isComment() {
        return text.startsWith("#");
    }

    String upperCase() {
        return text.toUpperCase(Locale.ROOT);
    }

    Line withText(String part) {
        return new Line(source, number, part.strip());
    }

    /** Every word as a number. INF is positive infinity; no other value is infinite or NaN. */
    double[] numbers() {
        StringTokenizer words = new StringTokenizer(text);
        double[] numbers = new double[words.countTokens()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = parse(words.nextToken());
        }
        return numbers;
    }

    /** The line as one whole number. */
    int wholeNumber(String what, int least, int most) {
        double[] numbers = numbers();
        if (numbers.length != 1) {
            throw error(what + " must be one number, not " + Source.quote(text) + ".");
        }
        return new Row(source, number, numbers).whole(0, what, least, most);
    }

    Row toRow() {
        return new Row(source, number, numbers());
    }

    InputException error(String cause) {
        return source.error(number, cause);
    }

    private double parse(String word) {
        // Nearly every word of a large file is a short run of digits.
        long whole = 0;
        int digits = 0;
        while (digits < word.length() && digits < MOST_EXACT_DIGITS && isDigit(word.charAt(digits))) {
            whole = 10 * whole + (word.charAt(digits++) - '0');
        }
        if (digits == word.length()) {
            return (double) whole;
        }
        String plain = word.replace('\u2212', '-');
        if (DECIMAL.matcher(plain).matches()) {
            double value = Double.parseDouble(plain);
            if (Double.isInfinite(value)) {
                throw error(Source.quote(word) + " is too large a number.");
            }
            return value;
        }
        if (INFINITY.matcher(word).matches()) {
            return Double.POSITIVE_INFINITY;
        }
        String hint = word.contains(",") ? " Maybe use a decimal point, and spaces between numbers." : "";
        throw error(Source.quote(word) + " is not a number." + hint);
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
