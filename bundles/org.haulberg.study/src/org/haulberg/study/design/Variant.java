package org.haulberg.study.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.study.internal.CarrierEdits;
import org.haulberg.study.internal.ChangeApplier;
import org.haulberg.study.parameter.Adjustment;
import org.haulberg.study.parameter.Parameters;

/**
 * A named list of changes. It holds no copy of the baseline, so a fix to the baseline reaches it.
 *
 * @param name    what the user calls it
 * @param changes applied in order, but closures of arcs last, so that they also bar a carrier that enters
 */
public record Variant(String name, List<VariantChange> changes) {
    /** Refuses a blank name. */
    public Variant {
        changes = List.copyOf(changes);
        if (name.isBlank()) {
            throw new IllegalArgumentException("a variant needs a name");
        }
    }

    /** A variant that is named after its changes, such as {@code Rail and Road merge}. */
    public static Variant of(List<VariantChange> changes) {
        return new Variant(
                changes.isEmpty()
                        ? "No change"
                        : String.join(
                                "; ",
                                changes.stream().map(VariantChange::headline).toList()),
                changes);
    }

    /**
     * Makes the changes in the scenario itself. It is not validated.
     *
     * @throws IllegalArgumentException with a message for the user if a change does not fit; earlier ones stay made
     */
    public void applyTo(Scenario scenario) {
        inOrder().forEach(change -> ChangeApplier.apply(change, scenario));
    }

    List<VariantChange> inOrder() {
        return changes.stream()
                .sorted(Comparator.comparing(each -> each.kind() == ChangeKind.CLOSE_ARC))
                .toList();
    }

    /** A changed copy of the baseline; throws as {@link #applyTo} does. */
    public Scenario appliedToCopy(Scenario baseline) {
        Scenario copy = EcoreUtil.copy(baseline);
        applyTo(copy);
        return copy;
    }

    /** A sentence for each change that can have no effect, given the baseline and the scenario that the changes made. */
    public List<String> idleChanges(Scenario baseline, Scenario changed) {
        List<String> sentences = new ArrayList<>();
        for (VariantChange change : changes) {
            try {
                idle(change, baseline, changed).ifPresent(sentences::add);
            } catch (IllegalArgumentException elementComesOrGoes) {
                // Another change adds or removes the element, so one of the two scenarios cannot tell.
            }
        }
        return sentences;
    }

    Trial trial() {
        return new Trial(
                name, "variant " + changes.stream().map(VariantChange::recipe).toList(), this::applyTo);
    }

    private static Optional<String> idle(VariantChange change, Scenario baseline, Scenario changed) {
        boolean merges = change.kind() == ChangeKind.MERGE;
        if ((merges || change.kind() == ChangeKind.AT_COST) && changed.getMarketRule() == RuleKind.PAPER) {
            return Optional.of("'" + change + "' has no effect: the paper's rule has no "
                    + (merges ? "owners" : "markups to remove") + ". Set market_rule to tender to ask this.");
        }
        if (merges
                && CarrierEdits.ownerNamed(baseline, change.target())
                        .equals(CarrierEdits.ownerNamed(
                                baseline, change.details().get("with")))) {
            return Optional.of("'" + change + "' has no effect: they have one owner already.");
        }
        if (change.kind() == ChangeKind.AT_COST
                && baseline.getCarriers().size() == changed.getCarriers().size()
                && baseline.getCarriers().stream().allMatch(carrier -> carrier.getMaxMarkup() == 0)) {
            return Optional.of("'" + change
                    + "' has no effect: every max_markup is 0 already, so the costs are tariffs and hide the margins.");
        }
        boolean adjusts = change.kind().target() == ChangeKind.Type.PARAMETER;
        return change.parameter()
                .flatMap(parameter ->
                        Parameters.withoutEffect(parameter, adjusts ? Adjustment.FACTOR : Adjustment.VALUE, changed));
    }
}
