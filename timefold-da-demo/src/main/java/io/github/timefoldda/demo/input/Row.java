package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.domain.Units;

/** The numbers on one line, and the checks that name the line when one fails. */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record Row(Source source, int line, double[] values) {

    int size() {
        return values.length;
    }

    int whole(int column, String what, int least, int most) {
        double value = values[column];
        if (value != Math.rint(value) || value < least || value > most) {
            throw error(what + " is " + Source.show(value) + ", but must be a whole number from " + least + " to "
                    + most + ".");
        }
        return (int) value;
    }

    /** A whole number that only names something, and so may be large. */
    long id(int column, String what) {
        double value = values[column];
        if (value != Math.rint(value) || value < 0 || value > Units.LARGEST_EXACT) {
            throw error(what + " is " + Source.show(value) + ", but must be a whole number, 0 or more.");
        }
        return (long) value;
    }

    double finite(int column, String what) {
        if (Double.isInfinite(values[column])) {
            throw error(what + " must be finite.");
        }
        return values[column];
    }

    /** Finite and not negative. */
    double amount(int column, String what) {
        finite(column, what);
        return bound(column, what);
    }

    /** Not negative, and maybe infinite. */
    double bound(int column, String what) {
        if (values[column] < 0) {
            throw error(what + " is " + Source.show(values[column]) + ", but cannot be negative.");
        }
        return values[column];
    }

    /** The two ends of a time window, from this column and the next. */
    double[] window(int column, String owner) {
        double opens = finite(column, "the opening time of " + owner);
        double closes = values[column + 1];
        if (closes < opens) {
            throw error("the window of " + owner + " closes at " + Source.show(closes) + ", before it opens at "
                    + Source.show(opens) + ". Maybe swap the two.");
        }
        return new double[] {opens, closes};
    }

    InputException error(String cause) {
        return source.error(line, cause);
    }
}
