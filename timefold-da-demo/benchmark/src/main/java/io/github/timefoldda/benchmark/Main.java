package io.github.timefoldda.benchmark;

import io.github.timefoldda.benchmark.micro.MicroCommand;
import io.github.timefoldda.demo.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The benchmark's command line. Tables go to standard output as Markdown, and single runs to standard error. */
@Command(
        name = "benchmark",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            PeersCommand.class,
            ColdCommand.class,
            CurveCommand.class,
            AblationCommand.class,
            ScalingCommand.class,
            InitializerCommand.class,
            MicroCommand.class
        })
public final class Main {

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main()).setExecutionExceptionHandler((exception, command, parsed) -> {
            if (!(exception instanceof InputException || exception instanceof IllegalArgumentException)) {
                throw exception;
            }
            command.getErr().println(exception.getMessage());
            return CommandLine.ExitCode.USAGE;
        });
    }
}
