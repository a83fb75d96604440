package org.haulberg.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.haulberg.model.InputException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.scenario.RuleKind;
import org.haulberg.model.scenario.Scenario;

/** Starts a scenario with a market rule, a horizon, units and carriers, ready for its network to be drawn. */
public final class NewScenarioWizard extends FileWizard {
    private static final String ENDING = ".freight";

    @Override
    Page page(Path folder) {
        return new ScenarioPage(folder);
    }

    /** Asks for the file and for what a diagram cannot show. */
    private static final class ScenarioPage extends Page {
        private final Path initial;
        private Text name;
        private FolderField folder;
        private Button tender;
        private Spinner periods;
        private Spinner carriers;
        private Text money;
        private Text quantity;
        private Text time;

        ScenarioPage(Path initial) {
            super("New Scenario", "Name the file. Everything else can be changed later.");
            this.initial = initial;
        }

        @Override
        public void createControl(Composite parent) {
            var form = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(3).spacing(8, 6).applyTo(form);
            name = text(form, "&Name:", freeName());
            new Label(form, SWT.NONE).setText(ENDING);
            folder = new FolderField(form, initial, this::validate);
            new Label(form, SWT.NONE).setText("Market rule:");
            tender = rule(form, "T&ender: the shipper picks the lanes, and carriers bid from their costs");
            new Label(form, SWT.NONE);
            rule(form, "Pape&r: carriers set rates from their price sensitivities");
            tender.setSelection(true);
            periods = spinner(form, "&Periods:", 12, 1000);
            carriers = spinner(form, "&Carriers:", 2, 20);
            money = unit(form, "Unit of &money:", "EUR");
            quantity = unit(form, "Unit of &goods:", "t");
            time = unit(form, "Unit of &time:", "month");
            name.addListener(SWT.Modify, event -> validate());
            name.selectAll();
            setControl(form);
        }

        @Override
        Path target() {
            return folder.folder().resolve(stem() + ENDING);
        }

        @Override
        void write() throws IOException, InputException {
            Scenario scenario = ScenarioEdits.newScenario(stem());
            scenario.setMarketRule(tender.getSelection() ? RuleKind.TENDER : RuleKind.PAPER);
            scenario.setMoneyUnit(money.getText().strip());
            scenario.setQuantityUnit(quantity.getText().strip());
            scenario.setTimeUnit(time.getText().strip());
            scenario.getHorizon().setStart(0);
            scenario.getHorizon().setStep(1);
            scenario.getHorizon().setEnd(periods.getSelection());
            while (scenario.getCarriers().size() < carriers.getSelection()) {
                ScenarioEdits.addCarrier(scenario);
            }
            if (Files.exists(target())) {
                throw new FileAlreadyExistsException(null, null, "it exists already");
            }
            Files.createDirectories(target().getParent());
            FreightFiles.write(scenario, target());
        }

        private String stem() {
            String entered = name.getText().strip();
            return entered.endsWith(ENDING) ? entered.substring(0, entered.length() - ENDING.length()) : entered;
        }

        private String freeName() {
            String free = "scenario";
            for (int number = 2; Files.exists(initial.resolve(free + ENDING)); number++) {
                free = "scenario-" + number;
            }
            return free;
        }

        private void validate() {
            Optional<String> problem = folder.problem().or(this::nameProblem);
            setErrorMessage(problem.orElse(null));
            setPageComplete(problem.isEmpty());
        }

        private Optional<String> nameProblem() {
            if (stem().isEmpty() || stem().contains("/") || stem().contains("\\")) {
                return Optional.of("Give the scenario a name, without slashes.");
            }
            try {
                return Files.exists(target()) ? Optional.of(target() + " exists already.") : Optional.empty();
            } catch (InvalidPathException e) {
                return Optional.of("A file cannot have that name: " + e.getReason());
            }
        }

        private static Text text(Composite form, String label, String value) {
            new Label(form, SWT.NONE).setText(label);
            var text = new Text(form, SWT.BORDER);
            text.setText(value);
            text.addListener(SWT.FocusIn, event -> text.selectAll());
            GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
            return text;
        }

        private static Text unit(Composite form, String label, String value) {
            Text text = text(form, label, value);
            GridDataFactory.swtDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(text);
            return text;
        }

        private static Button rule(Composite form, String label) {
            var button = new Button(form, SWT.RADIO);
            button.setText(label);
            GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
            return button;
        }

        private static Spinner spinner(Composite form, String label, int value, int most) {
            new Label(form, SWT.NONE).setText(label);
            var spinner = new Spinner(form, SWT.BORDER);
            spinner.setValues(value, 1, most, 0, 1, 10);
            GridDataFactory.swtDefaults().span(2, 1).applyTo(spinner);
            return spinner;
        }
    }
}
