package io.github.timefoldda.demo.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The text of one input file. This is the one place that decodes, and that words an error with its file and line. */
final class Source {

    private static final int LONGEST_QUOTE = 40;
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private final String fileName;
    private final List<String> notes = new ArrayList<>();
    private final String text;

    Source(String fileName, byte[] bytes) {
        this.fileName = fileName;
        String decoded = decode(bytes);
        int start = 0;
        while (start < decoded.length() && decoded.charAt(start) == '\uFEFF') {
            start++;
        }
        // DOS editors end a file with Ctrl-Z.
        text = decoded.substring(start, decoded.length() - (decoded.endsWith("\u001A") ? 1 : 0));
        if (text.indexOf('\0') >= 0) {
            throw error(1, "this is not a text file. Maybe it is compressed, or a workbook.");
        }
        if (text.length() > Limits.LINES && text.lines().count() > Limits.LINES) {
            throw error(Limits.LINES + 1, "the file has more lines than the limit of " + Limits.LINES + ".");
        }
    }

    static Source read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            // The size of a pipe is not known beforehand, so the read is bounded as well.
            if (Files.size(file) <= Limits.FILE_BYTES) {
                byte[] bytes = in.readNBytes(Limits.FILE_BYTES);
                if (in.read() < 0) {
                    return new Source(file.toString(), bytes);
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

    private String decode(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        if (!wide.equals(UTF_8)) {
            return new String(bytes, wide);
        }
        String lenient = new String(bytes, UTF_8);
        return lenient.indexOf('\uFFFD') < 0 ? lenient : decodeMixed(bytes);
    }

    /** Keeps what is valid UTF-8, so that one stray byte does not garble every other name. */
    private String decodeMixed(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean mixed = false;
        while (decoder.decode(rest, decoded, true).isError()) {
            decoded.put(new String(new byte[] {rest.get()}, LEGACY));
            mixed = true;
        }
        if (mixed) {
            note("some text is not UTF-8, and is read as Windows-1252. If names look wrong, save the file as UTF-8.");
        }
        return decoded.flip().toString();
    }

    /** By the byte-order mark, or else by where the zero bytes stand: every format here is mostly ASCII. */
    private static Charset wideCharset(byte[] bytes) {
        int[] zeros = new int[4];
        int groups = Math.min(bytes.length, 4096) / 4;
        for (int i = 0; i < 4 * groups; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        int half = groups / 2;
        if (zeros[1] > half && zeros[2] > half) {
            return Charset.forName(zeros[3] > zeros[0] ? "UTF-32LE" : "UTF-32BE");
        }
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (mark == 0xFFFE || zeros[1] > half) {
            return UTF_16LE;
        }
        return mark == 0xFEFF || zeros[0] > half ? UTF_16BE : UTF_8;
    }

    String text() {
        return text;
    }

    /** The lines that are not blank. */
    Iterable<Line> lines() {
        return () -> {
            int[] number = {0};
            return text.lines()
                    .map(line -> new Line(
                            this, ++number[0], line.replace('\u00A0', ' ').strip()))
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
        note(warning);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    static String show(double number) {
        return number == (long) number ? Long.toString((long) number) : Double.toString(number);
    }
}
