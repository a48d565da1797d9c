package io.github.timefoldda.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The guards notice a break, and let an addition pass. */
class GuardsTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | class A { public void a() {} }             | class A { void a() {} }
            false | class A { public int a() { return 0; } }   | class A { public long a() { return 0; } }
            false | class A { public java.util.Set<Long> a; }  | class A { public java.util.Set<Byte> a; }
            false | class A { public static void a() {} }      | class A { public void a() {} }
            false | class A { public void a() {} }             | class A { public void a() throws Exception {} }
            false | class A {}                                 | final class A {}
            false | class A implements Cloneable {}            | class A {}
            false | class A<T> {}                              | class A<T extends Number> {}
            false | enum A { B, C }                            | enum A { B }
            false | record A(int a) {}                         | record A(int a, int b) {}
            false | interface A { void a(); }                  | interface A { void a(); void b(); }
            true  | interface A { void a(); }                  | interface A { void a(); default void b() {} }
            true  | enum A { B }                               | enum A { B, C }
            true  | final class A { private void a() {} }      | class A { public void b() {} }
            """)
    void java(boolean kept, String before, String after) throws IOException {
        assertThat(compile(after).containsAll(compile(before))).isEqualTo(kept);
    }

    @Test
    void commands() {
        List<String> before = command(OptionSpec.builder("--seconds").type(double.class));

        assertThat(before).containsAll(command(OptionSpec.builder("--seconds").type(int.class)));
        assertThat(List.of(
                        OptionSpec.builder("--time").type(double.class),
                        OptionSpec.builder("--seconds").type(int.class),
                        OptionSpec.builder("--seconds").type(boolean.class),
                        OptionSpec.builder("--seconds").type(double.class).required(true)))
                .noneMatch(after -> command(after).containsAll(before));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | {"late": 1}            | {"tardy": 1}
            false | {"late": 1}            | {"late": 1.5}
            false | {"late": 1}            | {"late": "1"}
            false | {"late": 1}            | {"late": null}
            false | {"gapPercent": null}   | {}
            false | [{"a": {"b": true}}]   | [{"a": {}, "b": true}]
            true  | {"cost": 1}            | {"cost": 1.5, "unit": "km"}
            true  | {"gapPercent": null}   | {"gapPercent": 2}
            """)
    void json(boolean kept, String before, String after) throws IOException {
        List<String> promised = JsonShape.of(Demo.JSON.readTree(before));

        assertThat(JsonShape.of(Demo.JSON.readTree(after)).containsAll(promised))
                .isEqualTo(kept);
    }

    private List<String> compile(String declaration) throws IOException {
        Path source = Files.writeString(folder.resolve("A.java"), "public " + declaration);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", folder.toString(), source.toString()))
                .isZero();
        return JavaSurface.of(new ClassFileImporter().importPath(folder).get("A"));
    }

    private static List<String> command(OptionSpec.Builder option) {
        return CommandSurface.of(CommandSpec.create().addOption(option.build()));
    }
}
