package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.Rounding;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What was read from a file. The format is told by the content.
 *
 * @param quickstart the document, if the file is in the JSON of Timefold's quickstart
 * @param notes what the user should know about how the file was read
 */
public record InstanceFile(Instance instance, @Nullable QuickstartPlan quickstart, List<String> notes) {

    private static final Pattern VRPLIB_KEYWORD =
            Pattern.compile("(?:NAME|TYPE|COMMENT)\\s*:|DIMENSION\\b|EDGE_WEIGHT_|\\w+_SECTION\\b");

    /** With the rounding that is usual for the file. Throws {@link InputException} for any fault in it. */
    public static InstanceFile read(Path file) {
        return read(file, null);
    }

    public static InstanceFile read(Path file, @Nullable Rounding rounding) {
        return parse(Source.read(file), rounding);
    }

    public static InstanceFile parse(String fileName, byte[] content, @Nullable Rounding rounding) {
        return parse(new Source(fileName, content), rounding);
    }

    private static InstanceFile parse(Source source, @Nullable Rounding rounding) {
        try {
            Line previous = null;
            for (Line line : source.lines()) {
                if (line.isComment()) {
                    continue;
                }
                if (previous != null && LiLimReader.starts(previous, line)) {
                    return of(source, new LiLimReader(source).read(previous, rounding), null, rounding);
                }
                previous = line;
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
            }
        } catch (Instance.TooLargeException e) {
            throw source.errorAtEnd(String.valueOf(e.getMessage()));
        }
        throw source.error(
                1,
                source.text().isBlank()
                        ? "the file is empty."
                        : "this is neither VRPLIB, TSPLIB, Solomon text nor the JSON of Timefold's quickstart.");
    }

    private static InstanceFile of(
            Source source, Instance instance, @Nullable QuickstartPlan quickstart, @Nullable Rounding rounding) {
        if (rounding != null && instance.distances().rounding() == null) {
            source.note("the file fixes its distances, so the rounding \"" + rounding + "\" does not apply.");
        }
        return new InstanceFile(instance, quickstart, source.notes());
    }
}
