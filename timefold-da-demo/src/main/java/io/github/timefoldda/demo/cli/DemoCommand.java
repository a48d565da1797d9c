package io.github.timefoldda.demo.cli;

import io.github.timefoldda.demo.input.InputException;
import io.github.timefoldda.demo.output.AtomicFile;
import io.github.timefoldda.demo.output.Escape;
import io.github.timefoldda.demo.paper.PaperCommand;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The top command, and the one place that turns a failure into a message and an exit code. */
@Command(
        name = "timefold-da-demo",
        description = "Solves vehicle-routing files with Timefold, and compares its default construction"
                + " with deterministic annealing (DA).",
        subcommands = {CompareCommand.class, SolveCommand.class, EvaluateCommand.class, PaperCommand.class},
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = DemoCommand.Version.class,
        sortOptions = false,
        usageHelpAutoWidth = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  java -jar timefold-da-demo.jar compare --report report.html",
            "  java -jar timefold-da-demo.jar solve orders.csv --depot 51.05,3.72",
            "  java -jar timefold-da-demo.jar solve orders.vrp --seconds 0 --out plan.sol",
            "  java -jar timefold-da-demo.jar solve --help"
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "  0:Done, with a feasible plan.",
            "  1:An internal error, or not enough memory.",
            "  2:A wrong argument or input file.",
            "  3:No feasible plan. The best one is written all the same.",
            "  4:An output file cannot be written.",
            "130:Stopped by Ctrl-C. The best plan so far is written."
        })
public final class DemoCommand {

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = DemoCommand.class.getPackage().getImplementationVersion();
            return new String[] {"timefold-da-demo " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }

    private DemoCommand() {}

    /** Runs the command that the arguments name, and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        CommandLine commandLine = new CommandLine(new DemoCommand())
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Charset.class, DemoCommand::charset)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, given) -> wrongArgument(err, e))
                .setExecutionExceptionHandler((e, command, parsed) -> failure(err, e));
        try {
            if (args.length == 0) {
                commandLine.usage(err);
                return ExitCode.BAD_INPUT;
            }
            return commandLine.execute(args);
        } catch (OutOfMemoryError e) {
            err.println("error: out of memory. Maybe give Java more, as in: java -Xmx8g -jar ...");
            return ExitCode.FAILURE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new CommandLine.TypeConversionException(
                    "'" + name + "' is not known. Maybe write windows-1251, GBK or Shift_JIS.");
        }
    }

    /** For the slips of someone who types a spreadsheet's options. */
    private static String hint(ParameterException e) {
        List<String> stray = e instanceof CommandLine.UnmatchedArgumentException unmatched
                        && e.getCommandLine().getParent() != null
                ? unmatched.getUnmatched()
                : List.of();
        if (stray.stream().anyMatch(word -> word.startsWith("--"))) {
            return "";
        }
        if (stray.stream().anyMatch(word -> word.matches("(?i).*\\.csv"))) {
            return ". Maybe put --fleet before the file of vehicles.";
        }
        return stray.stream().anyMatch(word -> word.matches("[-\\d.:]+"))
                ? ". Maybe leave out the space before it."
                : "";
    }

    private static int wrongArgument(PrintWriter err, ParameterException e) {
        String command = e.getCommandLine().getCommandSpec().qualifiedName();
        err.println(
                "error: " + Escape.oneLine(String.valueOf(e.getMessage())) + hint(e) + " (see " + command + " --help)");
        return ExitCode.BAD_INPUT;
    }

    private static int failure(PrintWriter err, Exception e) {
        if (e instanceof InputException || e instanceof AtomicFile.WriteException) {
            err.println("error: " + Escape.oneLine(String.valueOf(e.getMessage())));
            return e instanceof InputException ? ExitCode.BAD_INPUT : ExitCode.CANNOT_WRITE;
        }
        err.println("error: this is a fault in the program. Please report it with what follows.");
        e.printStackTrace(err);
        return ExitCode.FAILURE;
    }
}
