package io.github.timefoldda.compatibility;

import io.github.timefoldda.demo.cli.DemoCommand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** What a script may rely on in a command line, one promise to a line. */
final class CommandSurface {

    private static final Set<Class<?>> WHOLE = Set.of(int.class, Integer.class, long.class, Long.class);
    private static final Set<Class<?>> DECIMAL = Set.of(double.class, Double.class);

    private CommandSurface() {}

    static List<String> ofDemo() {
        return of(new CommandLine(DemoCommand.class).getCommandSpec());
    }

    static List<String> of(CommandSpec command) {
        List<String> promises = new ArrayList<>();
        String name = "command " + command.qualifiedName();
        // In one line, so that a new required argument breaks the promise.
        promises.add(name + " needs "
                + command.args().stream().filter(ArgSpec::required).count() + " argument(s)");
        command.options()
                .forEach(option -> Arrays.stream(option.names())
                        .forEach(flag -> uses(option).forEach(use -> promises.add(name + " " + flag + " " + use))));
        command.positionalParameters()
                .forEach(parameter -> uses(parameter)
                        .forEach(use -> promises.add(
                                name + " argument " + parameter.index().min() + " " + use)));
        if (command.parent() == null) {
            command.usageMessage()
                    .exitCodeList()
                    .keySet()
                    .forEach(code -> promises.add(name + " exits " + code.strip()));
        }
        command.subcommands().values().forEach(sub -> promises.addAll(of(sub.getCommandSpec())));
        return promises;
    }

    /** A wider type has all the uses of a narrower one. */
    private static List<String> uses(ArgSpec argument) {
        List<String> uses = new ArrayList<>();
        Class<?> type = argument.auxiliaryTypes()[0];
        if (argument.isMultiValue()) {
            uses.add("may be repeated");
        }
        if (argument.typeInfo().isBoolean()) {
            uses.add("stands alone");
        } else if (argument.typeInfo().isMap()) {
            uses.add("takes NAME=VALUE");
        } else if (type.isEnum()) {
            Arrays.stream(type.getEnumConstants())
                    .forEach(choice -> uses.add("takes " + choice.toString().toLowerCase(Locale.ROOT)));
        } else if (WHOLE.contains(type)) {
            uses.add("takes a whole number");
        } else if (DECIMAL.contains(type)) {
            uses.addAll(List.of("takes a whole number", "takes a decimal"));
        } else {
            uses.add("takes text");
        }
        return uses;
    }
}
