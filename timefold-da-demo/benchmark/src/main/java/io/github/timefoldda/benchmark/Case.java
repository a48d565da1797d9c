package io.github.timefoldda.benchmark;

import io.github.timefoldda.demo.input.InstanceFile;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.run.BestKnown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** An instance and the cost of its best-known plan. */
record Case(Instance instance, double bestKnown) {

    /** The {@code .vrp} files of a folder, or the one file, smallest first. */
    static List<Case> readAll(Path path) throws IOException {
        try (Stream<Path> files = Files.isDirectory(path) ? Files.list(path) : Stream.of(path)) {
            List<Case> cases = files.filter(file -> file.toString().endsWith(".vrp"))
                    .sorted()
                    .map(Case::read)
                    .sorted(Comparator.comparingInt(
                            each -> each.instance.customers().size()))
                    .toList();
            if (cases.isEmpty()) {
                throw new IllegalArgumentException(
                        "The path (" + path + ") holds no .vrp file.\nMaybe name the folder that has the instances.");
            }
            return cases;
        }
    }

    private static Case read(Path file) {
        Instance instance = InstanceFile.read(file).instance();
        return new Case(
                instance,
                BestKnown.cost(file, instance)
                        .orElseThrow(() -> new IllegalArgumentException("The instance (" + file
                                + ") has no best-known plan.\nMaybe put its .sol file beside it.")));
    }
}
