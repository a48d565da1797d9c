package io.github.timefoldda.demo.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The head of a spreadsheet's column. Case, accents, spaces and punctuation do not matter to what it means.
 *
 * @param text as typed
 * @param words in lower case
 * @param key its letters and digits without the unit
 * @param unit what stands in brackets, or a unit that is its last word, or empty
 * @param isChosen whether the user has said what it is, in words that replace those of the text
 */
record Heading(int index, String text, List<String> words, String key, String unit, boolean isChosen) {

    /** How well a heading fits some names, from the best to the worst. */
    enum Fit {
        CHOSEN,
        EXACT,
        /** With words around the name that add nothing, as in "customer lat". */
        PADDED,
        /** With other words, as in "dry weight". */
        GUESSED,
        NONE
    }

    private static final Pattern BRACKETS = Pattern.compile("(.+?)[(\\[]([^)\\]]*+)[)\\]]\\W*+");
    private static final Pattern LAST_WORD = Pattern.compile(
            "(?:(.+?) )??(?:in )?(min(?:ute)?s?|s|sec(?:ond)?s?|h|hrs?|hours?|kgs?|t|tons?|tonnes|lbs?|m3|l|km ?h|mph|deg(?:rees)?)");

    /** These say whose value it is. */
    private static final Pattern PADDING = Pattern.compile(
            "customer|client|order|stop|visit|site|location|address|package|parcel|shipment|cargo|vehicle|van|truck|total|of|in|the");

    /** These make it another thing, as in "load id" or "actual start". */
    private static final Pattern OTHER_THING = Pattern.compile(
            "id|no|nr|code|ref|type|class|per|unit|net|tare|price|cost|value|rate|actual|planned|travel|drive|driving|break|lunch|depot|max|returns?");

    /** More words are a sentence. */
    private static final int MOST_WORDS = 6;

    static Heading of(int index, String typed) {
        String text = Cell.clean(typed);
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        String spaced = plain.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d]++", " ")
                .strip();
        List<String> words = List.of(spaced.split(" ", -1));
        Matcher brackets = BRACKETS.matcher(plain);
        if (brackets.matches()) {
            return new Heading(index, text, words, squeeze(brackets.group(1)), squeeze(brackets.group(2)), false);
        }
        Matcher last = LAST_WORD.matcher(spaced);
        String unit = last.matches() ? squeeze(last.group(2)) : "";
        return new Heading(
                index,
                text,
                words,
                squeeze(!unit.isEmpty() && last.group(1) != null ? last.group(1) : spaced),
                unit,
                false);
    }

    static String squeeze(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]++", "");
    }

    /** Its letters and digits. */
    String whole() {
        return String.join("", words);
    }

    /** As if it had this name. It keeps its unit, unless the name has one. */
    Heading readAs(String name) {
        Heading other = of(index, name);
        return new Heading(index, text, other.words, other.key, other.unit.isEmpty() ? unit : other.unit, true);
    }

    Heading withUnit(String other) {
        return new Heading(index, text, words, key, other, isChosen);
    }

    /** Whether it is one of the names, and no more. */
    boolean matches(Pattern names) {
        return names.matcher(key).matches() || names.matcher(whole()).matches();
    }

    Fit fit(Pattern names) {
        if (matches(names)) {
            return isChosen ? Fit.CHOSEN : Fit.EXACT;
        }
        Fit best = Fit.NONE;
        for (int from = 0; from < words.size() && words.size() <= MOST_WORDS && !isChosen; from++) {
            for (int to = from + 1; to <= words.size(); to++) {
                if (names.matcher(String.join("", words.subList(from, to))).matches()) {
                    Fit fit = fitBeside(from, to);
                    best = fit.compareTo(best) < 0 ? fit : best;
                }
            }
        }
        return best;
    }

    private Fit fitBeside(int from, int to) {
        List<String> rest = Stream.concat(words.subList(0, from).stream(), words.subList(to, words.size()).stream())
                .filter(word -> !word.equals(unit) && !PADDING.matcher(word).matches())
                .toList();
        if (rest.isEmpty()) {
            return Fit.PADDED;
        }
        return rest.stream().anyMatch(OTHER_THING.asMatchPredicate()) ? Fit.NONE : Fit.GUESSED;
    }

    /** For a message. */
    String label() {
        return text.isEmpty() ? "column " + (index + 1) : text;
    }
}
