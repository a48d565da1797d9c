package io.github.timefoldda.demo.input;

import io.github.timefoldda.demo.input.VrplibDocument.Section;
import io.github.timefoldda.demo.instance.Coordinates;
import io.github.timefoldda.demo.instance.Distances;
import io.github.timefoldda.demo.instance.MatrixDistances;
import io.github.timefoldda.demo.instance.Metric;
import io.github.timefoldda.demo.instance.MetricDistances;
import io.github.timefoldda.demo.instance.Rounding;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the distances of a VRPLIB or TSPLIB file. */
final class VrplibDistances {

    private static final Set<String> NEAREST_TYPES = Set.of("CVRP", "TSP");
    private static final Set<String> DIMACS_TYPES = Set.of("VRPTW", "CVRPTW", "PCVRPTW");

    /** LKH multiplies lengths and times by SCALE before it rounds, so it sets the precision and not the unit. */
    private static final int LARGEST_SCALE = 10_000_000;

    private final VrplibDocument document;
    private final Numbering nodes;

    VrplibDistances(VrplibDocument document, Numbering nodes) {
        this.document = document;
        this.nodes = nodes;
    }

    /** Without a rounding, takes the one under which the type's best-known costs are published. */
    Distances read(String type, @Nullable Rounding rounding) {
        Line weightType = document.header("EDGE_WEIGHT_TYPE");
        Section matrix = document.section("EDGE_WEIGHT");
        if (matrix != null) {
            return readMatrix(matrix);
        }
        if (weightType == null) {
            throw document.source().errorAtEnd("EDGE_WEIGHT_TYPE is missing. Maybe add \"EDGE_WEIGHT_TYPE : EUC_2D\".");
        }
        String name = weightType.upperCase();
        if (name.equals("EXPLICIT")) {
            throw document.source().errorAtEnd("EDGE_WEIGHT_SECTION is missing. Maybe the file is cut short.");
        }
        Metric metric = metric(weightType);
        Section section = document.section("NODE_COORD");
        if (section == null) {
            throw document.source().errorAtEnd("NODE_COORD_SECTION is missing. Maybe the file is cut short.");
        }
        int axes = name.endsWith("_3D") ? 3 : 2;
        Row[] rows = document.table(section, nodes, axes, axes);
        if (metric == Metric.GEO) {
            return new MetricDistances(metric, Rounding.EXACT, degrees(rows, 1), degrees(rows, 0), null);
        }
        Line scale = document.header("SCALE");
        int parts = scale == null ? 1 : scale.wholeNumber("SCALE", 1, LARGEST_SCALE);
        if (parts > 1 && !name.startsWith("EXACT") && (rounding == null || !metric.takesRounding())) {
            return MetricDistances.inParts(
                    metric, parts, axis(rows, 0), axis(rows, 1), axes == 3 ? axis(rows, 2) : null);
        }
        Rounding chosen = rounding != null ? rounding : name.startsWith("EXACT") ? Rounding.EXACT : usual(type);
        double[] z = axes == 3 ? axis(rows, 2) : null;
        Distances distances = new MetricDistances(metric, chosen, axis(rows, 0), axis(rows, 1), z);
        // Timefold's examples have names and degrees, and Timefold does not round them to whole numbers.
        if (rounding == null && metric.takesRounding() && document.hasNames() && Plausibility.isCoarse(distances, 1)) {
            document.source().note("the coordinates look like degrees, so they are read with --rounding exact.");
            return new MetricDistances(metric, Rounding.EXACT, axis(rows, 0), axis(rows, 1), z);
        }
        return distances;
    }

    private static Rounding usual(String type) {
        if (NEAREST_TYPES.contains(type)) {
            return Rounding.NEAREST;
        }
        return DIMACS_TYPES.contains(type) ? Rounding.DIMACS : Rounding.EXACT;
    }

    private static Metric metric(Line weightType) {
        return switch (weightType.upperCase()) {
            case "EUC_2D", "EUC_3D", "EXACT_2D", "EXACT_3D" -> Metric.EUCLIDEAN;
            case "MAN_2D", "MAN_3D" -> Metric.MANHATTAN;
            case "MAX_2D", "MAX_3D" -> Metric.MAXIMUM;
            case "CEIL_2D" -> Metric.CEILING;
            case "FLOOR_2D" -> Metric.FLOOR;
            case "ATT" -> Metric.ATT;
            case "GEO" -> Metric.GEO;
            default ->
                throw weightType.error("EDGE_WEIGHT_TYPE " + Source.quote(weightType.text())
                        + " is not supported. Maybe give the distances as an EXPLICIT matrix.");
        };
    }

    private Distances readMatrix(Section matrix) {
        Line weightType = document.header("EDGE_WEIGHT_TYPE");
        if (weightType != null && !weightType.upperCase().equals("EXPLICIT")) {
            document.source().warn(weightType.number(), "EDGE_WEIGHT_TYPE is not read, since the file has a matrix.");
        }
        Line scale = document.header("SCALE");
        if (scale != null && scale.wholeNumber("SCALE", 1, LARGEST_SCALE) > 1) {
            document.source()
                    .warn(scale.number(), "SCALE is not read: the matrix and the times count as they are written.");
        }
        return new MatrixDistances(layout().read(matrix, nodes), coordinatesBesideMatrix());
    }

    private MatrixLayout layout() {
        Line format = document.header("EDGE_WEIGHT_FORMAT");
        if (format == null) {
            return MatrixLayout.FULL_MATRIX;
        }
        return Arrays.stream(MatrixLayout.values())
                .filter(layout -> layout.name().equals(format.upperCase()))
                .findFirst()
                .orElseThrow(() -> format.error("EDGE_WEIGHT_FORMAT " + Source.quote(format.text()) + " is not one of "
                        + Arrays.toString(MatrixLayout.values()) + "."));
    }

    private @Nullable Coordinates coordinatesBesideMatrix() {
        Section real = document.section("NODE_COORD");
        Section section = real != null ? real : document.section("DISPLAY_DATA");
        if (section == null) {
            return null;
        }
        Row[] rows = document.table(section, nodes, 2, 3);
        boolean plane = real != null && rows[0].size() == 2;
        return new Coordinates(axis(rows, 0), axis(rows, 1), plane ? Coordinates.Kind.PLANE : Coordinates.Kind.SKETCH);
    }

    private double[] axis(Row[] rows, int column) {
        double[] values = new double[rows.length];
        Arrays.setAll(values, node -> rows[node].finite(column, "a coordinate of " + nodes.label(node)));
        return values;
    }

    /** TSPLIB writes degrees before the point and minutes after it. */
    private double[] degrees(Row[] rows, int column) {
        double[] values = axis(rows, column);
        for (int node = 0; node < values.length; node++) {
            if (Math.abs(values[node]) > (column == 0 ? 90 : 180)) {
                throw rows[node].error(nodes.label(node) + " is not on the globe. Maybe put the latitude first.");
            }
            double whole = (int) values[node];
            values[node] = whole + 5 * (values[node] - whole) / 3;
        }
        return values;
    }
}
