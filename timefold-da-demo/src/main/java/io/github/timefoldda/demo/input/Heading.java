package io.github.timefoldda.demo.input;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The head of a spreadsheet's column. Case, accents, spaces and punctuation do not matter to what it means.
 *
 * @param text as typed
 * @param whole its letters and digits
 * @param key the same without the unit
 * @param unit what stands in brackets, or a unit that is its last word, or empty
 */
record Heading(int index, String text, String whole, String key, String unit) {

    private static final Pattern BRACKETS = Pattern.compile("(.+?)[(\\[]([^)\\]]*+)[)\\]]\\W*+");
    private static final Pattern LAST_WORD = Pattern.compile(
            "(?:(.+?) )??(?:in )?(min(?:ute)?s?|s|sec(?:ond)?s?|h|hrs?|hours?|kg|t|tons?|tonnes|lbs?|m3|l|km ?h|mph|deg(?:rees)?)");

    static Heading of(int index, String typed) {
        String text = Cell.clean(typed);
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        String words = plain.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d]++", " ")
                .strip();
        Matcher brackets = BRACKETS.matcher(plain);
        Matcher last = LAST_WORD.matcher(words);
        String whole = squeeze(plain);
        if (brackets.matches()) {
            return new Heading(index, text, whole, squeeze(brackets.group(1)), squeeze(brackets.group(2)));
        }
        return last.matches()
                ? new Heading(
                        index,
                        text,
                        whole,
                        last.group(1) == null ? whole : squeeze(last.group(1)),
                        squeeze(last.group(2)))
                : new Heading(index, text, whole, whole, "");
    }

    private static String squeeze(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]++", "");
    }

    boolean matches(Pattern names) {
        return names.matcher(key).matches() || names.matcher(whole).matches();
    }

    /** For a message. */
    String label() {
        return text.isEmpty() ? "column " + (index + 1) : text;
    }
}
