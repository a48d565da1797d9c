package io.github.timefoldda.demo.input;

import java.util.List;

/**
 * What a sheet of orders passes on to the sheet of stops, so that the program that saved the one opens the other.
 *
 * @param ids one per customer, or empty if the orders have none
 */
public record SheetForm(char separator, boolean decimalComma, List<String> ids) {

    /** For a problem that came from no sheet. */
    public static final SheetForm PLAIN = new SheetForm(',', false, List.of());
}
