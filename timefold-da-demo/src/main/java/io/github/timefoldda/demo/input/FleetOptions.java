package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.instance.Customer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the command line says of the fleet for a spreadsheet of orders. Each part is null where it says nothing.
 *
 * @param capacity one number, or several such as "weight=900,volume=4"
 * @param depot latitude and longitude, such as "51.05,3.72"
 * @param shift such as "8:00-17:00" or "8:00"
 * @param speed in km/h
 * @param file a spreadsheet of vehicles, whose blanks the other parts fill
 */
public record FleetOptions(
        @Nullable Integer vehicles,
        @Nullable String capacity,
        @Nullable String depot,
        @Nullable String shift,
        @Nullable Double speed,
        @Nullable Path file) {

    public static final FleetOptions NONE = new FleetOptions(null, null, null, null, null, null);

    static final double SLOWEST = 1;
    static final double FASTEST = 1_000;

    /** Throws {@link InputException} for a value that no fleet can have. */
    public FleetOptions {
        if (vehicles != null && (vehicles < 1 || vehicles > Limits.VEHICLES)) {
            throw new InputException("--vehicles is " + vehicles + ", but must be from 1 to " + Limits.VEHICLES + ".");
        }
        if (vehicles != null && file != null) {
            throw new InputException("--fleet lists the vehicles. Maybe leave out --vehicles.");
        }
        if (speed != null && !(speed >= SLOWEST && speed <= FASTEST)) {
            throw new InputException("--speed is " + Source.show(speed) + ", but must be from 1 to 1000 km/h.");
        }
    }

    @Nullable
    Place depotPlace() {
        if (depot == null) {
            return null;
        }
        // Beside decimal commas, something else stands between the two.
        String[] parts = depot.strip().split(depot.contains(";") ? " *; *" : " *, *| +", -1);
        String[] numbers = Arrays.stream(parts)
                .map(part -> depot.contains(";") ? part.replace(',', '.') : part)
                .toArray(String[]::new);
        if (numbers.length == 2 && Line.isNumber(numbers[0]) && Line.isNumber(numbers[1])) {
            Place place = new Place(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]));
            if (Math.abs(place.latitude()) <= 90 && Math.abs(place.longitude()) <= 180) {
                return place;
            }
        }
        throw new InputException(
                "--depot is " + Source.quote(depot) + ", but must be a latitude and a longitude, as in 51.05,3.72.");
    }

    Customer.StatedWindow shiftWindow() {
        if (shift == null) {
            return new Customer.StatedWindow(null, null, false);
        }
        List<String> ends = ClockTime.ends(shift);
        Double start = ClockTime.parse(ends.get(0));
        Double end = ends.size() == 2 ? ClockTime.parse(ends.get(1)) : null;
        end = start != null && end != null && end < start ? ClockTime.overMidnight(start, end) : end;
        if (start == null || (ends.size() > 1 && (end == null || end <= start))) {
            throw new InputException("--shift is " + Source.quote(shift)
                    + ", but must be a start and a later end, as in 8:00-17:00. Write 26:00 for 2:00 on the next day.");
        }
        return new Customer.StatedWindow(start, end, false);
    }

    /** One per load column, and NaN where the option gives none. */
    double[] capacities(Sheet sheet, List<Heading> loads) {
        double[] capacities = new double[loads.size()];
        Arrays.fill(capacities, Double.NaN);
        for (String part : capacity == null || loads.isEmpty() ? new String[0] : capacity.split(",", -1)) {
            int equals = part.lastIndexOf('=');
            String number = part.substring(equals + 1).strip();
            Heading named = Heading.of(0, part.substring(0, Math.max(0, equals)));
            int[] matching = IntStream.range(0, loads.size())
                    .filter(load -> equals < 0
                            || loads.get(load).key().equals(named.key())
                            || loads.get(load).whole().equals(named.whole())
                            || Heading.of(0, loads.get(load).text()).whole().equals(named.whole()))
                    .toArray();
            if (matching.length != 1
                    || !Double.isNaN(capacities[matching[0]])
                    || !Line.isNumber(number)
                    || Double.parseDouble(number) < 0) {
                throw wrongCapacity(sheet, loads);
            }
            capacities[matching[0]] = Double.parseDouble(number);
        }
        return capacities;
    }

    private InputException wrongCapacity(Sheet sheet, List<Heading> loads) {
        String given = "--capacity is " + Source.quote(String.valueOf(capacity));
        if (loads.size() == 1) {
            return new InputException(given + ", but must be one number, 0 or more. Maybe write --capacity 100.");
        }
        boolean areKeysDistinct = loads.stream().map(Heading::key).distinct().count() == loads.size();
        String each = loads.stream()
                .map(load -> (areKeysDistinct
                                ? load.key()
                                : Heading.of(0, load.text()).whole()) + "=100")
                .collect(Collectors.joining(","));
        return new InputException(given + ", but must say which of the " + loads.size()
                + " load columns each number limits. Maybe write --capacity " + each + ", or choose one with "
                + sheet.toRead(loads.get(0), "demand") + ".");
    }
}
