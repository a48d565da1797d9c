package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Rounding;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about how to read a file.
 *
 * @param rounding null for the one that is usual for the file
 * @param codePage for a file that is not Unicode, or null for Windows-1252
 */
public record ReadRequest(
        @Nullable Rounding rounding,
        @Nullable Charset codePage,
        FleetOptions fleet,
        ColumnChoices orderColumns,
        ColumnChoices fleetColumns) {

    /** Throws {@link InputException} for columns of a fleet that has no file. */
    public ReadRequest {
        if (fleet.file() == null && !fleetColumns.choices().isEmpty()) {
            throw new InputException(
                    "--fleet-column is for the file of --fleet. Maybe add that, or use --column for the orders.");
        }
    }

    /** With the columns as their headers name them. */
    public ReadRequest(@Nullable Rounding rounding, @Nullable Charset codePage, FleetOptions fleet) {
        this(
                rounding,
                codePage,
                fleet,
                new ColumnChoices(ColumnChoices.OF_ORDERS, List.of()),
                new ColumnChoices(ColumnChoices.OF_FLEET, List.of()));
    }

    public static ReadRequest of(@Nullable Rounding rounding) {
        return new ReadRequest(rounding, null, FleetOptions.NONE);
    }
}
