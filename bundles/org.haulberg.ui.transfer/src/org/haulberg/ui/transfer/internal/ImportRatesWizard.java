package org.haulberg.ui.transfer.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.haulberg.fit.Imported;
import org.haulberg.fit.rates.RateCards;
import org.haulberg.fit.rates.RateOptions;
import org.haulberg.model.scenario.Scenario;

/** Starts a scenario from a rate card, or adds one to the open scenario, as {@code haulberg import-rates} does. */
public final class ImportRatesWizard extends TransferWizard {
    /** After the first, in the order of {@link RateOptions.Several}. */
    private static final List<String> SEVERAL = List.of("Ask", "Take the lowest", "Take the highest", "Take the mean");

    private final Page page = new Page();

    /** The workbench calls this. */
    public ImportRatesWizard() {
        super("Import Rate Card");
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        return page.destination.land(page.value().scenario(), "Import Rate Card");
    }

    /** Chooses the card, what its figures mean, and where they go. */
    private final class Page extends OwnTablePage<Imported> {
        private Combo several;
        private Text carrier;
        private Button asCosts;
        private Destination destination;

        Page() {
            super(
                    "Rate Card",
                    "Choose a list of lanes with their rates for one unit, or a matrix of plants and markets.",
                    RateCards.ROLES,
                    RateCards::outline);
            preferTable("lane_costs");
        }

        @Override
        void createFields(Composite parent) {
            createTableFields(parent, "Ra&te card:", "A CSV file or a workbook");
            Composite row = Rows.row(parent, "&Several rates:", 4);
            several = Rows.choice(row, SEVERAL, this::refresh);
            several.setToolTipText("What to do where a lane and carrier has several rates, as for weight bands.");
            Rows.label(row, "&Carrier's name:");
            carrier = Rows.text(row, "If no column has it", 140, this::refresh);
            asCosts = Rows.button(row, SWT.CHECK, "They &are costs, not prices", this::refresh);
            asCosts.setToolTipText(
                    "The carriers then put a markup on them. Otherwise they charge exactly these rates.");
            destination = new Destination(parent, ImportRatesWizard.this, this::refresh, this::update);
        }

        @Override
        void refresh() {
            if (source().isEmpty()) {
                ask("Choose a rate card to see what would be imported.");
                return;
            }
            destination.suggest(source().get());
            Optional<Scenario> base = destination.openScenario();
            RateOptions options = new RateOptions(
                    Optional.of(carrier.getText().strip()).filter(name -> !name.isEmpty()),
                    Optional.of(several.getSelectionIndex() - 1)
                            .filter(at -> at >= 0)
                            .map(at -> RateOptions.Several.values()[at]),
                    asCosts.getSelection());
            read((file, choices, outline) -> {
                Imported card = RateCards.read(file, choices, options, base.map(EcoreUtil::copy));
                return Accounts.outcome(card, card.account(), card.warnings(), List.of(outline.firstRows()));
            });
        }

        @Override
        Optional<String> missing() {
            return destination.missing();
        }
    }
}
