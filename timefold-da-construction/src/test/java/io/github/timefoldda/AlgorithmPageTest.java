package io.github.timefoldda;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java blocks of docs/algorithm.md, and compares what they print with the text block after each. */
class AlgorithmPageTest {

    @Test
    void theExamplesPrintWhatThePageShows(@TempDir Path folder) throws IOException, InterruptedException {
        String page = Files.readString(Path.of("../docs/algorithm.md"));
        List<MatchResult> examples = Pattern.compile("```java\\R(.*?)```\\s+```text\\R(.*?)```", Pattern.DOTALL)
                .matcher(page)
                .results()
                .toList();
        assertThat(examples).isNotEmpty().hasSize(page.split("```java", -1).length - 1);
        Path source = Files.writeString(folder.resolve("Examples.java"), """
                import io.github.timefoldda.analysis.*;
                import io.github.timefoldda.scheduling.*;
                import java.util.*;
                class Examples { public static void main(String[] args) { %s } }
                """.formatted(
                examples.stream().map(example -> "{" + example.group(1) + "}").collect(Collectors.joining())));

        // Without Timefold on the class path, which these two packages do not need.
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-cp", "target/classes", source.toString())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor())
                .as(Files.readString(folder.resolve("errors")))
                .isZero();
        assertThat(printed.lines())
                .isEqualTo(examples.stream()
                        .flatMap(example -> example.group(2).lines())
                        .toList());
    }
}
