package org.haulberg.ui.transfer.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.fit.Imported;
import org.haulberg.fit.Section;
import org.haulberg.fit.history.FitOptions;
import org.haulberg.fit.history.History;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.dates.CalendarUnit;
import org.haulberg.report.HtmlReport;
import org.haulberg.ui.widgets.FileChoice;

/** Makes a scenario of a shipment history, as {@code haulberg fit} does. */
public final class FitWizard extends TransferWizard {
    private final HistoryPage shipments = new HistoryPage();
    private final FitPage fit = new FitPage();

    /** The workbench calls this. */
    public FitWizard() {
        super("Import Shipment History");
    }

    @Override
    public void addPages() {
        addPage(shipments);
        addPage(fit);
    }

    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == fit && super.canFinish();
    }

    @Override
    public boolean performFinish() {
        Imported fitted = fit.value();
        return fit.report.path("html").map(file -> saveReport(fitted, file)).orElse(true)
                && fit.destination.land(fitted.scenario(), "Import Shipment History");
    }

    private boolean saveReport(Imported fitted, Path file) {
        return save(file, overwrite -> {
            try {
                HtmlReport.write(fitted, file);
            } catch (IOException failure) {
                throw new InputException("", "", FileChoice.cannotWrite(file, failure));
            }
        });
    }

    /** Chooses what the history does not tell, and where the scenario goes. */
    private final class FitPage extends PreviewPage<Imported> {
        private Combo period;
        private NumberField elasticity;
        private NumberField spread;
        private NumberField margin;
        private NumberField maxMarkup;
        private PlacesField places;
        private Destination destination;
        private PathField report;

        FitPage() {
            super(
                    "Fit",
                    "Solving the scenario gives back the history. Fill in what you know; the rest is estimated or assumed.");
            preferTable("Carriers in the history");
        }

        @Override
        void createFields(Composite parent) {
            Composite time = Rows.row(parent, "P&eriod:", 3);
            period = Rows.choice(
                    time,
                    Stream.concat(
                                    Stream.of("month, or as the dates allow"),
                                    Stream.of(CalendarUnit.values()).map(CalendarUnit::word))
                            .toList(),
                    this::refresh);
            Rows.label(time, "Elasticit&y of demand:");
            elasticity = new NumberField(
                    time,
                    "Fixed",
                    "With revenue: makes demand elastic around the history's prices. Above 1.",
                    this::refresh);
            Composite bidding = Rows.row(parent, "&Spread:", 5);
            spread = new NumberField(
                    bidding,
                    "Estimate",
                    "How much a carrier's cost varies from load to load, such as 0.1.",
                    this::refresh);
            Rows.label(bidding, "or &margin:");
            margin = new NumberField(
                    bidding, "Unknown", "The carriers' profit as a share of all spend, such as 15%.", this::refresh);
            Rows.label(bidding, "&Ceiling on markups:");
            maxMarkup = new NumberField(
                    bidding,
                    "80%",
                    "The most that a carrier adds to its cost, as it does where it is alone.",
                    this::refresh);
            places = new PlacesField(parent, this::refresh);
            destination = new Destination(parent, FitWizard.this, this::update, this::update);
            report = new PathField(parent, "&Report:", "Optional: a web page with this account", this::update)
                    .withSaveButton(() -> "html");
        }

        @Override
        void refresh() {
            Path source = shipments.source().orElseThrow();
            destination.suggest(source);
            History history = shipments.value();
            FitOptions options;
            try {
                options = new FitOptions(
                        Optional.of(period.getSelectionIndex() - 1)
                                .filter(at -> at >= 0)
                                .map(at -> CalendarUnit.values()[at]),
                        spread.value(),
                        margin.value(),
                        maxMarkup.value(),
                        elasticity.value(),
                        Optional.empty());
            } catch (IllegalArgumentException refused) {
                refuse(refused.getMessage());
                return;
            }
            PlacesField.Reading coordinates = places.reading(shipments.text());
            start(source, () -> {
                Imported fitted = history.fit(options.withPlaces(coordinates.run()));
                List<Section> unseen = fitted.account()
                        .subList(history.account().size(), fitted.account().size());
                List<Problem> warnings = new ArrayList<>(fitted.warnings());
                warnings.removeAll(history.warnings());
                return Accounts.outcome(fitted, unseen, warnings, List.of());
            });
        }

        @Override
        Optional<String> missing() {
            return destination.missing();
        }

        @Override
        Optional<String> caution() {
            return destination
                    .openScenario()
                    .map(any -> "This replaces all that the open scenario holds. Undo takes it back.");
        }
    }
}
