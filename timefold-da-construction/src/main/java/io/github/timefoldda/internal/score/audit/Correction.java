package io.github.timefoldda.internal.score.audit;

import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Origin;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One way in which a score may be looser than its description. It holds none of the user's objects.
 *
 * @param rank its turn among the corrections of one description
 * @param name of the property that it corrects
 * @param change what it does, worded to follow "it"
 * @param ofSpec makes the correction
 * @param ofVisit with {@code ofVehicle}, shows its effect on a trial route without reading the model again
 */
public record Correction(
        int rank,
        String name,
        Origin origin,
        String change,
        UnaryOperator<ModelSpec> ofSpec,
        UnaryOperator<VisitSpec> ofVisit,
        UnaryOperator<VehicleSpec> ofVehicle) {

    public static ModelSpec apply(List<Correction> corrections, ModelSpec given) {
        ModelSpec spec = given;
        for (Correction correction : corrections.stream()
                .sorted(Comparator.comparingInt(Correction::rank))
                .toList()) {
            spec = correction.ofSpec.apply(spec);
        }
        return spec;
    }
}
