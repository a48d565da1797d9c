package io.github.timefoldda.demo.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table as a spreadsheet saves it. It keeps track of which columns were given a meaning, and names the others. */
final class Sheet {

    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    /** How far down, in lines and in characters, a header is looked for. */
    private static final int MOST_TITLE_LINES = 50;

    private static final int HEAD_CHARACTERS = 32 << 10;

    /** These describe a row and hold no rule, so that leaving them unread needs no warning. */
    private static final Pattern DESCRIPTIVE = Pattern.compile(
            "(?:customer|client|delivery|contact|order)?(?:name|id|no|number|address\\d?|street|city|town|zip(?:code)?|post(?:al)?code|country"
                    + "|phone|tel(?:ephone)?|e?mail|description|reference)|customer|client|contact|driver|plate");

    /** A row that is not empty. */
    record SheetRow(int line, List<String> cells) {}

    private final Source source;
    private final char separator;
    private final int headerLine;
    private final List<Heading> headings;
    private final List<SheetRow> rows = new ArrayList<>();
    private final Map<Heading, String> meanings = new TreeMap<>(Comparator.comparingInt(Heading::index));
    private boolean decimalComma;

    private Sheet(Source source, char separator, int offset, int headerLine, List<Heading> headings) {
        this.source = source;
        this.separator = separator;
        this.headerLine = headerLine;
        this.headings = headings;
        decimalComma = separator == ';';
        readRows(offset);
    }

    /** From the first line that the test takes for a header, with the separator that makes it one. Null without any. */
    static @Nullable Sheet find(Source source, Predicate<List<Heading>> isHeader) {
        String head = head(source);
        Matcher lineEnd = Pattern.compile("\r\n?|\n").matcher(head);
        int offset = 0;
        for (int line = 1; line <= MOST_TITLE_LINES; line++) {
            char best = 0;
            List<Heading> widest = List.of();
            for (char separator : SEPARATORS) {
                List<Heading> headings = firstRow(head.substring(offset), separator);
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
                return new Sheet(source, best, offset, line, widest);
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
        if (cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isBlank())) {
            throw source.error(
                    row.line(),
                    "this row has " + cells.size() + " cells, but the header has " + headings.size()
                            + ". Maybe put quotation marks around a text or a number with a \"" + separator
                            + "\" in it.");
        }
        if (cells.stream().anyMatch(this::swallowsRows)) {
            throw source.error(
                    row.line(), "a cell runs on over the next rows. Maybe a closing quotation mark is missing.");
        }
        rows.add(row);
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
                column == null ? "" : column.label(),
                column != null && present ? Cell.clean(row.cells().get(column.index())) : "");
    }

    /** The columns of these names that have no meaning yet. */
    List<Heading> unbound(Pattern names) {
        return headings.stream()
                .filter(heading -> !meanings.containsKey(heading) && heading.matches(names))
                .toList();
    }

    boolean isFilled(Heading column) {
        return rows.stream().anyMatch(row -> !cell(row, column).isBlank());
    }

    Heading bind(Heading column, String meaning) {
        meanings.put(column, meaning);
        return column;
    }

    /** The one column of these names that holds something, or null. Two are an error. */
    @Nullable
    Heading column(String meaning, Pattern names) {
        List<Heading> named = unbound(names);
        List<Heading> found =
                named.size() > 1 ? named.stream().filter(this::isFilled).toList() : named;
        if (found.size() > 1) {
            throw error("both " + Source.quote(found.get(0).text()) + " and "
                    + Source.quote(found.get(1).text()) + " may be the " + meaning
                    + ". Maybe rename the one that is not.");
        }
        return found.isEmpty() ? null : bind(found.get(0), meaning);
    }

    /** For text, where a wrong choice changes no plan: the first filled column by the order of the names. */
    @Nullable
    Heading preferred(String meaning, String... names) {
        return Arrays.stream(names)
                .flatMap(name -> unbound(Pattern.compile(name)).stream())
                .filter(this::isFilled)
                .findFirst()
                .map(column -> bind(column, meaning))
                .orElse(null);
    }

    /** Coordinates have fractions and no thousands, so they show how the file writes a decimal. */
    void learnDecimalMark(Heading coordinate) {
        decimalComma =
                rows.stream().anyMatch(row -> cell(row, coordinate).text().contains(","));
    }

    /** Whether the mark in 1.200 or 1,200 is surely a decimal one. Beside semicolons, a point may be pasted text. */
    boolean isDecimalMark(char mark) {
        return decimalComma ? mark == ',' : mark == '.' && separator != ';';
    }

    /** Semicolons and decimal commas, or else commas and decimal points. */
    boolean hasSemicolonStyle() {
        return decimalComma || separator == ';';
    }

    boolean hasDecimalComma() {
        return decimalComma;
    }

    InputException error(String cause) {
        return source.error(headerLine, cause);
    }

    /** Says what each column was taken for, and warns of those that were not read. */
    List<String> account() {
        List<String> lines = new ArrayList<>(List.of("Columns of " + source.fileName() + ":"));
        int width = meanings.keySet().stream()
                .mapToInt(column -> column.label().length())
                .max()
                .orElse(0);
        meanings.forEach((column, meaning) -> lines.add(
                "  " + column.label() + " ".repeat(width - column.label().length()) + "  " + meaning));
        List<Heading> unread = headings.stream()
                .filter(column -> !meanings.containsKey(column) && isFilled(column))
                .toList();
        if (!unread.isEmpty()) {
            lines.add("  Not read: "
                    + Source.quoteAll(unread.stream().map(Heading::label).toList()));
        }
        List<String> doubtful = unread.stream()
                .filter(column -> !column.matches(DESCRIPTIVE))
                .map(Heading::label)
                .toList();
        if (!doubtful.isEmpty()) {
            source.warn("not read: " + Source.quoteAll(doubtful)
                    + ". The plan ignores any rule there. Maybe use the column names of docs/demo.md.");
        }
        int needed = meanings.keySet().stream().mapToInt(Heading::index).max().orElse(0) + 1;
        rows.stream()
                .filter(row -> row.cells().size() < needed)
                .findFirst()
                .ifPresent(row -> source.warn(
                        row.line(), "this row has fewer cells than the header. The last ones count as empty."));
        return lines;
    }
}
