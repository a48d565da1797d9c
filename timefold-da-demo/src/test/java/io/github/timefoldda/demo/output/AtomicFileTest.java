package io.github.timefoldda.demo.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {

    @TempDir
    Path folder;

    @Test
    void makesMissingFoldersAndLeavesNoDraft() {
        Path file = folder.resolve("new/plan.sol");
        AtomicFile.write(file, "é");

        assertThat(file).hasBinaryContent(new byte[] {(byte) 0xC3, (byte) 0xA9});
        assertThat(file.getParent().toFile().list()).containsExactly("plan.sol");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacesTheTargetOfALinkWholeAndKeepsItsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.sol"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);

        try (InputStream earlierReader = Files.newInputStream(file)) {
            AtomicFile.write(link, "new");
            assertThat(earlierReader).hasContent("old");
        }
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void saysWhyItCannotWrite() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "kept");

        assertThatThrownBy(() -> AtomicFile.write(folder, "")).hasMessageEndingWith("it is a folder.");
        assertThatThrownBy(() -> AtomicFile.write(file.resolve("below"), "")).hasMessageEndingWith("is not a folder.");
        assertThat(file).hasContent("kept");
    }
}
