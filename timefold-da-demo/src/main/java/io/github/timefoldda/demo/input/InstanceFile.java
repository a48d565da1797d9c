package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.Rounding;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What was read from a file. The format is told by the content.
 *
 * @param quickstart the document, if the file is in the JSON of Timefold's quickstart
 * @param sheet its form, if the file is a spreadsheet
 * @param account how a spreadsheet was understood, for the user to check
 * @param notes what the user should know about how the file was read
 * @param reading what follows the plan into the results
 */
public record InstanceFile(
        Instance instance,
        @Nullable QuickstartPlan quickstart,
        @Nullable SheetForm sheet,
        List<String> account,
        List<String> notes,
        Reading reading) {

    private static final Pattern VRPLIB_KEYWORD =
            Pattern.compile("(?:NAME|TYPE|COMMENT)\\s*:|DIMENSION\\b|EDGE_WEIGHT_|\\w+_SECTION\\b");

    /** With the rounding that is usual for the file. Throws {@link InputException} for any fault in it. */
    public static InstanceFile read(Path file) {
        return read(file, null);
    }

    public static InstanceFile read(Path file, @Nullable Rounding rounding) {
        return read(file, ReadRequest.of(rounding), share -> {});
    }

    /** The last argument is told what share of the file has been read, where the format lets that be known. */
    public static InstanceFile read(Path file, ReadRequest request, DoubleConsumer progress) {
        return parse(Source.read(file, request.codePage(), VrplibKeywords::refuseLargeMatrix, progress), request);
    }

    public static InstanceFile parse(String fileName, byte[] content, @Nullable Rounding rounding) {
        return parse(new Source(fileName, content), ReadRequest.of(rounding));
    }

    /** Why the problem may not be the one that the user means. */
    public List<String> warnings() {
        return reading.warnings();
    }

    static InstanceFile parse(Source source, ReadRequest request) {
        try {
            Sheet sheet = OrderSheet.find(source, request.orderColumns());
            return sheet != null ? ofSheet(sheet, request) : ofText(source, request.rounding());
        } catch (Instance.TooLargeException e) {
            throw source.errorAtEnd(String.valueOf(e.getMessage()));
        }
    }

    private static InstanceFile ofSheet(Sheet sheet, ReadRequest request) {
        Path fleetFile = request.fleet().file();
        Source fleet = fleetFile == null ? null : Source.read(fleetFile, request.codePage(), head -> {}, share -> {});
        SheetReader reader = new SheetReader(sheet, request, fleet);
        InstanceFile file = of(sheet.source(), reader.read(), null, request.rounding());
        return new InstanceFile(file.instance, null, reader.form(), reader.account(), file.notes, reader.reading());
    }

    private static InstanceFile ofText(Source source, @Nullable Rounding rounding) {
        OtherFormats.refuse(source);
        Line previous = null;
        for (Line line : source.lines()) {
            if (line.isComment()) {
                continue;
            }
            if (line.text().startsWith("{")) {
                QuickstartReader reader = new QuickstartReader(source);
                return of(source, reader.read(), reader.document(), rounding);
            }
            if (VRPLIB_KEYWORD.matcher(line.upperCase()).lookingAt()) {
                return of(source, new VrplibReader(source).read(rounding), null, rounding);
            }
            if (SolomonReader.startsFleet(line)) {
                return of(source, new SolomonReader(source).read(rounding), null, rounding);
            }
            if (previous != null && LiLimReader.starts(previous, line)) {
                return of(source, new LiLimReader(source).read(previous, rounding), null, rounding);
            }
            previous = line;
        }
        throw source.error(1, unknown(source));
    }

    private static String unknown(Source source) {
        if (source.text().isBlank()) {
            return "the file is empty.";
        }
        return source.fileName().toLowerCase(Locale.ROOT).matches(".*\\.[ct]sv")
                ? OrderSheet.NO_PLACES
                : "this is neither CSV with a latitude and a longitude, VRPLIB, TSPLIB, Solomon's or Li and Lim's text,"
                        + " nor the JSON of Timefold's quickstart.";
    }

    private static InstanceFile of(
            Source source, Instance instance, @Nullable QuickstartPlan quickstart, @Nullable Rounding rounding) {
        if (rounding != null && instance.distances().rounding() == null) {
            source.note("the file fixes its distances, so the rounding \"" + rounding + "\" does not apply.");
        }
        Plausibility.check(instance, source);
        return new InstanceFile(
                instance,
                quickstart,
                null,
                List.of(),
                source.notes(),
                new Reading(source.warnings(), List.of(), List.of()));
    }
}
