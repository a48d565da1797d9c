package io.github.timefoldda.demo.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of an input file into text. */
final class Decoding {

    private static final Charset LEGACY = Charset.forName("windows-1252");

    private Decoding() {}

    /**
     * Takes Unicode where the bytes are that.
     *
     * @param codePage for other text, or null to guess Windows-1252
     * @param notes is told of a guess
     */
    static String decode(byte[] bytes, @Nullable Charset codePage, Consumer<String> notes) {
        Charset wide = wideCharset(bytes);
        if (!wide.equals(UTF_8)) {
            return new String(bytes, wide);
        }
        String lenient = new String(bytes, UTF_8);
        if (lenient.indexOf('\uFFFD') < 0) {
            return lenient;
        }
        return codePage == null ? decodeMixed(bytes, notes) : new String(bytes, codePage);
    }

    /** Keeps what is valid UTF-8, so that one stray byte does not garble every other name. */
    private static String decodeMixed(byte[] bytes, Consumer<String> notes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean mixed = false;
        while (decoder.decode(rest, decoded, true).isError()) {
            decoded.put(new String(new byte[] {rest.get()}, LEGACY));
            mixed = true;
        }
        if (mixed) {
            notes.accept(
                    "some text is not UTF-8, and is read as Windows-1252. If names look wrong, save the file as UTF-8,"
                            + " or give its code page as --encoding.");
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
}
