package io.github.timefoldda.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class PaperCommandTest {

    @TempDir
    Path folder;

    @Test
    void printsAndWritesTheDocumentedTablesAndDrawsFourFigures() throws Exception {
        Path out = folder.resolve("new");

        Invocation call = Invocation.of("paper", "--out", out, "--seeds", 1);

        assertThat(call.exitCode()).isZero();
        String results = Files.readString(out.resolve("results.md"));
        assertThat(call.out().lines()).containsSequence(results.lines().toList());
        assertThat(outline(Files.readString(Path.of("../docs/paper.md"))))
                .endsWith(outline(results).toArray(String[]::new));
        for (int number = 1; number <= 4; number++) {
            Document figure = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(out.resolve("figure-" + number + ".svg").toFile());
            assertThat(figure.getElementsByTagName("title").item(0).getTextContent())
                    .startsWith("Figure " + number);
            assertThat(figure.getElementsByTagName("polyline").getLength()).isGreaterThan(20);
        }
    }

    @Test
    void refusesBadArgumentsBeforeItWorks() throws Exception {
        Invocation noSeeds = Invocation.of("paper", "--out", folder, "--seeds", 0);
        Invocation ontoAFile = Invocation.of("paper", "--out", Files.createFile(folder.resolve("file")));

        assertThat(noSeeds.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(noSeeds.err()).contains("--seeds 0");
        assertThat(ontoAFile.exitCode()).isEqualTo(ExitCode.CANNOT_WRITE);
        assertThat(noSeeds.out() + ontoAFile.out()).isEmpty();
    }

    /** The headings and the first column of the tables, which no seed changes. */
    private static List<String> outline(String markdown) {
        return markdown.lines()
                .filter(line -> line.startsWith("## ") || line.startsWith("| "))
                .map(line -> line.replaceAll(" \\|.*", "").strip())
                .toList();
    }
}
