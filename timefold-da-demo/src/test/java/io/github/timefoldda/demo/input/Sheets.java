package io.github.timefoldda.demo.input;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Spreadsheets from text, in which a slash stands for a line break. */
final class Sheets {

    static final FleetOptions TWO_VANS = new FleetOptions(2, "100", "45.76,4.83", null, null, null);

    private Sheets() {}

    static InstanceFile read(String text) {
        return read(text, TWO_VANS);
    }

    static InstanceFile read(String text, FleetOptions fleet) {
        return read(text.replace('/', '\n').getBytes(UTF_8), fleet);
    }

    static InstanceFile read(byte[] bytes, FleetOptions fleet) {
        return InstanceFile.parse(new Source("in.csv", bytes), new ReadRequest(null, null, fleet));
    }
}
