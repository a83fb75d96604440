package org.haulberg.ui.transfer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.io.network.SampleOptions;
import org.haulberg.model.scenario.Scenario;

/** Imports a TNTP or GMNS network, and makes up samples for it. */
public final class ImportNetworkWizard extends TransferWizard {
    private final NetworkPage network = new NetworkPage();
    private final SamplesPage samples = new SamplesPage();

    /** The workbench calls this. */
    public ImportNetworkWizard() {
        super("Import Road Network");
    }

    @Override
    public void addPages() {
        addPage(network);
        addPage(samples);
    }

    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == samples && super.canFinish();
    }

    @Override
    public boolean performFinish() {
        return samples.destination.land(samples.value(), "Import Network");
    }

    /** Chooses where the network goes, and the samples. */
    private final class SamplesPage extends PreviewPage<Scenario> {
        private Destination destination;
        private Button wanted;
        private SampleFields fields;

        SamplesPage() {
            super(
                    "Samples",
                    "A network needs plants, markets and carriers to be solved. Samples stand in until you have your own.");
            preferTable("plants");
        }

        @Override
        void createFields(Composite parent) {
            destination = new Destination(
                    parent,
                    ImportNetworkWizard.this,
                    () -> {
                        fields.setCounts(destination
                                .openScenario()
                                .map(open -> NetworkMerge.missingSamples(
                                        open, network.value().getNetwork()))
                                .orElse(SampleOptions.DEFAULT));
                        wanted.setSelection(fields.options().plants()
                                        + fields.options().markets()
                                        + fields.options().carriers()
                                > 0);
                        refresh();
                    },
                    this::update);
            wanted = Rows.button(
                    Rows.row(parent, "Samples:", 1), SWT.CHECK, "M&ake up plants, markets and carriers", this::refresh);
            wanted.setSelection(true);
            fields = new SampleFields(parent, this::refresh);
        }

        @Override
        void refresh() {
            destination.suggest(network.source());
            fields.setEnabled(wanted.getSelection());
            Scenario imported = network.value();
            Optional<Scenario> base = destination.openScenario();
            Optional<SampleOptions> options = Optional.of(fields.options()).filter(any -> wanted.getSelection());
            start(network.source(), () -> {
                List<String> lines = new ArrayList<>();
                Scenario scenario = base.isPresent()
                        ? NetworkMerge.of(base.get(), imported.getNetwork(), lines)
                        : EcoreUtil.copy(imported);
                return SampleFields.apply(scenario, options, lines);
            });
        }

        @Override
        Optional<String> missing() {
            return destination.missing();
        }
    }
}
