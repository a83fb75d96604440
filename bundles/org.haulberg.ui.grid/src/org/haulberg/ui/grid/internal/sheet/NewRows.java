package org.haulberg.ui.grid.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.carriers.Tariff;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.editing.Elements;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.editing.TextEdits;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.scenario.Market;
import org.haulberg.model.scenario.MarketPeriod;
import org.haulberg.model.scenario.Plant;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;

/** Makes the elements for new rows, and fills in what the user left out. One instance serves one batch. */
final class NewRows {
    private final SheetView view;
    private final TextEdits edits;
    private Set<String> takenIds;
    private int nextNumber;

    NewRows(SheetView view, TextEdits edits) {
        this.view = view;
        this.edits = edits;
    }

    /**
     * The changes that give a new row its id, and its references and period if it is the only new row. Among many new
     * rows a guessed reference would go unnoticed, so it is refused.
     */
    List<Runnable> complete(EObject draft, Set<SheetColumn> given, boolean alone, Set<String> givenIds)
            throws EditRefusedException {
        var changes = new ArrayList<Runnable>();
        for (FeatureColumn column : FeatureColumn.of(draft.eClass())) {
            if (given.contains(column)) {
                continue;
            }
            if (column.feature().getName().equals("id")) {
                changes.add(column.prepare(edits, draft, freeId(givenIds)));
            } else if (column.target().isPresent() || isPeriod(column)) {
                if (!alone) {
                    throw new EditRefusedException("A new row needs a value for \"" + column.label() + "\".");
                }
                changes.add(
                        isPeriod(column)
                                ? () -> startPeriod(draft, column)
                                : column.prepare(edits, draft, Ids.of(guess(draft, column))));
            }
        }
        if (!FeatureColumn.of(draft.eClass()).get(0).namesOwner()) {
            changes.add(() -> Elements.add(view.scenario(), draft));
        }
        if (given.stream().noneMatch(column -> column.feature().getEType() == EcorePackage.Literals.EDOUBLE)) {
            changes.add(() -> startNeutral(draft));
        }
        return changes;
    }

    /** A row that replaces a value starts out equal to it, and a lane closed until it has a cost. */
    private static void startNeutral(EObject row) {
        if (row instanceof MarketPeriod demand) {
            demand.setPotentialDemand(((Market) row.eContainer()).getPotentialDemand());
        } else if (row instanceof Tariff tariff) {
            tariff.setCost(ScenarioEdits.usualCost((Carrier) row.eContainer(), tariff.getArc()));
        } else if (row instanceof LaneCost lane) {
            // Open at a cost of 0, it would win every load.
            lane.setClosed(true);
        }
    }

    private static boolean isPeriod(FeatureColumn column) {
        return column.feature().getEType() == EcorePackage.Literals.EINT
                && !column.feature().isUnsettable();
    }

    /** Takes the first period that the owner has no row for. */
    private static void startPeriod(EObject row, FeatureColumn period) {
        Set<Integer> taken = row.eContainer().eContents().stream()
                .filter(other -> other != row && other.eClass() == row.eClass())
                .map(PeriodColumn::periodOf)
                .collect(Collectors.toSet());
        row.eSet(
                period.feature(),
                IntStream.range(0, taken.size() + 1)
                        .filter(z -> !taken.contains(z))
                        .min()
                        .orElse(0));
    }

    private EObject guess(EObject draft, FeatureColumn column) throws EditRefusedException {
        EClass type = column.target().orElseThrow();
        List<EObject> candidates = Elements.all(view.scenario(), type);
        String word = Labels.label(type).toLowerCase(Locale.ROOT);
        if (candidates.isEmpty()) {
            throw new EditRefusedException("There is no " + word + " yet. Add one on its own page first.");
        }
        if (draft instanceof Plant
                || draft instanceof Market
                || column.feature() == CarriersPackage.Literals.TARIFF__ARC) {
            Set<Object> used = Elements.all(view.scenario(), draft.eClass()).stream()
                    .map(row -> row.eGet(column.feature()))
                    .collect(Collectors.toSet());
            Optional<EObject> unused = candidates.stream()
                    .filter(candidate -> !used.contains(candidate))
                    .findFirst();
            if (unused.isEmpty() && !(draft instanceof Tariff)) {
                throw new EditRefusedException("Every node has one already. Add a node first.");
            }
            return unused.orElse(candidates.get(0));
        }
        boolean farEnd = column.feature() == NetworkPackage.Literals.ARC__TO
                || column.feature() == CarriersPackage.Literals.RIVALRY__RIVAL;
        return candidates.get(farEnd ? candidates.size() - 1 : 0);
    }

    private String freeId(Set<String> givenIds) {
        EClass type = view.sheet().rowType();
        if (takenIds == null) {
            takenIds = Elements.all(view.scenario(), type).stream().map(Ids::of).collect(Collectors.toSet());
            nextNumber = takenIds.size();
        }
        String id;
        do {
            id = type.getName().substring(0, 1).toLowerCase(Locale.ROOT) + ++nextNumber;
        } while (takenIds.contains(id) || givenIds.contains(id));
        return id;
    }
}
