package io.github.timefoldda.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds docs/demo.md and docs/spreadsheets.md to what the program does. */
class DemoPageTest {

    private static final String MODULE = "timefold-da-demo/";
    private static final String JAVA = "java -jar " + MODULE + "target/timefold-da-demo.jar ";

    private static String page;

    @BeforeAll
    static void readPage() throws IOException {
        page = Files.readString(Path.of("../docs/spreadsheets.md")) + Files.readString(Path.of("../docs/demo.md"));
    }

    @Test
    void itsCommandsRun(@TempDir Path folder) {
        List<String> commands = page.replace(" \\\n    ", " ")
                .lines()
                .filter(line -> line.startsWith(JAVA))
                .toList();

        assertThat(commands).isNotEmpty().allSatisfy(command -> {
            // Construction alone keeps the test short, and its outcome free of the machine's speed.
            String brief = command.contains(" compare ") ? command + " --seconds 0" : command;
            Invocation call = Invocation.of(Arrays.stream(
                            brief.substring(JAVA.length()).split(" ", -1))
                    .map(word -> word.matches("\\w+\\.[a-z]+") ? folder.resolve(word) : word.replace(MODULE, ""))
                    .toArray());
            assertThat(call).extracting(Invocation::exitCode, Invocation::err).containsExactly(0, "");
        });
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("report.html", "stops.csv", "plan.sol", "solved.json");
    }

    @Test
    void itListsEveryOptionAndNoOther() {
        String help = Invocation.of("solve", "--help").out()
                + Invocation.of("compare", "--help").out();

        assertThat(matches("--[a-z][a-z-]+", page)).hasSameElementsAs(matches("--[a-z][a-z-]+", help));
    }

    @Test
    void itListsEveryJsonFieldAndNoOther() {
        List<String> fields = new ArrayList<>();
        Invocation.of("solve", "--visits", 5, "--seconds", 0, "--json")
                .json()
                .get(0)
                .fieldNames()
                .forEachRemaining(fields::add);
        String firstColumn = String.join("", matches("(?m)^\\|[^|]+", page.substring(page.indexOf("## JSON results"))));

        assertThat(matches("(?<=`)\\w+(?=`)", firstColumn)).containsExactlyInAnyOrderElementsOf(fields);
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
