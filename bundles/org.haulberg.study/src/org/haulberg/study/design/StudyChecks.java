package org.haulberg.study.design;

import java.util.ArrayList;
import java.util.List;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.Finding;
import org.haulberg.model.validation.ScenarioValidator;
import org.haulberg.study.internal.ParameterEditor;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.parameter.Parameters;

/** Finds all that is wrong, or probably not meant, between a design and its baseline. */
public final class StudyChecks {
    private StudyChecks() {}

    /** Refuses a design, naming each of its parameters that the baseline lacks. */
    public static void requireFit(Design design, Scenario baseline, String file) throws InputException {
        List<Problem> problems = new ArrayList<>();
        for (Parameter parameter : design.adjustments().keySet()) {
            try {
                new ParameterEditor(parameter, baseline).check();
            } catch (IllegalArgumentException misfit) {
                problems.addAll(new InputException(file, "", parameter + ": " + misfit.getMessage()).problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    /** A sentence for each parameter of a fitting design that has no effect, and each variant that cannot be solved. */
    public static List<String> warnings(Design design, Scenario baseline) {
        List<String> warnings = new ArrayList<>();
        design.adjustments()
                .forEach((parameter, by) ->
                        Parameters.withoutEffect(parameter, by, baseline).ifPresent(warnings::add));
        for (Variant variant : design instanceof Variants all ? all.variants() : List.<Variant>of()) {
            try {
                Scenario changed = variant.appliedToCopy(baseline);
                ScenarioValidator.validate(changed).stream()
                        .filter(Finding::isError)
                        .limit(1)
                        .forEach(error -> warnings.add(variant.name() + " cannot be solved. " + error.message()));
                variant.idleChanges(baseline, changed).forEach(idle -> warnings.add(variant.name() + ": " + idle));
            } catch (IllegalArgumentException misfit) {
                warnings.add(variant.name() + " cannot be solved. " + misfit.getMessage());
            }
        }
        return warnings;
    }
}
