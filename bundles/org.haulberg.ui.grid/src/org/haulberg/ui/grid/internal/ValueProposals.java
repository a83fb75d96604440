package org.haulberg.ui.grid.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.haulberg.model.Periods;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.editing.Elements;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.PeriodLabels;
import org.haulberg.ui.grid.internal.sheet.FeatureColumn;
import org.haulberg.ui.grid.internal.sheet.SheetColumn;

/** Offers what a cell can take, on Ctrl+Space: ids, owners, periods or words. A plain list would not do for 13,000 nodes. */
public final class ValueProposals {
    private static final int MOST = 200;

    private ValueProposals() {}

    /** Adds the offer to a field if its column has values to offer, or else gives null. */
    public static ContentProposalAdapter install(Text field, SheetColumn column, Supplier<Scenario> scenario) {
        if (!(column instanceof FeatureColumn own)
                || proposals(own, scenario.get()).isEmpty()) {
            return null;
        }
        var adapter = new ContentProposalAdapter(
                field,
                new TextContentAdapter(),
                (typed, position) -> {
                    String wanted = field.getSelectionCount() == typed.length() ? "" : typed.toLowerCase(Locale.ROOT);
                    return proposals(own, scenario.get())
                            .orElseThrow()
                            .filter(proposal ->
                                    proposal.getLabel().toLowerCase(Locale.ROOT).contains(wanted))
                            .limit(MOST)
                            .toArray(IContentProposal[]::new);
                },
                KeyStroke.getInstance(SWT.CTRL, ' '),
                null);
        adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
        field.setToolTipText("Ctrl+Space lists what fits here.");
        return adapter;
    }

    private static Optional<Stream<ContentProposal>> proposals(FeatureColumn column, Scenario scenario) {
        if (column.feature() == CarriersPackage.Literals.CARRIER__OWNER) {
            return Optional.of(scenario.getCarriers().stream()
                    .map(column::shown)
                    .distinct()
                    .map(ValueProposals::plain));
        } else if (column.column().kind() == ScenarioColumn.Kind.PERIOD) {
            return Optional.of(IntStream.range(0, Periods.count(scenario.getHorizon()))
                    .mapToObj(PeriodLabels.of(scenario)::label)
                    .map(ValueProposals::plain));
        } else if (column.column().kind() == ScenarioColumn.Kind.CHOICE) {
            return Optional.of(column.column().choices().stream().map(ValueProposals::plain));
        }
        return column.target()
                .map(type -> Elements.all(scenario, type).stream()
                        .map(element -> new ContentProposal(Ids.of(element), label(element), null)));
    }

    private static ContentProposal plain(String text) {
        return new ContentProposal(text, text, null);
    }

    private static String label(EObject element) {
        String id = Ids.of(element);
        return element instanceof Node node && !Labels.display(node).equals(id) ? id + " (" + node.getName() + ")" : id;
    }
}
