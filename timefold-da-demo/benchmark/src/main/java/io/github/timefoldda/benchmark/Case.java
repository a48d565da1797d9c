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
record Case(Path file, Instance instance, double bestKnown) {

    /** The instance files of a folder, or the one file, smallest first. */
    static List<Case> readAll(Path path) throws IOException {
        try (Stream<Path> files = Files.isDirectory(path) ? Files.list(path) : Stream.of(path)) {
            List<Case> cases = files.filter(file -> file.toString().matches(".*\\.(vrp|vrpspd|txt)"))
                    .sorted()
                    .map(Case::read)
                    .sorted(Comparator.comparingInt(
                            each -> each.instance.customers().size()))
                    .toList();
            if (cases.isEmpty()) {
                throw new IllegalArgumentException("The path (" + path
                        + ") holds no .vrp, .vrpspd or .txt file.\nMaybe name the folder that has the instances.");
            }
            return cases;
        }
    }

    private static Case read(Path file) {
        Instance instance = InstanceFile.read(file).instance();
        return new Case(
                file,
                instance,
                BestKnown.cost(file, instance)
                        .orElseThrow(() -> new IllegalArgumentException("The instance (" + file
                                + ") has no best-known plan.\nMaybe put its .sol file beside it.")));
    }

    /** In percent. */
    double gap(double cost) {
        return 100 * (cost / bestKnown - 1);
    }
}
