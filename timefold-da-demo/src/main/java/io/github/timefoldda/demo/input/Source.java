package io.github.timefoldda.demo.input;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The text of one input file. This is the one place that words an error or a warning with its file and line. */
final class Source {

    private static final int LONGEST_QUOTE = 40;
    private static final int MOST_NAMES = 50;
    private static final int HEAD_BYTES = 64 << 10;

    private final String fileName;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final String text;
    private final DoubleConsumer progress;

    Source(String fileName, byte[] bytes) {
        this(fileName, bytes, null, share -> {});
    }

    private Source(String fileName, byte[] bytes, @Nullable Charset codePage, DoubleConsumer progress) {
        this.fileName = fileName;
        this.progress = progress;
        String decoded = Decoding.decode(bytes, codePage, this::note);
        int start = 0;
        while (start < decoded.length() && decoded.charAt(start) == '\uFEFF') {
            start++;
        }
        // DOS editors end a file with Ctrl-Z.
        text = unfenced(decoded.substring(start, decoded.length() - (decoded.endsWith("\u001A") ? 1 : 0)));
        int nul = text.indexOf('\0');
        if (nul >= 0) {
            int line = (int) text.substring(0, nul + 1).lines().count();
            throw error(
                    line,
                    line == 1
                            ? "this is not a text file. Maybe it is compressed, or a workbook that you can save as CSV."
                            : "there is a NUL character, which text cannot hold. Maybe remove it, or save the file as CSV.");
        }
        if (text.length() > Limits.LINES && text.lines().count() > Limits.LINES) {
            throw error(Limits.LINES + 1, "the file has more lines than the limit of " + Limits.LINES + ".");
        }
    }

    static Source read(Path file) {
        return read(file, null, head -> {}, share -> {});
    }

    /**
     * Reads a file whole.
     *
     * @param codePage for a file that is not Unicode, or null for Windows-1252
     * @param headCheck may refuse a large file by its beginning, before the rest is loaded
     * @param progress is told what share of the lines has been passed
     */
    static Source read(Path file, @Nullable Charset codePage, Consumer<Source> headCheck, DoubleConsumer progress) {
        try (PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), HEAD_BYTES)) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            if (head.length == HEAD_BYTES) {
                headCheck.accept(new Source(file.toString(), head));
            }
            in.unread(head);
            // The size of a pipe is not known beforehand, so the read is bounded as well.
            if (Files.size(file) <= Limits.FILE_BYTES) {
                byte[] bytes = in.readNBytes(Limits.FILE_BYTES);
                if (in.read() < 0) {
                    return new Source(file.toString(), bytes, codePage, progress);
                }
            }
            throw new InputException(
                    file + ": the file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB.");
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": no such file.");
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": no permission to read it.");
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + e.getMessage() + ".");
        }
    }

    /** Text that was copied from a page may still have its code fence. The lines keep their numbers. */
    private static String unfenced(String text) {
        return text.startsWith("```") ? text.replaceAll("(?m)^```\\w*+ *+$", "") : text;
    }

    String text() {
        return text;
    }

    /** The lines that are not blank. */
    Iterable<Line> lines() {
        return () -> {
            int[] number = {0};
            long[] passed = {0};
            return text.lines()
                    .map(line -> {
                        passed[0] += line.length() + 1;
                        progress.accept((double) passed[0] / text.length());
                        return new Line(
                                this, ++number[0], line.replace('\u00A0', ' ').strip());
                    })
                    .filter(line -> !line.text().isEmpty())
                    .iterator();
        };
    }

    /** The file's name without its folder and extension. */
    String stem() {
        return stemOf(fileName);
    }

    static String stemOf(String fileName) {
        String name = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    InputException error(int line, String cause) {
        return new InputException(fileName + ":" + line + ": " + cause);
    }

    /** For something that the file should have had by its end. */
    InputException errorAtEnd(String cause) {
        return error((int) Math.max(1, text.lines().count()), cause);
    }

    /** Something that the user should know, but that does not stop the run. */
    void note(String note) {
        notes.add(fileName + ": " + note);
    }

    /** Something that may make the problem differ from the one that the user means. */
    void warn(String warning) {
        warnings.add(fileName + ": " + warning);
    }

    void warn(int line, String warning) {
        warnings.add(fileName + ":" + line + ": " + warning);
    }

    /** Names only the first few, since a file of another kind may be all title. */
    void warnOfTitle(Line line) {
        if (warnings.size() < MOST_NAMES) {
            warn(line.number(), quote(line.text()) + " is taken for a title, and is not read.");
        }
    }

    /** Takes over what was said of a file that belongs to this one. */
    void adopt(Source other) {
        notes.addAll(other.notes);
        warnings.addAll(other.warnings);
    }

    String fileName() {
        return fileName;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    /** Names the first few, and counts the rest. */
    static String quoteAll(Collection<String> names) {
        String first = names.stream().limit(MOST_NAMES).map(Source::quote).collect(Collectors.joining(", "));
        return names.size() > MOST_NAMES ? first + " and " + (names.size() - MOST_NAMES) + " more" : first;
    }

    static String show(double number) {
        return number == (long) number ? Long.toString((long) number) : Double.toString(number);
    }
}
