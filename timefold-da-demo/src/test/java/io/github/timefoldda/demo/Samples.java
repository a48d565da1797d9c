package io.github.timefoldda.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.timefoldda.demo.input.InstanceFile;
import io.github.timefoldda.demo.instance.Instance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The sample files, and instances from text. */
public final class Samples {

    private Samples() {}

    public static Path path(String name) {
        return Path.of("samples", name);
    }

    public static String text(String name) {
        try {
            return Files.readString(path(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A sample with one passage replaced, which must be there. */
    public static String edited(String name, String passage, String replacement) {
        String text = text(name);
        int at = text.indexOf(passage);
        if (at < 0) {
            throw new IllegalArgumentException(name + " does not contain " + passage);
        }
        return text.substring(0, at) + replacement + text.substring(at + passage.length());
    }

    public static InstanceFile file(String text) {
        return InstanceFile.parse("in", text.getBytes(UTF_8), null);
    }

    public static Instance parse(String text) {
        return file(text).instance();
    }
}
