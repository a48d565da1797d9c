package io.github.timefoldda.demo.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the columns of one sheet their meanings, by their headers and their values, and names those that are left. */
final class Columns {

    /** These describe a row and hold no rule, so that leaving them unread needs no warning. */
    private static final Pattern DESCRIPTIVE = Pattern.compile(
            "(?:customer|client|delivery|contact|order)?(?:name|id|no|number|address\\d?|street|city|town|zip(?:code)?|post(?:al)?code|country"
                    + "|phone|tel(?:ephone)?|e?mail|description|reference)|customer|client|contact|driver|plate");

    private final Sheet sheet;
    private final Map<Integer, String> meanings = new TreeMap<>();
    private final Set<String> knownNames = new LinkedHashSet<>();

    Columns(Sheet sheet) {
        this.sheet = sheet;
    }

    /** The columns without a meaning that fit best, among those whose values bear them out. */
    List<Heading> candidates(Column wanted) {
        knownNames.add(wanted.name());
        List<Heading> named = unbound().stream()
                .filter(heading -> heading.fit(wanted.names()) != Heading.Fit.NONE)
                .toList();
        List<Heading> borneOut = named.stream()
                .filter(heading -> wanted.values().bearOut(heading, heading.fit(wanted.names()), sheet.texts(heading)))
                .toList();
        List<Heading> filled = borneOut.stream()
                .filter(heading -> heading.isChosen() || sheet.isFilled(heading))
                .toList();
        List<Heading> found = filled.isEmpty() ? borneOut.stream().limit(1).toList() : filled;
        Optional<Heading.Fit> best =
                found.stream().map(heading -> heading.fit(wanted.names())).min(Comparator.naturalOrder());
        return found.stream()
                .filter(heading -> heading.fit(wanted.names()) == best.orElseThrow())
                .toList();
    }

    /** The one such column, or null. Two that are called so are an error, and two guesses are none. */
    @Nullable
    Heading one(Column wanted) {
        List<Heading> found = candidates(wanted);
        if (found.size() > 1 && found.get(0).matches(wanted.names())) {
            throw ambiguous(wanted, found);
        }
        return found.size() == 1 ? bind(found.get(0), wanted) : null;
    }

    InputException ambiguous(Column wanted, List<Heading> found) {
        return sheet.error("both " + Source.quote(found.get(0).text()) + " and "
                + Source.quote(found.get(1).text()) + " may be the " + wanted.meaning() + ". Maybe say which, as in "
                + sheet.toRead(found.get(0), wanted.name()) + ".");
    }

    List<Heading> all(Column wanted) {
        return candidates(wanted).stream()
                .filter(sheet::isFilled)
                .map(heading -> bind(heading, wanted))
                .toList();
    }

    /** For text, where a wrong choice changes no plan: the chosen column, or else the first by the order of the names. */
    @Nullable
    Heading preferred(String name, String... otherNames) {
        knownNames.add(name);
        Stream<Heading> chosen = unbound().stream()
                .filter(heading -> heading.isChosen() && heading.key().equals(name));
        Stream<Heading> named = Stream.concat(Stream.of(name), Arrays.stream(otherNames))
                .map(Pattern::compile)
                .flatMap(names ->
                        unbound().stream().filter(heading -> heading.matches(names) && sheet.isFilled(heading)));
        return Stream.concat(chosen, named)
                .findFirst()
                .map(heading -> bind(heading, name))
                .orElse(null);
    }

    /** The heading gains the unit that all its cells have. */
    Heading bind(Heading heading, Column wanted) {
        if (heading.fit(wanted.names()) == Heading.Fit.GUESSED) {
            sheet.source()
                    .warn(Source.quote(heading.text()) + " is taken for the " + wanted.meaning()
                            + ". If it is not, add " + sheet.toRead(heading, "ignore") + ".");
        }
        bind(heading, wanted.meaning());
        if (wanted.values() != Column.Values.AMOUNT && wanted.values() != Column.Values.DURATION) {
            return heading;
        }
        sheet.decimals().learnFromAmounts(sheet.texts(heading));
        List<String> units =
                sheet.texts(heading).stream().map(Cell::unitOf).distinct().toList();
        return heading.unit().isEmpty() && units.size() == 1 && units.get(0).matches(LoadUnit.SPELLINGS)
                ? heading.withUnit(units.get(0))
                : heading;
    }

    Heading bind(Heading heading, String meaning) {
        meanings.put(heading.index(), meaning);
        return heading;
    }

    private List<Heading> unbound() {
        return sheet.headings().stream()
                .filter(heading -> !meanings.containsKey(heading.index()))
                .toList();
    }

    private List<Heading> unread() {
        return unbound().stream().filter(sheet::isFilled).toList();
    }

    /** The columns that hold something and have no meaning. */
    List<String> notRead() {
        return unread().stream().map(Heading::label).toList();
    }

    /** Says what each column was taken for, and warns of those that were not read. Call it when all are bound. */
    List<String> account() {
        unread().forEach(this::refuseIfChosen);
        List<String> lines =
                new ArrayList<>(List.of("Columns of " + sheet.source().fileName() + ":"));
        int width = meanings.keySet().stream()
                .mapToInt(index -> label(index).length())
                .max()
                .orElse(0);
        meanings.forEach((index, meaning) ->
                lines.add("  " + label(index) + " ".repeat(width - label(index).length()) + "  " + meaning));
        if (!unread().isEmpty()) {
            lines.add("  Not read: " + Source.quoteAll(notRead()));
        }
        List<Heading> doubtful = unread().stream()
                .filter(heading -> !heading.isChosen() && !heading.matches(DESCRIPTIVE))
                .toList();
        if (!doubtful.isEmpty()) {
            sheet.source()
                    .warn("not read: "
                            + Source.quoteAll(
                                    doubtful.stream().map(Heading::label).toList())
                            + ". The plan ignores any rule there. Maybe say what a column is, as in "
                            + sheet.toRead(doubtful.get(0), "NAME") + ", with a NAME from --help.");
        }
        int needed = meanings.keySet().stream().mapToInt(index -> index).max().orElse(0) + 1;
        sheet.rows().stream()
                .filter(row -> row.cells().size() < needed)
                .findFirst()
                .ifPresent(row -> sheet.source()
                        .warn(row.line(), "this row has fewer cells than the header. The last ones count as empty."));
        return lines;
    }

    private void refuseIfChosen(Heading heading) {
        if (heading.isChosen() && !heading.matches(ColumnChoices.IGNORE)) {
            throw sheet.error(Source.quote(heading.label()) + " cannot be read as "
                    + Source.quote(String.join(" ", heading.words())) + " here. Maybe use one of "
                    + String.join(", ", knownNames) + ", or " + sheet.toRead(heading, "ignore") + ".");
        }
    }

    private String label(int index) {
        return sheet.headings().get(index).label();
    }
}
