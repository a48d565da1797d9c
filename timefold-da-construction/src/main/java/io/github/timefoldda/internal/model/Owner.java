package io.github.timefoldda.internal.model;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A visit or vehicle whose values are being read, so that every error can name it. */
record Owner(String kind, Object object, ModelSpec spec) {

    static Owner visit(Object visit, ModelSpec spec) {
        return new Owner("visit", visit, spec);
    }

    static Owner vehicle(Object vehicle, ModelSpec spec) {
        return new Owner("vehicle", vehicle, spec);
    }

    /** Null if there is none, or the property is not bound. */
    @Nullable
    Object value(Property property) {
        return value(property, object);
    }

    /** Reads from a part of the owner, such as one of its windows. */
    @Nullable
    Object value(Property property, Object part) {
        try {
            return spec.read(property, part);
        } catch (RuntimeException e) {
            throw unreadable(property.label(), e);
        }
    }

    double number(Property property, double ifNone) {
        Object value = value(property);
        if (value != null && !(value instanceof Number)) {
            throw error(
                    "a " + property.label() + " (" + value + ") of " + value.getClass() + " that is not a number",
                    "check which property is read as the " + property.key());
        }
        return value == null ? ifNone : ((Number) value).doubleValue();
    }

    double number(String name, ToDoubleFunction<Object> getter) {
        try {
            return getter.applyAsDouble(object);
        } catch (RuntimeException e) {
            throw unreadable(name, e);
        }
    }

    IllegalArgumentException error(String fault, String fix) {
        return new IllegalArgumentException("The " + kind + " (" + object + ") has " + fault + ".\nMaybe " + fix + ".");
    }

    IllegalArgumentException unreadable(String name, RuntimeException cause) {
        String fix = cause instanceof ClassCastException
                ? "the adapter is for other classes, or gives no location"
                : "a value on the way to it is missing";
        IllegalArgumentException error =
                error("a property, its " + name + ", that cannot be read (" + cause + ")", fix);
        error.initCause(cause);
        return error;
    }
}
