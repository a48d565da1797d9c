package io.github.timefoldda.internal.model;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A visit or vehicle whose values are being read, so that every error can name it. */
record Owner(String kind, Object object) {

    @Nullable
    Object value(String name, Function<? super Object, ?> getter) {
        try {
            return getter.apply(object);
        } catch (RuntimeException e) {
            throw unreadable(name, e);
        }
    }

    double number(String name, ToDoubleFunction<? super Object> getter) {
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
        IllegalArgumentException error = error("a " + name + " that cannot be read (" + cause + ")", fix);
        error.initCause(cause);
        return error;
    }
}
