package io.github.timefoldda.demo.cli;

import io.github.timefoldda.demo.input.InputException;
import io.github.timefoldda.demo.input.Limits;
import io.github.timefoldda.demo.instance.City;
import io.github.timefoldda.demo.instance.Instance;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the city that stands in for a file. */
final class CityOptions {

    @Option(
            names = "--visits",
            paramLabel = "N",
            description = "The size of the generated city. Default: " + City.DEFAULT_VISITS + ".")
    @Nullable
    Integer visits;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Which city to generate. Default: " + City.DEFAULT_SEED + ".")
    @Nullable
    Long seed;

    Instance generate() {
        int count = Objects.requireNonNullElse(visits, City.DEFAULT_VISITS);
        if (count < 0 || count > Limits.VISITS) {
            throw new InputException("--visits is " + count + ", but must be from 0 to " + Limits.VISITS + ".");
        }
        return City.generate(count, Objects.requireNonNullElse(seed, City.DEFAULT_SEED));
    }

    void requireUnused() {
        if (visits != null || seed != null) {
            throw new InputException("--visits and --seed describe the generated city. Maybe leave out the file.");
        }
    }
}
