package io.github.timefoldda.demo.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file whole or not at all. */
public final class AtomicFile {

    /** A file that could not be written. Its message is one line, for the user. */
    public static final class WriteException extends RuntimeException {

        private static final long serialVersionUID = 1;

        WriteException(Path file, String cause) {
            super(file + ": cannot be written: " + cause + ".");
        }
    }

    private AtomicFile() {}

    /** Finds what would stop {@link #write}, so that a command can fail before it works and not after. */
    public static void requireWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new WriteException(file, "it is a folder");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new WriteException(file, "it is read-only");
        }
        Path folder = file.toAbsolutePath().getParent();
        while (folder != null && !Files.exists(folder)) {
            folder = folder.getParent();
        }
        if (folder == null || !Files.isDirectory(folder)) {
            throw new WriteException(file, folder + " is not a folder");
        }
        if (!isStream(file) && !Files.isWritable(folder)) {
            throw new WriteException(file, "no permission to write in " + folder);
        }
    }

    /** Writes UTF-8, and makes missing folders. An existing file keeps its permissions, and a link stays a link. */
    public static void write(Path file, String text) {
        requireWritable(file);
        try {
            if (isStream(file)) {
                Files.write(file, text.getBytes(UTF_8), StandardOpenOption.APPEND);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), text.getBytes(UTF_8));
            }
        } catch (AccessDeniedException e) {
            throw new WriteException(file, "permission denied");
        } catch (IOException e) {
            throw new WriteException(file, String.valueOf(e.getMessage()));
        }
    }

    public static void copy(Path file, Path copy) {
        try {
            replace(copy.toAbsolutePath(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new WriteException(copy, String.valueOf(e.getMessage()));
        }
    }

    /** A pipe or a device must be written to, never replaced. */
    private static boolean isStream(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static void replace(Path file, byte[] content) throws IOException {
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
        Path folder = draft.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
                for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
                    channel.write(rest);
                }
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
