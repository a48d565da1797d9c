package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.output.Escape;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One cell of a spreadsheet. It reads what can mean only one thing, and names its row and column for the rest. */
record Cell(Sheet sheet, int line, Heading column, String text) {

    private static final Pattern SPACES = Pattern.compile("[\\h\\v]++");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])\\d{3}((?:\\1\\d{3})*+)(?:(?!\\1)[.,](\\d++))?");
    private static final Pattern SPAN = Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(\\p{L}++[\\d³]?)\\.?");

    /** Without the spaces around it, and on one line. */
    static String clean(String typed) {
        if (typed.chars().allMatch(character -> character > ' ' && character <= '~')) {
            return typed;
        }
        return SPACES.matcher(Escape.oneLine(Normalizer.normalize(typed, Normalizer.Form.NFC)))
                .replaceAll(" ")
                .strip();
    }

    boolean isBlank() {
        return isBlank(text);
    }

    /** A dash is how people write that there is nothing. */
    static boolean isBlank(String text) {
        return text.isEmpty() || text.equals("-");
    }

    Cell with(String part) {
        return new Cell(sheet, line, column, part.strip());
    }

    /** No coordinate reaches a thousand, so either mark is a decimal one. */
    double degrees(int most) {
        double value = parse(digits().replace(',', '.').replace("°", ""));
        if (Math.abs(value) > most) {
            throw error("must be from -" + most + " to " + most + ". Maybe "
                    + (Math.abs(value) <= 180
                            ? "latitude and longitude are swapped."
                            : "its decimal mark is lost, or it is not in degrees."));
        }
        return value;
    }

    double number() {
        String digits = digits();
        Matcher grouped = GROUPED.matcher(digits);
        if (!grouped.matches()) {
            return parse(digits.replace(',', '.'));
        }
        String mark = grouped.group(1);
        if (".,".contains(mark) && grouped.group(2).isEmpty() && grouped.group(3) == null) {
            if (sheet.decimals().groupsThousands(mark.charAt(0))) {
                return parse(digits.replace(mark, ""));
            } else if (!sheet.decimals().isDecimal(mark.charAt(0))) {
                String decimal = digits.endsWith("0") ? digits.replaceFirst("[.,]?0+$", "") : digits + "0";
                throw error("may have a decimal mark or a thousands separator. Maybe write " + digits.replace(mark, "")
                        + ", or else " + decimal + ".");
            }
            return parse(digits.replace(',', '.'));
        }
        return parse(digits.replace(mark, "").replace(',', '.'));
    }

    /** Not negative. */
    double amount() {
        double value = number();
        if (value < 0) {
            throw error("cannot be negative.");
        }
        return value;
    }

    /** A duration in seconds, where a bare number counts in units of that many. */
    double seconds(double secondsPerUnit) {
        Matcher span = SPAN.matcher(text);
        if (span.matches()) {
            int hours = Integer.parseInt(span.group(1));
            if (span.group(3) == null && hours > 0 && secondsPerUnit != ClockTime.HOUR) {
                throw error("may be hours and minutes, or minutes and seconds. Maybe write a number of minutes.");
            }
            return hours * ClockTime.HOUR
                    + Integer.parseInt(span.group(2)) * ClockTime.MINUTE
                    + (span.group(3) == null ? 0 : Integer.parseInt(span.group(3)));
        }
        Matcher unit = WITH_UNIT.matcher(text);
        Double own = unit.matches() ? ClockTime.secondsPer(unit.group(2)) : null;
        return own == null ? amount() * secondsPerUnit : with(unit.group(1)).amount() * own;
    }

    /** The unit behind a number, or empty. */
    static String unitOf(String text) {
        Matcher matcher = WITH_UNIT.matcher(text);
        return matcher.matches() && !Line.isNumber(text)
                ? Heading.squeeze(Normalizer.normalize(matcher.group(2), Normalizer.Form.NFKC))
                : "";
    }

    /** Without a unit that only repeats the column's. */
    Cell withoutUnit() {
        Matcher matcher = WITH_UNIT.matcher(text);
        return matcher.matches() && !unitOf(text).isEmpty() && LoadUnit.isSame(unitOf(text), column.unit())
                ? with(matcher.group(1))
                : this;
    }

    private String digits() {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-');
    }

    private double parse(String digits) {
        if (text.isEmpty()) {
            throw sheet.source()
                    .error(line, Source.quote(column.label()) + " is empty, but needs a number." + advice());
        }
        double value = Line.isNumber(digits) ? Double.parseDouble(digits) : Double.NaN;
        if (!Double.isFinite(value)) {
            if (WITH_UNIT.matcher(text).matches()) {
                throw error("is not a number. Maybe give all cells the same unit, or name it in the header.");
            }
            boolean units = line == sheet.rows().get(0).line() && text.chars().noneMatch(Character::isDigit);
            throw error("is not a number." + (units ? " If this row holds units, move them into the header." : ""));
        }
        return value;
    }

    /** The option that gives its column this name. */
    String toRead(String name) {
        return sheet.toRead(column, name);
    }

    void warn(String doubt) {
        sheet.source().warn(line, Source.quote(text) + " in " + Source.quote(column.label()) + " " + doubt);
    }

    InputException error(String cause) {
        return sheet.source()
                .error(line, Source.quote(text) + " in " + Source.quote(column.label()) + " " + cause + advice());
    }

    private String advice() {
        return " If the column holds something else, add " + toRead("ignore") + ".";
    }
}
