package io.github.timefoldda.demo.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the user says that the columns of one sheet are. Each choice, NAME=HEADER, reads a column as if it had that name.
 *
 * @param option as it is typed, for messages
 */
public record ColumnChoices(String option, List<String> choices) {

    public static final String OF_ORDERS = "--column";
    public static final String OF_FLEET = "--fleet-column";

    static final Pattern IGNORE = Pattern.compile("ignore");

    /** Throws {@link InputException} for a choice that is not of that form. */
    public ColumnChoices {
        for (String choice : choices) {
            if (!choice.contains("=")
                    || nameOf(choice).isEmpty()
                    || headerOf(choice).isEmpty()) {
                throw new InputException(option + " is " + Source.quote(choice)
                        + ", but must be NAME=HEADER. Maybe write it like " + option + " ignore=\"Notes\".");
            }
        }
        choices = List.copyOf(choices);
    }

    private static String nameOf(String choice) {
        return choice.substring(0, choice.indexOf('=')).strip();
    }

    private static String headerOf(String choice) {
        return choice.substring(choice.indexOf('=') + 1).strip().replaceFirst("^\"(.*)\"$", "$1");
    }

    /** The headings, with each chosen one under its new name. */
    List<Heading> applyTo(List<Heading> headings) {
        List<Heading> renamed = new ArrayList<>(headings);
        for (String choice : choices) {
            namedBy(choice, headings).forEach(heading -> renamed.set(heading.index(), heading.readAs(nameOf(choice))));
        }
        return renamed;
    }

    /** By the header as it is typed, or else by its letters and digits, or as "column 3". */
    private static List<Heading> namedBy(String choice, List<Heading> headings) {
        String header = Cell.clean(headerOf(choice));
        String letters = Heading.of(0, header).whole();
        return Stream.<Predicate<Heading>>of(
                        heading -> heading.text().equals(header),
                        heading -> !letters.isEmpty()
                                && Heading.of(0, heading.text()).whole().equals(letters),
                        heading -> letters.equals("column" + (heading.index() + 1)))
                .map(test -> headings.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Refuses a choice that names no column of the sheet, or the column of another choice. */
    void check(Sheet sheet) {
        Set<Heading> taken = new HashSet<>();
        for (String choice : choices) {
            List<Heading> named = namedBy(choice, sheet.headings());
            if (named.isEmpty()) {
                throw sheet.error(option + " names " + Source.quote(headerOf(choice)) + ", but the columns are "
                        + Source.quoteAll(
                                sheet.headings().stream().map(Heading::label).toList()) + ". Maybe check its spelling"
                        + (option.equals(OF_ORDERS) ? ", or use " + OF_FLEET + " for the fleet's file." : "."));
            }
            if (!taken.add(named.get(0))) {
                throw sheet.error(option + " names " + Source.quote(headerOf(choice)) + " twice. Maybe leave one out.");
            }
        }
    }

    /** The option that gives the column this name, ready to be pasted. */
    String toRead(Heading column, String name, List<Heading> all) {
        boolean isPlain =
                all.stream().filter(other -> other.text().equals(column.text())).count() == 1
                        && column.text().matches("[^\"$`!\\\\]{1,60}");
        String header = isPlain ? column.text() : "column " + (column.index() + 1);
        return option + (name.matches("\\w+") ? " " + name + "=\"" : " \"" + name + "=") + header + "\"";
    }
}
