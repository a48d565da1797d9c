package io.github.timefoldda.demo.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.timefoldda.demo.Samples;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceFileTest {

    @ParameterizedTest
    @ValueSource(strings = {"orders.vrp", "solomon.txt", "pairs.txt", "day.json"})
    void everyWayToSaveAFileGivesTheSameInstance(String sample) {
        String clean = Samples.text(sample);
        Map<String, byte[]> variants = new LinkedHashMap<>();
        for (String charset : new String[] {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
            variants.put(charset, clean.getBytes(Charset.forName(charset)));
            variants.put(charset + " with a mark", ("\uFEFF" + clean).getBytes(Charset.forName(charset)));
        }
        variants.put("a code page", clean.getBytes(Charset.forName("windows-1252")));
        variants.put("CRLF", clean.replace("\n", "\r\n").getBytes(UTF_8));
        variants.put("CR", clean.replace("\n", "\r").getBytes(UTF_8));
        variants.put("tabs", clean.replaceAll("(?<=[0-9:,]) +", "\t").getBytes(UTF_8));
        variants.put("blank lines", ("\n" + clean.replace("\n", " \n\t\n  ")).getBytes(UTF_8));
        variants.put("no EOF", clean.replace("EOF", "").strip().getBytes(UTF_8));

        variants.forEach((name, bytes) -> assertThat(
                        InstanceFile.parse("in", bytes, null).instance())
                .as(name)
                .usingRecursiveComparison()
                .isEqualTo(Samples.parse(clean)));
    }

    /** Turkish has its own upper and lower case of i, and a decimal comma. */
    @ParameterizedTest
    @ValueSource(strings = {"orders.vrp", "solomon.txt", "day.json"})
    void letterCaseAndLocaleDoNotMatter(String sample) {
        String clean = Samples.text(sample);
        Instance expected = Samples.parse(clean);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            for (String text : new String[] {clean.toLowerCase(Locale.ROOT), clean.toUpperCase(Locale.ROOT)}) {
                assertThat(Samples.parse(text))
                        .usingRecursiveComparison()
                        .withEqualsForType(String::equalsIgnoreCase, String.class)
                        .isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aStrayByteIsNotedAndLeavesOtherNamesAlone() {
        byte[] bytes = Samples.edited("day.json", "Canteen", "Caf~").getBytes(UTF_8);
        bytes[new String(bytes, ISO_8859_1).indexOf('~')] = (byte) 0xE9;
        InstanceFile file = InstanceFile.parse("in", bytes, null);

        assertThat(file.instance().customers()).extracting(Customer::name).contains("Crêperie", "Café");
        assertThat(file.notes()).singleElement().asString().contains("Windows-1252");
    }

    @Test
    void refusesWhatIsNoInstance() {
        assertThatThrownBy(() -> Samples.parse(" \n")).hasMessage("in:1: the file is empty.");
        assertThatThrownBy(() -> Samples.parse("id,x,y\n1,2,3")).hasMessageStartingWith("in:1: this is neither");
        assertThatThrownBy(() -> Samples.parse("PK\3\4\0 and more of an archive"))
                .hasMessageContaining("not a text file");
        assertThatThrownBy(() -> Samples.parse("name,lat,lon\nA\0,1,2")).hasMessageStartingWith("in:2: there is a NUL");
        assertThatThrownBy(() -> Samples.parse("{\"a\":".repeat(5_000))).hasMessageContaining("invalid JSON");
    }

    @Test
    void refusesAFileBeyondTheLimits(@TempDir Path folder) throws IOException {
        Path huge = folder.resolve("huge.vrp");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.writeBytes("NAME : huge\n".repeat(10_000));
            sparse.setLength(Limits.FILE_BYTES + 1L);
        }

        assertThatThrownBy(() -> InstanceFile.read(huge)).hasMessageEndingWith("larger than the limit of 256 MiB.");
        assertThatThrownBy(() -> Samples.parse("\n".repeat(Limits.LINES + 1)))
                .hasMessageContaining("more lines than the limit");
    }
}
