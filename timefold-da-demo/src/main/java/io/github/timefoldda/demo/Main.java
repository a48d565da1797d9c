package io.github.timefoldda.demo;

import io.github.timefoldda.demo.cli.DemoCommand;
import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/** Starts the command line. */
public final class Main {

    private Main() {}

    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17, and again on 25.
    public static void main(String[] args) {
        Console console = System.console();
        Charset terminal = console == null ? Charset.defaultCharset() : console.charset();
        System.exit(DemoCommand.execute(
                new PrintWriter(System.out, true, terminal), new PrintWriter(System.err, true, terminal), args));
    }
}
