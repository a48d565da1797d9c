package io.github.timefoldda;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.fixture.Day;
import io.github.timefoldda.fixture.Log;
import io.github.timefoldda.fixture.Solvers;
import io.github.timefoldda.fixture.Van;
import io.github.timefoldda.fixture.quickstart.VehicleRoutePlan;
import io.github.timefoldda.internal.binding.PropertyBinder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs the Java and XML blocks of the README and of the pages about the plug-in. */
class DocumentationTest {

    private static final List<String> PAGES =
            List.of("README.md", "docs/integration.md", "docs/settings.md", "docs/examples.md");

    private static final String HEADER = """
            package org.acme;
            import ai.timefold.solver.core.config.constructionheuristic.*;
            import ai.timefold.solver.core.config.localsearch.*;
            import ai.timefold.solver.core.config.phase.custom.*;
            import ai.timefold.solver.core.config.solver.*;
            import io.github.timefoldda.*;
            import io.github.timefoldda.fixture.quickstart.*;
            import java.time.*;
            import java.time.temporal.*;
            import java.util.*;
            """;

    private static final int VISIT_COUNT = 12;

    @AutoClose
    private static URLClassLoader compiled;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
        for (Named<String> block : blocks("java")) {
            String code = block.getPayload();
            String source = isClass(code)
                    ? code
                    : "public class " + className(code)
                            + " { public static void run(VehicleRoutePlan plan, SolverConfig config) {\n" + code + "}}";
            arguments.add(Files.writeString(folder.resolve(className(code) + ".java"), HEADER + source)
                    .toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        compiled = new URLClassLoader(new URL[] {folder.toUri().toURL()}, DocumentationTest.class.getClassLoader());
    }

    static Stream<Named<String>> statements() throws IOException {
        return blocks("java").stream().filter(block -> !isClass(block.getPayload()));
    }

    @ParameterizedTest
    @MethodSource("statements")
    void theJavaPlacesEveryVisit(String code) throws Exception {
        VehicleRoutePlan plan = VehicleRoutePlan.generate(VISIT_COUNT);
        SolverConfig config = VehicleRoutePlan.configure(new SolverConfig());
        try (Log log = new Log()) {
            compiled.loadClass("org.acme." + className(code))
                    .getMethod("run", VehicleRoutePlan.class, SolverConfig.class)
                    .invoke(null, plan, config);
            if (config.getPhaseConfigList() != null) {
                solve(config, plan);
            }

            assertAllPlaced(log);
        }
    }

    static List<Named<String>> xml() throws IOException {
        return blocks("xml");
    }

    @ParameterizedTest
    @MethodSource("xml")
    void theXmlWorks(String xml) throws IOException {
        if (xml.startsWith("<dependency>")) {
            assertThat(read("timefold-da-construction/pom.xml"))
                    .contains(xml.lines()
                            .map(String::strip)
                            .filter(line -> line.contains("</") && !line.startsWith("</"))
                            .toList());
        } else if (xml.startsWith("<solverBenchmark>")) {
            // That project runs it.
            assertThat(read("timefold-da-construction/src/it/benchmarker/src/main/resources/benchmarkConfig.xml"))
                    .containsIgnoringWhitespaces(xml);
        } else {
            solveWithAVisitLeftOver(xml);
        }
    }

    /** With Timefold's namespace, under which the schema is checked. One visit is too large for any vehicle. */
    private static void solveWithAVisitLeftOver(String xml) {
        SolverConfig config = SolverConfig.createFromXmlReader(
                new StringReader("<solver xmlns='https://timefold.ai/xsd/solver'>" + xml + "</solver>"));
        List<?> assigned;
        try (Log log = new Log()) {
            if (xml.contains("name=\"location\"")) {
                Day<?> day = Day.fill(
                        xml.contains("queuedEntityPlacer") ? new Day.Crewed() : new Day.Strict(), 1, VISIT_COUNT, 3, 5);
                day.jobs().get(0).weight = 99;
                Day<?> solved = solve(Solvers.config(day).withPhaseList(config.getPhaseConfigList()), day);
                assertThat(solved.vans()).noneMatch(van -> van instanceof Van.Crewed crewed && crewed.driver == null);
                assigned = solved.assigned();
            } else {
                VehicleRoutePlan plan = VehicleRoutePlan.generate(VISIT_COUNT);
                plan.getVisits().get(0).setDemand(99);
                assigned = solve(VehicleRoutePlan.configure(config), plan).assigned();
            }
            assertThat(log.lines())
                    .anyMatch(line -> line.contains("visits placed (" + VISIT_COUNT + "), unplaced (0)"));
        }
        assertThat(assigned).hasSize(VISIT_COUNT);
    }

    @ParameterizedTest
    @CsvSource({"README.md, <kOptListMoveSelector/>, false", "docs/integration.md, <queuedEntityPlacer/>, true"})
    void theXmlHasTheLocalSearchThatTheSetupGives(String page, String mark, boolean hasBasicVariables)
            throws IOException {
        String xml = blocks("xml").stream()
                .filter(block ->
                        block.getName().startsWith(page) && block.getPayload().contains(mark))
                .findFirst()
                .orElseThrow()
                .getPayload();
        Day<?> day = Day.fill(hasBasicVariables ? new Day.Crewed() : new Day.Strict(), 1, 1, 1, 1);

        var documented = SolverConfig.createFromXmlReader(new StringReader("<solver>" + xml + "</solver>"))
                .getPhaseConfigList();
        var given = DaSetup.recommended().applyTo(Solvers.config(day)).getPhaseConfigList();

        assertThat(documented).zipSatisfy(given, (one, other) -> assertThat(one).hasSameClassAs(other));
        assertThat(documented.get(2)).usingRecursiveComparison().isEqualTo(given.get(2));
    }

    @Test
    void everyPropertyAndReasonIsDocumented() throws IOException {
        List<String> properties = Arrays.stream(PhaseProperties.class.getMethods())
                .map(Method::getName)
                .filter(name -> name.startsWith("set"))
                .map(name -> Character.toLowerCase(name.charAt(3)) + name.substring(4))
                .toList();

        assertThat(properties).containsAll(DaSettings.names()).containsAll(PropertyBinder.NAMES);
        assertThat(read("docs/settings.md"))
                .contains(properties.stream().map(name -> "`" + name + "`").toList());
        assertThat(read("docs/integration.md"))
                .contains(Arrays.stream(UnplacedReason.values()).map(Enum::name).toList());
    }

    /** The thread's class loader stands in for an application's, which holds the adapter. */
    private static <Solution_> Solution_ solve(SolverConfig config, Solution_ problem) {
        Thread thread = Thread.currentThread();
        ClassLoader original = thread.getContextClassLoader();
        thread.setContextClassLoader(compiled);
        try {
            config.getPhaseConfigList().stream()
                    .filter(LocalSearchPhaseConfig.class::isInstance)
                    .forEach(phase -> phase.setTerminationConfig(new TerminationConfig().withMoveCountLimit(1000L)));
            return Solvers.solve(config, problem);
        } finally {
            thread.setContextClassLoader(original);
        }
    }

    private static void assertAllPlaced(Log log) {
        assertThat(log.lines())
                .noneMatch(line -> line.contains("Maybe"))
                .anyMatch(line -> line.contains("visits placed (" + VISIT_COUNT + "), unplaced (0)"));
    }

    private static boolean isClass(String code) {
        return code.startsWith("public class ");
    }

    private static String className(String code) {
        return isClass(code) ? code.split(" ", 4)[2] : "Block" + Integer.toHexString(code.hashCode());
    }

    private static List<Named<String>> blocks(String language) throws IOException {
        List<Named<String>> blocks = new ArrayList<>();
        for (String page : PAGES) {
            String text = read(page);
            Matcher block = Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                    .matcher(text);
            while (block.find()) {
                blocks.add(Named.of(
                        page + ":" + text.substring(0, block.start(1)).lines().count(), block.group(1)));
            }
        }
        return blocks;
    }

    private static String read(String file) throws IOException {
        return Files.readString(Path.of("..", file));
    }
}
