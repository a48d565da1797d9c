package io.github.timefoldda.demo.paper;

/** One plot of a figure, drawn on in the units of its axes. */
record Panel(Svg svg, double left, double top, Axis across, Axis up) {

    void drawAxes() {
        for (Axis.Tick tick : across.ticks()) {
            line("grid", tick.value(), up.from(), tick.value(), up.to());
            svg.text("middle", x(tick.value()), top + Svg.PLOT + 16, tick.label());
        }
        for (Axis.Tick tick : up.ticks()) {
            line("grid", across.from(), tick.value(), across.to(), tick.value());
            svg.text("end", left - 6, y(tick.value()) + 4, tick.label());
        }
        line("axis", across.from(), up.to(), across.from(), up.from(), across.to(), up.from());
        svg.text("middle", left + Svg.PLOT / 2, top + Svg.PLOT + 34, across.name());
        svg.upright("middle", left - 40, top + Svg.PLOT / 2, up.name());
    }

    /** Joins points, given as x and y in turn. */
    void line(String style, double... points) {
        double[] pixels = new double[points.length];
        for (int at = 0; at < points.length; at += 2) {
            pixels[at] = x(points[at]);
            pixels[at + 1] = y(points[at + 1]);
        }
        svg.line(style, pixels);
    }

    void bar(String style, double centre, double width, double height) {
        double from = centre - width / 2;
        double to = centre + width / 2;
        line(style, from, 0, from, height, to, height, to, 0);
    }

    /** The radius is in pixels. */
    void dot(String style, double atX, double atY, double radius) {
        svg.dot(style, x(atX), y(atY), radius);
    }

    private double x(double value) {
        return left + Svg.PLOT * across.share(value);
    }

    private double y(double value) {
        return top + Svg.PLOT * (1 - up.share(value));
    }
}
