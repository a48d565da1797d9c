package io.github.timefoldda.demo.input;

import java.util.List;

/**
 * What follows a plan from the reading of its file.
 *
 * @param warnings why the problem may not be the one that the user means
 * @param notRead the columns that hold something and play no part
 * @param origins one per customer of a spreadsheet, and else none
 */
public record Reading(List<String> warnings, List<String> notRead, List<Origin> origins) {

    /** For a problem that came from no file. */
    public static final Reading NONE = new Reading(List.of(), List.of(), List.of());

    /**
     * The row of an order. Each text is empty where the row has none.
     *
     * @param row the line of the file on which it begins
     * @param order its number, where the sheet has that beside an id
     */
    public record Origin(int row, String id, String order, String address) {}
}
