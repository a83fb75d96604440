package org.haulberg.ui.grid.internal;

import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.haulberg.model.editing.Elements;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Ids;
import org.haulberg.model.text.Labels;
import org.haulberg.ui.grid.internal.sheet.FeatureColumn;
import org.haulberg.ui.grid.internal.sheet.SheetColumn;

/** Offers the ids that a reference can take, on Ctrl+Space. A plain list would not do for 13,000 nodes. */
public final class IdProposals {
    private static final int MOST = 200;

    private IdProposals() {}

    /** Adds the offer to a field if its column holds a reference, or else gives null. */
    public static ContentProposalAdapter install(Text field, SheetColumn column, Supplier<Scenario> scenario) {
        if (!(column instanceof FeatureColumn own) || own.target().isEmpty()) {
            return null;
        }
        var adapter = new ContentProposalAdapter(
                field,
                new TextContentAdapter(),
                (typed, position) -> {
                    String wanted = field.getSelectionCount() == typed.length() ? "" : typed.toLowerCase(Locale.ROOT);
                    return Elements.all(scenario.get(), own.target().orElseThrow()).stream()
                            .filter(element ->
                                    label(element).toLowerCase(Locale.ROOT).contains(wanted))
                            .limit(MOST)
                            .map(element -> new ContentProposal(Ids.of(element), label(element), null))
                            .toArray(IContentProposal[]::new);
                },
                KeyStroke.getInstance(SWT.CTRL, ' '),
                null);
        adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
        field.setToolTipText("Ctrl+Space lists the ids.");
        return adapter;
    }

    private static String label(EObject element) {
        String id = Ids.of(element);
        return element instanceof Node node && !Labels.display(node).equals(id) ? id + " (" + node.getName() + ")" : id;
    }
}
