package io.github.timefoldda.demo.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;

/** The {@code best-known.csv} of a folder: one row per instance, with its file's name and its cost. */
public final class CostTable {

    private static final String FILE_NAME = "best-known.csv";

    private CostTable() {}

    /** Empty if there is no table beside the file, or no row for it. Throws {@link InputException} for a bad row. */
    public static OptionalDouble costOf(Path instanceFile) {
        Path table = instanceFile.resolveSibling(FILE_NAME);
        if (!Files.isRegularFile(table)) {
            return OptionalDouble.empty();
        }
        String name = String.valueOf(instanceFile.getFileName());
        Source source = Source.read(table);
        try {
            for (CsvRecord row : Sheet.reader(source.text(), ',')) {
                if (row.getFieldCount() > 1
                        && Source.stemOf(name).equals(row.getField(0).strip())) {
                    Row cost = new Line(source, (int) row.getStartingLineNumber(), row.getField(1)).toRow();
                    return cost.size() == 0 ? OptionalDouble.empty() : OptionalDouble.of(cost.amount(0, "the cost"));
                }
            }
        } catch (CsvParseException e) {
            throw source.error(1, "this is not valid CSV.");
        }
        return OptionalDouble.empty();
    }
}
