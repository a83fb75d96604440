package org.haulberg.ui.transfer.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.io.network.SampleOptions;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.session.ScenarioSession;

/** Makes up plants, markets and carriers for the open scenario. */
public final class AddSamplesWizard extends TransferWizard {
    private final Page page = new Page();

    /** The workbench calls this. */
    public AddSamplesWizard() {
        super("Add Samples");
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        return replaceOpenScenario(page.value(), "Add Samples");
    }

    /** Chooses the samples. */
    private final class Page extends PreviewPage<Scenario> {
        private SampleFields fields;

        Page() {
            super("Samples", "Samples stand in until you have your own plants, markets and carriers. Real ones stay.");
            preferTable("plants");
        }

        @Override
        void createFields(Composite parent) {
            fields = new SampleFields(parent, this::refresh);
            session().ifPresent(open -> fields.setCounts(SampleOptions.missingFrom(open.scenario())));
        }

        @Override
        void refresh() {
            Optional<Scenario> open = session()
                    .map(ScenarioSession::scenario)
                    .filter(scenario -> !scenario.getNetwork().getNodes().isEmpty());
            SampleOptions options = fields.options();
            if (open.isEmpty()) {
                ask("Open a scenario that has a network first.");
            } else {
                start(null, () -> SampleFields.apply(EcoreUtil.copy(open.get()), Optional.of(options), List.of()));
            }
        }
    }
}
