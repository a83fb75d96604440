package org.haulberg.sirius.internal.services;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.carriers.Rivalry;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.editing.TextEdits;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.network.Node;
import org.haulberg.model.text.FeatureText;
import org.haulberg.model.text.Labels;

/** Takes what the user types on a diagram, in a cell or in the Properties view, by the rules of {@link TextEdits}. */
public final class TypingServices {
    private final Consumer<String> refusals;
    private Stored lastStored;
    private String lastTyped;

    /** A feature of an element, with its value as the file would give it. */
    private record Stored(EObject element, EStructuralFeature feature, String text) {
        Stored(EObject element, EStructuralFeature feature) {
            this(element, feature, FeatureText.of(element, feature));
        }
    }

    /** Made by Sirius. A refusal is shown in a dialog, once the edit's transaction is over. */
    public TypingServices() {
        this(reason -> PlatformUI.getWorkbench()
                .getDisplay()
                .asyncExec(() -> MessageDialog.openWarning(
                        PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                        "Value Not Changed",
                        reason.replace("&", "&&"))));
    }

    TypingServices(Consumer<String> refusals) {
        this.refusals = refusals;
    }

    /**
     * The value as text, in the user's own spelling if it was the last one typed. The Properties view reports a
     * conflict if a field that was given "2.50" reads back as "2.5".
     */
    public String fieldText(EObject element, EStructuralFeature feature) {
        var stored = new Stored(element, feature);
        return stored.equals(lastStored) ? lastTyped : stored.text();
    }

    /** Sets a feature from a text or a check box, or tells the user why not. */
    public EObject typeField(EObject element, EStructuralFeature feature, Object value) {
        String text = Objects.toString(value, "");
        try {
            new TextEdits(ScenarioEdits.scenarioOf(element))
                    .prepare(element, feature, text)
                    .run();
            lastStored = new Stored(element, feature);
            lastTyped = text;
        } catch (EditRefusedException refusal) {
            refusals.accept(Labels.title(element) + ", " + Labels.label(feature).toLowerCase(Locale.ROOT) + ": "
                    + refusal.getMessage());
        }
        return element;
    }

    /** Sets the feature that a column of a Sirius table shows. */
    public EObject typeCell(EObject element, EObject column, Object value) {
        return typeField(element, TableServices.featureOf(element, column).orElseThrow(), value);
    }

    /** Renames a node. */
    public EObject typeNodeId(Node node, String id) {
        return typeField(node, NetworkPackage.Literals.NODE__ID, id);
    }

    /** Renames a carrier. */
    public EObject typeCarrierId(Carrier carrier, String id) {
        return typeField(carrier, CarriersPackage.Literals.CARRIER__ID, id);
    }

    /** Sets an arc's cost. */
    public EObject typeCost(Arc arc, String cost) {
        return typeField(arc, NetworkPackage.Literals.ARC__COST, cost);
    }

    /** Sets a cross price sensitivity. */
    public EObject typeSensitivity(Rivalry rivalry, String sensitivity) {
        return typeField(rivalry, CarriersPackage.Literals.RIVALRY__CROSS_PRICE_SENSITIVITY, sensitivity);
    }
}
