package io.github.timefoldda.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressBarTest {

    private final StringWriter screen = new StringWriter();

    private ProgressBar bar(boolean visible) {
        return new ProgressBar(new PrintWriter(screen), "da", Duration.ofSeconds(4), visible);
    }

    @Test
    void fillsWithTheBudgetAndNoFurther() {
        assertThat(bar(true).frame(Duration.ofSeconds(1))).isEqualTo("[######------------------]   1.0 s  da");
        assertThat(bar(true).frame(Duration.ofSeconds(9))).isEqualTo("[########################]   9.0 s  da");
    }

    @Test
    @Timeout(60)
    void clearsItsLine() {
        bar(true).during(() -> {
            while (screen.toString().isEmpty() && !Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
            }
            return true;
        });

        assertThat(screen.toString()).matches("(\r\\[.* da)+\r {40}\r");
    }

    @Test
    void writesNothingWithoutATerminal() {
        assertThat(bar(false).during(() -> 7)).isEqualTo(7);
        assertThat(screen.toString()).isEmpty();
    }
}
