package io.github.timefoldda.demo.input;

import java.util.Map;

/** What a column of loads or capacities is counted in, as far as its heading says. */
final class LoadUnit {

    /** Each unit's spellings, and what it measures. */
    private static final Map<String, String> KINDS = Map.of(
            "kgs?|kilos?|kilograms?",
            "weight",
            "t|tons?|tonnes?",
            "weight",
            "lbs?|pounds?",
            "weight",
            "m3|cbm",
            "volume",
            "l|lit(?:re|er)s?",
            "volume",
            "pallets?",
            "pallets",
            "parcels|packages",
            "parcels",
            "box(?:es)?",
            "boxes",
            "pcs|pieces?|units",
            "pieces",
            "crates?",
            "crates");

    /** A pattern for any unit that is known. */
    static final String SPELLINGS = String.join("|", KINDS.keySet()) + "|m³";

    private LoadUnit() {}

    /** Refuses two columns that count in different units, and so cannot be added or compared. */
    static void requireSame(Sheet sheet, Heading column, Heading ofOrders, String name) {
        if (differ(unitOf(column), unitOf(ofOrders)) || differ(kindOf(column), kindOf(ofOrders))) {
            throw sheet.error(Source.quote(column.text()) + " and the orders' " + Source.quote(ofOrders.text())
                    + " have different units. Maybe convert one, or add " + sheet.toRead(column, "ignore")
                    + ". If they are alike, add "
                    + sheet.toRead(
                            column, name + " (" + (ofOrders.unit().isEmpty() ? ofOrders.key() : ofOrders.unit()) + ")")
                    + ".");
        }
    }

    static boolean isSame(String unit, String other) {
        return spellings(unit).equals(spellings(other));
    }

    private static boolean differ(String one, String other) {
        return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
    }

    private static String spellings(String unit) {
        return KINDS.keySet().stream().filter(unit::matches).findAny().orElse(unit);
    }

    private static String unitOf(Heading column) {
        if (!column.unit().isEmpty()) {
            return column.unit().matches("weight|volume") ? "" : spellings(column.unit());
        }
        return column.words().stream()
                .map(LoadUnit::spellings)
                .filter(KINDS::containsKey)
                .findFirst()
                .orElse("");
    }

    private static String kindOf(Heading column) {
        String named = column.words().stream()
                .filter(word -> word.matches("weight|volume"))
                .findFirst()
                .orElse("");
        return KINDS.getOrDefault(unitOf(column), named);
    }
}
