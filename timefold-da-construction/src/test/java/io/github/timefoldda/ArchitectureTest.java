package io.github.timefoldda;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.Architectures;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final String ROOT = "io.github.timefoldda";
    private static final String FRAMEWORK = ROOT + ".internal.framework";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    @Test
    void packagesDependOneWay() {
        Architectures.layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("api")
                .definedBy(ROOT)
                .layer("framework")
                .definedBy(FRAMEWORK)
                .layer("paper api")
                .definedBy(ROOT + ".scheduling..", ROOT + ".analysis..")
                .layer("timefold")
                .definedBy(ROOT + ".internal.timefold")
                .layer("binding")
                .definedBy(ROOT + ".internal.binding")
                .layer("score")
                .definedBy(ROOT + ".internal.score..")
                .layer("model")
                .definedBy(ROOT + ".internal.model")
                .layer("routing")
                .definedBy(ROOT + ".internal.routing..")
                .layer("annealing")
                .definedBy(ROOT + ".internal.annealing..")
                .layer("data")
                .definedBy(ROOT + ".internal.problem", ROOT + ".internal.geometry")
                .whereLayer("framework")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("api")
                .mayOnlyBeAccessedByLayers("framework")
                .whereLayer("paper api")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("timefold")
                .mayOnlyBeAccessedByLayers("framework", "api")
                .whereLayer("binding")
                .mayOnlyBeAccessedByLayers("framework", "api", "timefold", "score")
                .whereLayer("score")
                .mayOnlyBeAccessedByLayers("timefold")
                .whereLayer("model")
                .mayOnlyBeAccessedByLayers("api", "timefold", "binding", "score")
                .whereLayer("routing")
                .mayOnlyBeAccessedByLayers("api", "timefold", "score")
                .whereLayer("annealing")
                .mayOnlyBeAccessedByLayers("routing", "paper api")
                .check(CLASSES);
    }

    @Test
    void onlyTheApiAndItsBridgeKnowTimefold() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackages(ROOT, ROOT + ".internal.timefold", FRAMEWORK)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("ai.timefold..")
                .check(CLASSES);
    }

    @Test
    void thereIsNoOtherRuntimeDependency() {
        ArchRuleDefinition.classes()
                .that()
                .haveNameNotMatching(FRAMEWORK + "\\.(Spring|Quarkus)Setup.*")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        ROOT + "..",
                        "java..",
                        "org.slf4j..",
                        "org.jspecify..",
                        "ai.timefold.solver.core.api..",
                        "ai.timefold.solver.core.config..",
                        // Custom moves have no place in Timefold's API.
                        "ai.timefold.solver.core.impl.heuristic..",
                        "ai.timefold.solver.core.impl.score.director",
                        // Nor has a phase's view of its solver, without which it still works.
                        "ai.timefold.solver.core.impl.phase..",
                        "ai.timefold.solver.core.impl.solver..",
                        "ai.timefold.solver.core.impl.constructionheuristic",
                        "ai.timefold.solver.core.preview.api..")
                .check(CLASSES);
    }

    @Test
    void noPublicSignatureShowsAnInternalType() {
        Stream<JavaClass> shown = CLASSES.stream()
                .filter(type -> !isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream());

        assertThat(shown).isNotEmpty().noneMatch(ArchitectureTest::isInternal);
    }

    @Test
    void theNativeImageMetadataNamesWhatExists() throws Exception {
        String json = Files.readString(Path.of(
                "src/main/resources/META-INF/native-image", ROOT, "timefold-da-construction/reflect-config.json"));
        Matcher names = Pattern.compile("\"name\": \"([\\w.]+)\"").matcher(json);
        List<Class<?>> types = new ArrayList<>();
        while (names.find()) {
            if (names.group(1).contains(".")) {
                types.add(Class.forName(names.group(1), false, getClass().getClassLoader()));
            } else {
                assertThat(types.get(types.size() - 1).getMethods())
                        .extracting(Method::getName)
                        .contains(names.group(1));
            }
        }

        assertThat(types).extracting(Class::getSimpleName).contains("DaPhase", "DaPhaseV2", "PhaseProperties");
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().startsWith(ROOT + ".internal");
    }
}
