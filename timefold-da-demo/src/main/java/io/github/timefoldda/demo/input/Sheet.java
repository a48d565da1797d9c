package io.github.timefoldda.demo.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table as a spreadsheet saves it. */
final class Sheet {

    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    /** How far down, in lines and in characters, a header is looked for. */
    private static final int MOST_TITLE_LINES = 50;

    private static final int HEAD_CHARACTERS = 32 << 10;

    /** A number with so many decimals that it is a time which lost its format. */
    private static final Pattern LONG_FRACTION = Pattern.compile("0?[.,]\\d{5,}+");

    private static final Pattern FRACTION = Pattern.compile("0?[.,]\\d++|[01]");
    private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand |sub)?(?:totals?|sum):?");
    private static final Heading NO_COLUMN = Heading.of(0, "");

    /** A row that is not empty. Those of a sheet have clean cells. */
    record SheetRow(int line, List<String> cells) {}

    private final Source source;
    private final char separator;
    private final int headerLine;
    private final List<Heading> headings;
    private final List<SheetRow> rows = new ArrayList<>();
    private final ColumnChoices choices;
    private final Columns columns = new Columns(this);
    private final DecimalMark decimals;

    private Sheet(
            Source source, char separator, int offset, int headerLine, List<Heading> headings, ColumnChoices choices) {
        this.source = source;
        this.separator = separator;
        this.headerLine = headerLine;
        this.headings = headings;
        this.choices = choices;
        decimals = new DecimalMark(separator);
        choices.check(this);
        readRows(offset);
        refuseLongRows();
    }

    /** From the first line that the test takes for a header, with the separator that makes it one. Null without any. */
    static @Nullable Sheet find(Source source, ColumnChoices choices, Predicate<List<Heading>> isHeader) {
        String head = head(source);
        Matcher lineEnd = Pattern.compile("\r\n?|\n").matcher(head);
        int offset = 0;
        for (int line = 1; line <= MOST_TITLE_LINES; line++) {
            char best = 0;
            List<Heading> widest = List.of();
            for (char separator : SEPARATORS) {
                List<Heading> headings = choices.applyTo(firstRow(head.substring(offset), separator));
                if (headings.size() > widest.size() && isHeader.test(headings)) {
                    best = separator;
                    widest = headings;
                }
            }
            if (!widest.isEmpty()) {
                if (head.substring(0, offset)
                        .replaceFirst("(?i)sep=", "")
                        .chars()
                        .anyMatch(Character::isLetterOrDigit)) {
                    source.note("the header is on line " + line + ", and what stands above it is not read.");
                }
                return new Sheet(source, best, offset, line, widest, choices);
            }
            if (!lineEnd.find()) {
                break;
            }
            offset = lineEnd.end();
        }
        return null;
    }

    static String head(Source source) {
        return source.text().substring(0, Math.min(source.text().length(), HEAD_CHARACTERS));
    }

    static CsvReader<CsvRecord> reader(String text, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text);
    }

    private static List<Heading> firstRow(String text, char separator) {
        try {
            List<String> cells = reader(text, separator).stream()
                    .findFirst()
                    .map(CsvRecord::getFields)
                    .orElse(List.of());
            return IntStream.range(0, cells.size())
                    .mapToObj(index -> Heading.of(index, cells.get(index)))
                    .toList();
        } catch (CsvParseException e) {
            return List.of();
        }
    }

    private void readRows(int offset) {
        int line = headerLine;
        try {
            for (CsvRecord record : reader(source.text().substring(offset), separator)) {
                line = headerLine - 1 + (int) record.getStartingLineNumber();
                if (line > headerLine
                        && record.getFields().stream().anyMatch(cell -> !Cell.isBlank(Cell.clean(cell)))) {
                    add(new SheetRow(line, record.getFields()));
                }
            }
        } catch (CsvParseException e) {
            throw source.error(
                    line + 1,
                    "this row is not valid CSV. Maybe a quotation mark is missing, or one inside a cell is not doubled.");
        }
    }

    private void add(SheetRow row) {
        if (rows.size() == Limits.VISITS) {
            throw source.error(row.line(), "there are more rows than the limit of " + Limits.VISITS + ".");
        }
        List<String> cells = row.cells();
        if (cells.stream().anyMatch(this::swallowsRows)) {
            throw source.error(
                    row.line(), "a cell runs on over the next rows. Maybe a closing quotation mark is missing.");
        }
        rows.add(new SheetRow(row.line(), cells.stream().map(Cell::clean).toList()));
    }

    /** An extra cell shifts those behind it, even if the last is empty. Only a separator at the end of every row is harmless. */
    private void refuseLongRows() {
        int usual = Math.max(
                headings.size(),
                rows.stream().mapToInt(row -> row.cells().size()).min().orElse(0));
        for (SheetRow row : rows) {
            List<String> cells = row.cells();
            if (cells.size() > usual || cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isBlank())) {
                throw source.error(
                        row.line(),
                        "this row has " + cells.size() + " cells, but the header has " + headings.size()
                                + ". Maybe put quotation marks around a text or a number with a \"" + separator
                                + "\" in it.");
            }
        }
    }

    private boolean swallowsRows(String cell) {
        return cell.lines()
                .skip(1)
                .anyMatch(rest -> rest.chars().filter(c -> c == separator).count() >= Math.max(2, headings.size() - 1));
    }

    Source source() {
        return source;
    }

    List<SheetRow> rows() {
        return rows;
    }

    /** A blank one where there is no such column. */
    Cell cell(SheetRow row, @Nullable Heading column) {
        boolean present = column != null && column.index() < row.cells().size();
        return new Cell(
                this,
                row.line(),
                column == null ? NO_COLUMN : column,
                column != null && present ? row.cells().get(column.index()) : "");
    }

    List<Heading> headings() {
        return headings;
    }

    Columns columns() {
        return columns;
    }

    DecimalMark decimals() {
        return decimals;
    }

    /** The cells of a column that are not blank, but for the word that marks a total. */
    List<String> texts(Heading column) {
        return rows.stream()
                .map(row -> cell(row, column).text())
                .filter(text -> !Cell.isBlank(text) && !TOTAL.matcher(text).matches())
                .toList();
    }

    boolean isFilled(Heading column) {
        return rows.stream().anyMatch(row -> !cell(row, column).isBlank());
    }

    /** Whether columns without a unit hold times as a spreadsheet keeps them, as shares of a day. It warns if so. */
    boolean holdsDayFractions(List<Heading> times) {
        List<String> cells =
                times.stream().flatMap(column -> texts(column).stream()).toList();
        boolean holds = times.stream().allMatch(column -> column.unit().isEmpty())
                && cells.stream().allMatch(FRACTION.asMatchPredicate())
                && cells.stream().anyMatch(LONG_FRACTION.asMatchPredicate());
        if (holds) {
            source.warn("the numbers in "
                    + Source.quoteAll(times.stream().map(Heading::label).toList())
                    + " are read as shares of a day, so 0.5 is 12 hours.");
        }
        return holds;
    }

    static boolean saysTotal(SheetRow row) {
        return row.cells().stream().anyMatch(cell -> TOTAL.matcher(cell).matches());
    }

    /** Semicolons and decimal commas, or else commas and decimal points. */
    boolean hasSemicolonStyle() {
        return decimals.isComma() || separator == ';';
    }

    /** The option that says what its columns are. */
    String option() {
        return choices.option();
    }

    /** The option that gives the column this name. */
    String toRead(Heading column, String name) {
        return choices.toRead(column, name, headings);
    }

    InputException error(String cause) {
        return source.error(headerLine, cause);
    }
}
