package org.haulberg.ui.grid.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.carriers.Rivalry;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.editing.TextEdits;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.FeatureText;
import org.haulberg.model.text.Ids;

/** The cross price sensitivities as a matrix: the row's carrier gains volume when the column's raises its rate. */
final class RivalrySheet implements Sheet {
    /** The effect of one rival's rate on each carrier. The label is kept, so that a renaming makes another column. */
    private record RivalColumn(Carrier rival, String label) implements SheetColumn {
        @Override
        public EStructuralFeature feature() {
            return CarriersPackage.Literals.RIVALRY__CROSS_PRICE_SENSITIVITY;
        }

        @Override
        public String text(EObject row) {
            List<Rivalry> entries = elements(row);
            return entries.isEmpty() ? "" : FeatureText.of(entries.get(0), feature());
        }

        @Override
        public Runnable prepare(TextEdits edits, EObject row, String text) throws EditRefusedException {
            Carrier carrier = (Carrier) row;
            double value = text.isBlank() ? 0 : edits.number(text);
            if (carrier == rival && value != 0) {
                throw new EditRefusedException(
                        "A carrier is not its own rival. Its own price sensitivity stands above.");
            }
            return () -> {
                List<Rivalry> entries = elements(row);
                boolean keep = !text.isBlank() && carrier != rival;
                entries.stream().skip(keep ? 1 : 0).forEach(EcoreUtil::remove);
                if (keep) {
                    ScenarioEdits.setRivalry(carrier, rival, value);
                }
            };
        }

        @Override
        public List<Rivalry> elements(EObject row) {
            return ((Carrier) row)
                    .getRivalries().stream()
                            .filter(entry -> entry.getRival() == rival)
                            .toList();
        }

        @Override
        public boolean shows(EStructuralFeature feature) {
            return true;
        }

        @Override
        public String inherited(EObject row) {
            return row == rival ? "" : "0";
        }

        @Override
        public boolean isEditable(EObject row) {
            return row != rival || !elements(row).isEmpty();
        }

        @Override
        public String help(EObject row) {
            return "The volume that " + (row == null || row == rival ? "a carrier" : Ids.of(row))
                    + " gains on a lane when " + label + " raises its rate by one (beta).";
        }
    }

    @Override
    public String title() {
        return "Rivalry matrix";
    }

    @Override
    public String help() {
        return "The volume that the row's carrier gains on a lane when the column's carrier raises its rate by one.";
    }

    @Override
    public EClass rowType() {
        return CarriersPackage.Literals.CARRIER;
    }

    @Override
    public List<SheetColumn> columns(Scenario scenario) {
        var columns = new ArrayList<SheetColumn>(List.of(new HeadColumn(rowType())));
        scenario.getCarriers().forEach(rival -> columns.add(new RivalColumn(rival, Ids.of(rival))));
        return columns;
    }

    @Override
    public boolean takesTables() {
        return false;
    }

    @Override
    public boolean ownsRows() {
        return false;
    }

    @Override
    public EClass cellType() {
        return CarriersPackage.Literals.RIVALRY;
    }
}
