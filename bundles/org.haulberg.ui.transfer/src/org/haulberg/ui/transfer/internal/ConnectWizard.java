package org.haulberg.ui.transfer.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.fit.Imported;
import org.haulberg.fit.places.ConnectOptions;
import org.haulberg.fit.places.DistanceArcs;
import org.haulberg.io.ReadOptions;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Numbers;

/** Joins the open scenario's plants to its markets by distance, as {@code haulberg connect} does. */
public final class ConnectWizard extends TransferWizard {
    private final Page page = new Page();

    /** The workbench calls this. */
    public ConnectWizard() {
        super("Connect by Distance");
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        return replaceOpenScenario(page.value().scenario(), "Connect by Distance");
    }

    /** Chooses the cost, and which pairs are joined. */
    private final class Page extends PreviewPage<Imported> {
        private NumberField costPerKm;
        private NumberField detour;
        private NumberField nearest;
        private PlacesField places;
        private Button replace;

        Page() {
            super(
                    "Arcs by Distance",
                    "Adds an arc from each plant to each market that no route or lane cost joins to it yet.");
        }

        @Override
        void createFields(Composite parent) {
            Composite row = Rows.row(parent, "&Cost per km:", 5);
            costPerKm = new NumberField(row, "", "The cost of hauling one unit for one kilometre.", this::refresh);
            Rows.label(row, "&Detour:");
            detour = new NumberField(
                    row,
                    Numbers.format(ConnectOptions.USUAL_DETOUR),
                    "How much longer the way is than the great circle.",
                    this::refresh);
            Rows.label(row, "&Nearest plants:");
            nearest = new NumberField(row, "All", "Joins each market to only so many plants.", this::refresh);
            places = new PlacesField(parent, this::refresh);
            replace = Rows.button(
                    Rows.row(parent, "Arcs:", 1), SWT.CHECK, "First &remove those that are there", this::refresh);
        }

        @Override
        void refresh() {
            if (session().isEmpty()) {
                ask("Open a scenario that has plants and markets first.");
                return;
            }
            try {
                OptionalDouble cost = costPerKm.value();
                if (cost.isEmpty()) {
                    ask("Enter the cost of hauling one unit for one kilometre, to see the arcs.");
                } else {
                    preview(new ConnectOptions(
                            cost.getAsDouble(),
                            detour.value().orElse(ConnectOptions.USUAL_DETOUR),
                            nearest(),
                            replace.getSelection(),
                            Optional.empty()));
                }
            } catch (IllegalArgumentException refused) {
                refuse(refused.getMessage());
            }
        }

        private void preview(ConnectOptions options) {
            Scenario open = session().orElseThrow().scenario();
            PlacesField.Reading coordinates = places.reading(ReadOptions.DETECT);
            start(null, () -> {
                Imported joined =
                        DistanceArcs.add(EcoreUtil.copy(open), Path.of(""), options.withPlaces(coordinates.run()));
                return Accounts.outcome(joined, joined.account(), joined.warnings(), List.of());
            });
        }

        private OptionalInt nearest() {
            OptionalDouble count = nearest.value();
            if (count.orElse(0) % 1 != 0) {
                throw new IllegalArgumentException("The number of nearest plants must be whole.");
            }
            return count.stream().mapToInt(value -> (int) value).findFirst();
        }
    }
}
