package io.github.timefoldda.demo.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.github.timefoldda.DaSettings;
import io.github.timefoldda.demo.output.Escape;
import io.github.timefoldda.demo.output.Json;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Runner;
import io.github.timefoldda.demo.run.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Joins the page's resource files and the results into one page that needs nothing else. */
public final class Report {

    /** They share one scope, so each may use those before it. */
    private static final List<String> SCRIPTS = List.of(
            "dom.js",
            "format.js",
            "units.js",
            "marks.js",
            "verdict.js",
            "summary.js",
            "camera.js",
            "map-scale.js",
            "route-labels.js",
            "route-map.js",
            "timeline.js",
            "load-chart.js",
            "route-detail.js",
            "stop-lists.js",
            "map-notes.js",
            "routes.js",
            "score-chart.js",
            "constraints.js",
            "annealing.js",
            "method.js",
            "main.js");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

    /** What the scripts read. */
    record Data(
            String verdict,
            double budgetSeconds,
            String settings,
            @Nullable Double velocity,
            boolean asPublished,
            int cores,
            List<InstanceView> instances) {}

    private Report() {}

    /** Takes at least one comparison, each with at least one run. */
    public static String html(List<Comparison> comparisons, Runner runner, TransferLimits limits) {
        Data data = new Data(
                Verdict.of(comparisons, runner.budget()),
                runner.budget().toMillis() / 1000.0,
                runner.settings().toString(),
                runner.settings().velocity().isPresent()
                        ? runner.settings().velocity().getAsDouble()
                        : null,
                runner.settings().preset() == DaSettings.Preset.PAPER,
                Runtime.getRuntime().availableProcessors(),
                comparisons.stream()
                        .map(comparison -> InstanceView.of(comparison, limits, runner.budget()))
                        .toList());
        String script = SCRIPTS.stream().map(Report::resource).collect(joining("\n"));
        String title = comparisons.size() == 1 ? comparisons.get(0).instance().name() : comparisons.size() + " files";
        Map<String, String> parts = Map.of(
                "title", Escape.markup(title),
                "verdict", Escape.markup(data.verdict()),
                "style", resource("report.css"),
                "data", Escape.jsonInScript(Json.compact(data)),
                "script", script,
                "scriptHash", sha256(script));
        // One pass, so that a name which looks like a placeholder stays a name.
        return PLACEHOLDER
                .matcher(resource("report.html"))
                .replaceAll(match -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(match.group(1)))));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
            // A browser hashes the script after it has turned every line end into a line feed.
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256.", e);
        }
    }
}
