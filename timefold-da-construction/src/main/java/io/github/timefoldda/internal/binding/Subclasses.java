package io.github.timefoldda.internal.binding;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Tells whether an object may have more properties than its declared class, since a path finds those too. */
final class Subclasses {
    private static final String SUFFIX = ".class";

    private Subclasses() {}

    /**
     * It can only rule them out for a final class, and for one that is being developed: such a class lies in a folder, and
     * so would a class that extends it.
     */
    static boolean mayExist(Class<?> type) {
        if (type.getName().startsWith("java.") || type.isInterface() || type.isPrimitive() || type.isArray()) {
            return true;
        } else if (Modifier.isFinal(type.getModifiers())) {
            return false;
        }
        List<Path> folders = Arrays.stream(
                        System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of)
                .filter(Files::isDirectory)
                .toList();
        String file = type.getName().replace('.', '/') + SUFFIX;
        return Modifier.isAbstract(type.getModifiers())
                || folders.stream().noneMatch(folder -> Files.exists(folder.resolve(file)))
                || folders.stream().anyMatch(folder -> mayHold(folder, type));
    }

    private static boolean mayHold(Path folder, Class<?> type) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> folder.relativize(file).toString())
                    .filter(name -> name.endsWith(SUFFIX))
                    .map(name ->
                            name.substring(0, name.length() - SUFFIX.length()).replace(File.separatorChar, '.'))
                    .anyMatch(name -> isSubclass(name, type));
        } catch (IOException | UncheckedIOException e) {
            return true;
        }
    }

    private static boolean isSubclass(String name, Class<?> type) {
        try {
            Class<?> other = Class.forName(name, false, type.getClassLoader());
            return other != type && type.isAssignableFrom(other);
        } catch (ClassNotFoundException | LinkageError cannotHaveObjects) {
            return false;
        }
    }
}
