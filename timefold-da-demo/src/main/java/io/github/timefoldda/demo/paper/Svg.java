package io.github.timefoldda.demo.paper;

import io.github.timefoldda.demo.output.Escape;
import io.github.timefoldda.demo.output.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** A figure of square panels, in rows of three. Shapes are styled by class, in {@code figure.css}. */
final class Svg {

    static final double PLOT = 300;

    private static final int COLUMNS = 3;
    private static final double LEFT = 56;
    private static final double TOP = 48;
    private static final double CELL_WIDTH = 380;
    private static final double CELL_HEIGHT = 400;
    private static final double HEADER = 40;

    private final String title;
    private final StringBuilder body = new StringBuilder();
    private int panelCount;

    Svg(String title) {
        this.title = title;
    }

    /** Adds a panel with its axes, and returns it to draw on. */
    Panel panel(String heading, String key, Axis across, Axis up) {
        double left = LEFT + CELL_WIDTH * (panelCount % COLUMNS);
        double top = HEADER + TOP + CELL_HEIGHT * Math.floorDiv(panelCount, COLUMNS);
        text("heading", left, top - 26, "(" + (char) ('a' + panelCount++) + ") " + heading);
        text("key", left, top - 10, key);
        Panel panel = new Panel(this, left, top, across, up);
        panel.drawAxes();
        return panel;
    }

    void text(String style, double x, double y, String text) {
        body.append("<text class=\"" + style + "\" x=\"" + format(x) + "\" y=\"" + format(y) + "\">")
                .append(Escape.markup(text))
                .append("</text>\n");
    }

    /** Text that reads upwards. */
    void upright(String style, double x, double y, String text) {
        body.append("<g transform=\"rotate(-90)\">");
        text(style, -y, x, text);
        body.append("</g>\n");
    }

    /** Joins points, given as x and y in turn. */
    void line(String style, double... points) {
        body.append("<polyline class=\"" + style + "\" points=\"");
        for (double coordinate : points) {
            body.append(format(coordinate)).append(' ');
        }
        body.append("\"/>\n");
    }

    void dot(String style, double x, double y, double radius) {
        body.append("<circle class=\"" + style + "\" cx=\"" + format(x) + "\" cy=\"" + format(y) + "\" r=\""
                + format(radius) + "\"/>\n");
    }

    String document() {
        String width = format(CELL_WIDTH * Math.min(COLUMNS, Math.max(2, panelCount)));
        String height = format(HEADER + CELL_HEIGHT * Math.floorDiv(panelCount + COLUMNS - 1, COLUMNS));
        return """
                <svg xmlns="http://www.w3.org/2000/svg" role="img" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s">
                <title>%3$s</title>
                <style>
                %4$s</style>
                <rect width="100%%" height="100%%" fill="#fff"/>
                <text class="title" x="16" y="26">%3$s</text>
                %5$s</svg>
                """.formatted(width, height, Escape.markup(title), styleSheet(), body);
    }

    private static String styleSheet() {
        try (InputStream css = Objects.requireNonNull(Svg.class.getResourceAsStream("figure.css"), "figure.css")) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String format(double pixels) {
        return Numbers.plain(pixels, 1);
    }
}
