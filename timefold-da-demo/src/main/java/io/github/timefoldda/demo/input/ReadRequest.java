package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Rounding;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about how to read a file.
 *
 * @param rounding null for the one that is usual for the file
 * @param codePage for a file that is not Unicode, or null for Windows-1252
 */
public record ReadRequest(
        @Nullable Rounding rounding, @Nullable Charset codePage, FleetOptions fleet) {

    public static ReadRequest of(@Nullable Rounding rounding) {
        return new ReadRequest(rounding, null, FleetOptions.NONE);
    }
}
