package io.github.timefoldda.internal.binding;

import java.lang.reflect.Member;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads {@code kotlin.time.Duration}, which compiles to a long that would otherwise pass for a plain number. */
final class KotlinDurations {

    private static final String CLASS_NAME = "kotlin.time.Duration";

    private KotlinDurations() {}

    /** Kotlin ends a method's name with a hash of the value classes in its signature. These two mean "gives a Duration". */
    static boolean isGivenBy(Member member) {
        return member.getName().endsWith("-UwyO8pc")
                || member.getName().endsWith("-5sfh64U")
                || Members.type(member).getName().equals(CLASS_NAME);
    }

    /** Converts what such a member gave. The lowest bit of the long tells milliseconds from nanoseconds. */
    static @Nullable Duration convert(@Nullable Object value) {
        if (value == null) {
            return null;
        }
        long raw = value instanceof Long unboxed ? unboxed : unbox(value);
        return (raw & 1) == 0 ? Duration.ofNanos(raw >> 1) : Duration.ofMillis(raw >> 1);
    }

    private static long unbox(Object boxed) {
        Member unbox = Objects.requireNonNull(Members.property(boxed.getClass(), "rawValue"));
        return (Long) Objects.requireNonNull(Members.read(Members.open(unbox), boxed));
    }
}
