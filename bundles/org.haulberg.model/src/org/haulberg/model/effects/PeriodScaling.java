package org.haulberg.model.effects;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.Periods;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.columns.ScenarioTable;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.scenario.SourcingShare;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.Numbers;

/**
 * The offer to carry a changed value over to the periods that replace it, by scaling them alike. A scenario has one.
 * An offer stands while the value differs from what it was and its periods do not, so it follows undo and redo.
 */
public final class PeriodScaling extends AdapterImpl {
    /** A value of a row. */
    private record Slot(EObject row, ScenarioColumn column) {
        double number() {
            return column.get(row) instanceof Double number ? number : Double.NaN;
        }
    }

    /** A value before it was changed, with the values of its periods at that time. */
    private record Change(Slot slot, double former, List<PeriodValue> periods, List<Object> values) {
        double factor() {
            return slot.number() / former;
        }

        boolean hasItsPeriods() {
            return IntStream.range(0, periods.size())
                    .allMatch(i -> periods.get(i).row().eContainer() != null
                            && values.get(i).equals(periods.get(i).value()));
        }

        boolean stands() {
            return factor() >= 0 && factor() != 1 && ScenarioEdits.scenarioOf(slot.row) != null && hasItsPeriods();
        }
    }

    private final Scenario scenario;
    private final Map<Slot, Change> changes = new LinkedHashMap<>();

    private PeriodScaling(Scenario scenario) {
        this.scenario = scenario;
    }

    /** The scenario's own. */
    public static PeriodScaling of(Scenario scenario) {
        if (EcoreUtil.getExistingAdapter(scenario, PeriodScaling.class) instanceof PeriodScaling known) {
            return known;
        }
        var scaling = new PeriodScaling(scenario);
        scenario.eAdapters().add(scaling);
        return scaling;
    }

    /** Multiplies values of single periods. A closed one stays closed. */
    public static void scale(List<PeriodValue> periods, double factor) {
        for (PeriodValue period : periods) {
            if (period.value() instanceof Double value) {
                period.column().set(period.row(), Numbers.tidy(value * factor));
            }
        }
    }

    /** The values by period that follow a row's own when it is scaled. Other plants' shares do not. */
    public static List<PeriodValue> following(PeriodValues values, EObject row, ScenarioColumn column) {
        return values.replacing(row, column).stream()
                .filter(period -> period.value() instanceof Double)
                .filter(period -> !(row instanceof SourcingShare share)
                        || ((SourcingShare) period.row()).getPlant() == share.getPlant())
                .toList();
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == PeriodScaling.class;
    }

    /** Runs an edit, and notes which values of these rows of a table it changed while periods replace them. */
    public void watch(ScenarioTable table, List<EObject> rows, Runnable edit) {
        List<Slot> slots = table.columns().stream()
                .filter(PeriodValues::canReplace)
                .flatMap(column -> rows.stream().map(row -> new Slot(row, column)))
                .toList();
        double[] before = slots.stream().mapToDouble(Slot::number).toArray();
        edit.run();
        var values = new PeriodValues(scenario);
        for (int i = 0; i < before.length; i++) {
            Slot slot = slots.get(i);
            if (before[i] > 0 && slot.number() != before[i] && slot.column.isUsedIn(slot.row)) {
                note(slot, before[i], following(values, slot.row, slot.column));
            }
        }
    }

    /** What is on offer for some rows, as a sentence; empty if nothing is. */
    public Optional<String> offer(Predicate<EObject> rows) {
        List<Change> standing = standing(rows);
        if (standing.size() != 1) {
            return Optional.of(standing.size()
                            + " changed values are replaced in single periods, which stay as they were.")
                    .filter(any -> !standing.isEmpty());
        }
        Slot slot = standing.get(0).slot;
        int replaced = new PeriodValues(scenario).periodsReplaced(slot.row, slot.column);
        int count = Periods.count(scenario.getHorizon());
        return Optional.of(
                Labels.title(slot.row) + ": the new " + slot.column.label().toLowerCase(Locale.ROOT) + " has no effect"
                        + (replaced == count
                                ? ", as every period replaces it."
                                : " in the " + replaced + " of " + count + " periods that replace it."));
    }

    /** The factor on offer for some rows, if it is the same for all. */
    public OptionalDouble factor(Predicate<EObject> rows) {
        DoubleSummaryStatistics factors =
                standing(rows).stream().mapToDouble(Change::factor).summaryStatistics();
        return factors.getCount() > 0 && factors.getMax() - factors.getMin() < 1e-9 * (1 + factors.getMax())
                ? OptionalDouble.of(factors.getMax())
                : OptionalDouble.empty();
    }

    /** Scales the periods of some rows as their own values were changed. */
    public void accept(Predicate<EObject> rows) {
        standing(rows).forEach(change -> scale(change.periods, change.factor()));
    }

    /** Withdraws the offer for some rows. */
    public void dismiss(Predicate<EObject> rows) {
        changes.keySet().removeIf(slot -> rows.test(slot.row));
    }

    /** Of several changes to one value, the first tells what its periods were made for. */
    private void note(Slot slot, double former, List<PeriodValue> periods) {
        Change earlier = changes.get(slot);
        if (!periods.isEmpty() && (earlier == null || !earlier.periods.equals(periods) || !earlier.hasItsPeriods())) {
            changes.put(
                    slot,
                    new Change(
                            slot,
                            former,
                            periods,
                            periods.stream().map(PeriodValue::value).toList()));
        }
    }

    private List<Change> standing(Predicate<EObject> rows) {
        return changes.values().stream()
                .filter(change -> rows.test(change.slot.row) && change.stands())
                .toList();
    }
}
