package org.haulberg.ui.editor.internal.page;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.haulberg.model.text.Ids;
import org.haulberg.report.map.flow.Layer;
import org.haulberg.report.map.flow.Layers;
import org.haulberg.report.map.flow.MarketColour;
import org.haulberg.ui.editor.internal.diagram.Diagram;
import org.haulberg.ui.editor.internal.widgets.Actions;

/** The choice of what the diagram shows. An entry that would change nothing in this scenario is disabled. */
final class LayerMenu {
    private static final int MOST_CARRIERS = 20;

    private final Diagram diagram;
    private final Control control;

    LayerMenu(Diagram diagram, Control control) {
        this.diagram = diagram;
        this.control = control;
    }

    void fill(IMenuManager menu) {
        boolean solved = diagram.session().result().isPresent();
        boolean flows = solved && diagram.layers().shows(Layer.FLOWS);
        boolean baseline = flows && diagram.session().baseline().isPresent();
        menu.add(toggle("&Flows", Layer.FLOWS, solved));
        menu.add(toggle("&Differences from the Baseline", Layer.DIFFERENCES, baseline));
        menu.add(toggle("M&ean of All Periods", Layer.MEAN, flows));
        menu.add(carriers(flows));
        menu.add(marketColours(flows, baseline));
        menu.add(new Separator());
        menu.add(toggle("&Names", Layer.NAMES, true));
        menu.add(toggle("Arc Co&sts", Layer.COSTS, !diagram.scene().links().isEmpty()));
        menu.add(toggle("&Unused Arcs and Lanes", Layer.UNUSED_ARCS, flows));
        menu.add(toggle("Coasts and &Borders", Layer.BASE_MAP, diagram.scene().isMap()));
        menu.add(toggle("&Overview When Zoomed In", Layer.OVERVIEW, true));
    }

    private IAction toggle(String text, Layer layer, boolean enabled) {
        IAction action = Actions.toggle(
                text,
                diagram.layers().shows(layer),
                on -> diagram.show(diagram.layers().with(layer, on)));
        action.setEnabled(enabled);
        return action;
    }

    private MenuManager carriers(boolean enabled) {
        var menu = new MenuManager("&Carrier");
        List<String> ids =
                diagram.session().scenario().getCarriers().stream().map(Ids::of).toList();
        String only =
                ids.contains(diagram.layers().carrier()) ? diagram.layers().carrier() : null;
        menu.add(choice("&All", only == null, enabled, () -> diagram.layers().withCarrier(null)));
        menu.add(new Separator());
        for (int k = 0; k < ids.size(); k++) {
            String id = ids.get(k);
            if (k < MOST_CARRIERS || id.equals(only)) {
                menu.add(choice(
                        Actions.literal(id),
                        id.equals(only),
                        enabled,
                        () -> diagram.layers().withCarrier(id)));
            }
        }
        if (enabled && ids.size() > MOST_CARRIERS) {
            menu.add(Actions.of("&Other...", () -> askForCarrier(ids)));
        }
        return menu;
    }

    private void askForCarrier(List<String> ids) {
        var dialog = new ElementListSelectionDialog(control.getShell(), new LabelProvider());
        dialog.setTitle("Show One Carrier");
        dialog.setMessage("Type the start of the carrier's id:");
        dialog.setHelpAvailable(false);
        dialog.setElements(ids.toArray());
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof String id) {
            diagram.show(diagram.layers().withCarrier(id));
        }
    }

    private MenuManager marketColours(boolean flows, boolean baseline) {
        var menu = new MenuManager("Colour &Markets By");
        MarketColour chosen = diagram.layers().markets();
        menu.add(choice(
                "Change, While Differences Are Shown",
                chosen == null,
                flows,
                () -> diagram.layers().withMarkets(null)));
        for (MarketColour colour : MarketColour.values()) {
            menu.add(choice(
                    colour.label(),
                    colour == chosen,
                    colour.isChange() ? baseline : flows,
                    () -> diagram.layers().withMarkets(colour)));
        }
        return menu;
    }

    private IAction choice(String text, boolean chosen, boolean enabled, Supplier<Layers> layers) {
        IAction action = Actions.radio(text, chosen, () -> diagram.show(layers.get()));
        action.setEnabled(enabled);
        return action;
    }
}
