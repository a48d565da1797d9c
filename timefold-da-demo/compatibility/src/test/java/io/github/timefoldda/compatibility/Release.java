package io.github.timefoldda.compatibility;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder of {@code releases}: what one version promised, and what it wrote for the files in {@code inputs}. */
record Release(String version) {

    private static final Path RELEASES = Path.of("releases");
    private static final Path INPUTS = Path.of("inputs");

    /** What the release wrote for one input. */
    record Stored(Path input, Path folder) {

        Path plan() {
            return folder.resolve(Demo.isQuickstart(input) ? "plan.json" : "plan.sol");
        }

        Path resultOf(String command) {
            return folder.resolve(command + ".json");
        }

        @Override
        public String toString() {
            return folder.toString();
        }
    }

    static List<Release> all() {
        return list(RELEASES).stream()
                .filter(Files::isDirectory)
                .map(folder -> new Release(folder.getFileName().toString()))
                .toList();
    }

    /** The promises of the code as it is now. */
    static List<String> currentSurface() {
        return Stream.concat(JavaSurface.ofPlugIn().stream(), CommandSurface.ofDemo().stream())
                .distinct()
                .sorted()
                .toList();
    }

    List<String> surface() throws IOException {
        return Files.readAllLines(folder().resolve("surface.txt"));
    }

    List<Stored> stored() {
        return list(folder()).stream()
                .filter(Files::isDirectory)
                .map(folder -> new Stored(INPUTS.resolve(folder.getFileName()), folder))
                .toList();
    }

    /** These are written by hand, from the release's docs. */
    List<Path> solverConfigs() {
        return list(folder()).stream()
                .filter(file -> file.toString().endsWith(".xml"))
                .toList();
    }

    /** Records the code as it is now under this version. */
    void write() throws IOException {
        Files.createDirectories(folder());
        Files.writeString(folder().resolve("surface.txt"), String.join("\n", currentSurface()) + "\n");
        for (Path input : list(INPUTS)) {
            if (!input.toString().endsWith(".sol")) {
                Stored stored = new Stored(input, Files.createDirectories(folder().resolve(input.getFileName())));
                Files.deleteIfExists(stored.plan());
                Files.writeString(stored.resultOf("solve"), Demo.solve(input, stored.plan()));
                Files.writeString(stored.resultOf("evaluate"), Demo.evaluate(input, stored.plan()));
                Files.writeString(stored.resultOf("compare"), Demo.compare(input));
            }
        }
    }

    private Path folder() {
        return RELEASES.resolve(version);
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
