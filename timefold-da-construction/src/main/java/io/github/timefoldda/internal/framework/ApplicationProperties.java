package io.github.timefoldda.internal.framework;

import io.github.timefoldda.PhaseProperties;
import io.github.timefoldda.internal.binding.Members;
import io.github.timefoldda.internal.binding.Text;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The phase's custom properties as an application writes them: {@code dueTime} is {@code timefold-da.due-time}. */
final class ApplicationProperties {

    static final String PREFIX = "timefold-da";
    static final String ENABLED = PREFIX + ".enabled";

    private final Function<String, @Nullable String> valueOfKey;

    /** The function asks the framework, which knows about profiles, environment variables and precedence. */
    ApplicationProperties(Function<String, @Nullable String> valueOfKey) {
        this.valueOfKey = valueOfKey;
    }

    boolean isEnabled() {
        String value = valueOfKey.apply(ENABLED);
        return value != null && new Text(ENABLED, value).toBoolean();
    }

    /** @param keys of the application's properties; one with our prefix that we do not know is an error */
    Map<String, String> customProperties(Iterable<String> keys) {
        List<String> names = Arrays.stream(PhaseProperties.class.getMethods())
                .filter(method -> method.getName().startsWith("set"))
                .map(method -> Members.decapitalize(method.getName().substring("set".length())))
                .sorted()
                .toList();
        List<String> known = Stream.concat(Stream.of(ENABLED), names.stream().map(ApplicationProperties::keyOf))
                .toList();
        for (String key : keys) {
            if (key.startsWith(PREFIX + ".")
                    && known.stream().noneMatch(each -> letters(each).equals(letters(key)))) {
                throw Text.unknownName("application property", key, known);
            }
        }
        Map<String, String> properties = new LinkedHashMap<>();
        for (String name : names) {
            String value = valueOfKey.apply(keyOf(name));
            value = value != null ? value : valueOfKey.apply(PREFIX + "." + name);
            if (value != null) {
                properties.put(name, value);
            }
        }
        return properties;
    }

    private static String keyOf(String name) {
        return PREFIX + "." + name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }

    /** Frameworks list a key as it was written, or as they derived it from an environment variable. */
    private static String letters(String key) {
        return key.replaceAll("[-_.]", "").toLowerCase(Locale.ROOT);
    }
}
