package io.github.timefoldda.demo.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Shows the time that a run has used, on one line that it clears afterwards. */
final class ProgressBar {

    private static final int WIDTH = 24;
    private static final int LONGEST_LABEL = 36;
    private static final long FRAME_MILLIS = 100;

    private final PrintWriter terminal;
    private final String label;
    private final Duration expected;
    private final boolean visible;
    private volatile double share = Double.NaN;
    private int drawnLength;
    private boolean done;

    /** With an expected time of zero, the bar only shows that work goes on, until it is told a share. */
    ProgressBar(PrintWriter terminal, String label, Duration expected, boolean visible) {
        this.terminal = terminal;
        this.label = label.substring(0, Math.min(label.length(), LONGEST_LABEL));
        this.expected = expected;
        this.visible = visible;
    }

    @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 give a console without a terminal, and have isTerminal().
    static boolean isOnTerminal() {
        Console console = System.console();
        if (console == null || "dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Shutting the timer down cancels the drawing.
    <T> T during(Supplier<T> work) {
        if (!visible) {
            return work.get();
        }
        long start = System.nanoTime();
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        try {
            timer.scheduleAtFixedRate(
                    () -> draw(Duration.ofNanos(System.nanoTime() - start)), 0, FRAME_MILLIS, TimeUnit.MILLISECONDS);
            return work.get();
        } finally {
            timer.shutdownNow();
            clear();
        }
    }

    /** For work that knows how much of it is done, from 0 to 1. */
    void setShare(double share) {
        this.share = share;
    }

    String frame(Duration spent) {
        String bar;
        double filledShare = expected.isZero() ? share : (double) spent.toMillis() / expected.toMillis();
        if (Double.isNaN(filledShare)) {
            int position = (int) (spent.toMillis() / FRAME_MILLIS % (WIDTH - 2));
            bar = " ".repeat(position) + "###" + " ".repeat(WIDTH - 3 - position);
        } else {
            int filled = (int) Math.min(WIDTH, WIDTH * filledShare);
            bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
        }
        return String.format(Locale.ROOT, "[%s] %5.1f s  %s", bar, spent.toMillis() / 1000.0, label);
    }

    private synchronized void draw(Duration spent) {
        if (!done) {
            String frame = frame(spent);
            drawnLength = frame.length();
            terminal.print("\r" + frame);
            terminal.flush();
        }
    }

    synchronized void clear() {
        done = true;
        if (!visible) {
            return;
        }
        // Two more, for the "^C" that a terminal echoes.
        terminal.print("\r" + " ".repeat(drawnLength + 2) + "\r");
        terminal.flush();
    }
}
