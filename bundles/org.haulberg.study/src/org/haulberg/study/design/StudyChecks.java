package org.haulberg.study.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.figures.Numbers;
import org.haulberg.game.run.Solvers;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.validation.Finding;
import org.haulberg.model.validation.ScenarioValidator;
import org.haulberg.study.Study;
import org.haulberg.study.internal.ChangeApplier;
import org.haulberg.study.internal.ParameterEditor;
import org.haulberg.study.parameter.Parameter;
import org.haulberg.study.parameter.Parameters;

/** Finds all that is wrong, or probably not meant, between a design and its baseline. */
public final class StudyChecks {
    private static final int MANY_MERGERS = 1000;

    /** One bad change can spoil every row of a table. */
    private static final int MOST_ERRORS = 5;

    private StudyChecks() {}

    /** Refuses a study, naming each parameter and player that the baseline lacks, and a solver that cannot be used. */
    public static void requireFit(Study study, Scenario baseline, String file) throws InputException {
        List<String> causes = new ArrayList<>();
        try {
            Solvers.installed().get(study.solver().id()).check(study.solver().settings(1));
        } catch (IllegalArgumentException unusable) {
            causes.add(unusable.getMessage());
        }
        if (study.design() instanceof Tornado tornado) {
            tornado.unknownPlayer(baseline).ifPresent(causes::add);
        }
        study.design()
                .adjustments()
                .keySet()
                .forEach(parameter -> misfit(parameter, baseline).ifPresent(causes::add));
        if (!causes.isEmpty()) {
            throw new InputException(causes.stream()
                    .flatMap(cause -> new InputException(file, "", cause).problems().stream())
                    .toList());
        }
    }

    /** What the parameter names that the baseline lacks, in a sentence. */
    public static Optional<String> misfit(Parameter parameter, Scenario baseline) {
        try {
            new ParameterEditor(parameter, baseline).check();
            return Optional.empty();
        } catch (IllegalArgumentException misfit) {
            return Optional.of(parameter + ": " + misfit.getMessage());
        }
    }

    /** A sentence for each parameter of a fitting design that has no effect, and each variant that cannot be solved. */
    public static List<String> warnings(Design design, Scenario baseline) {
        List<String> warnings = new ArrayList<>();
        design.adjustments()
                .forEach((parameter, by) ->
                        Parameters.withoutEffect(parameter, by, baseline).ifPresent(warnings::add));
        for (Variant variant : design instanceof Variants all ? all.variants() : List.<Variant>of()) {
            warnings.addAll(warnings(variant, baseline));
        }
        if (design instanceof MergerScreen screen
                && screen.top() == 0
                && screen.pairs().size() > MANY_MERGERS) {
            warnings.add(
                    "Each of the " + Numbers.amount(screen.pairs().size())
                            + " mergers takes a solve. With top set to 50, say, only those that can cost most are solved, and the rest get a proved limit.");
        }
        return warnings;
    }

    private static List<String> warnings(Variant variant, Scenario baseline) {
        Scenario changed = EcoreUtil.copy(baseline);
        List<String> causes = new ArrayList<>();
        for (VariantChange change : variant.inOrder()) {
            try {
                ChangeApplier.apply(change, changed);
            } catch (IllegalArgumentException misfit) {
                causes.add(misfit.getMessage());
            }
        }
        ScenarioValidator.validate(changed).stream()
                .filter(Finding::isError)
                .limit(MOST_ERRORS)
                .forEach(error -> causes.add(error.message()));
        return Stream.concat(
                        causes.stream().map(cause -> variant.name() + " cannot be solved. " + cause),
                        variant.idleChanges(baseline, changed).stream().map(idle -> variant.name() + ": " + idle))
                .toList();
    }
}
