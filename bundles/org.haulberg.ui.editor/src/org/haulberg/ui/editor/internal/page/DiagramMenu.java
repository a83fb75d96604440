package org.haulberg.ui.editor.internal.page;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.haulberg.figures.Numbers;
import org.haulberg.model.network.Arc;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.model.text.Ids;
import org.haulberg.report.map.scene.Site;
import org.haulberg.ui.editor.internal.diagram.Diagram;
import org.haulberg.ui.editor.internal.edits.DiagramEdits;
import org.haulberg.ui.editor.internal.edits.LaneEdits;
import org.haulberg.ui.editor.internal.edits.NodeKind;
import org.haulberg.ui.editor.internal.viewer.DiagramViewer;
import org.haulberg.ui.editor.internal.widgets.Actions;
import org.haulberg.ui.session.Lane;
import org.haulberg.ui.session.WhatIfMenu;

/** The diagram's context menu: what can be done with the selection, or on the background, with the whole diagram. */
final class DiagramMenu {
    private static final int MOST_LANES = 25;

    private final DiagramViewer viewer;
    private final Diagram diagram;
    private final DiagramEdits edits;
    private final DiagramActions actions;
    private int x;
    private int y;

    DiagramMenu(DiagramViewer viewer, DiagramActions actions) {
        this.viewer = viewer;
        this.actions = actions;
        diagram = viewer.diagram();
        edits = viewer.edits();
        var menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        viewer.setContextMenu(menu);
        viewer.getControl().addListener(SWT.MenuDetect, this::aim);
    }

    private void aim(Event event) {
        var at = viewer.getControl().toControl(event.x, event.y);
        x = at.x;
        y = at.y;
        if (event.detail != SWT.MENU_KEYBOARD) {
            Optional<EObject> element = viewer.elementAt(x, y);
            if (element.isEmpty()) {
                diagram.select(viewer.laneCostsAt(x, y));
            } else if (!diagram.selected().contains(element.get())) {
                diagram.select(List.of(element.get()));
            }
        }
    }

    private void fill(IMenuManager menu) {
        List<Site> sites = diagram.selected().stream()
                .flatMap(element -> diagram.scene().site(element).stream())
                .toList();
        List<Arc> arcs = diagram.selected().stream()
                .filter(Arc.class::isInstance)
                .map(Arc.class::cast)
                .toList();
        if (diagram.selected().isEmpty()) {
            for (NodeKind kind : List.of(NodeKind.PLANT, NodeKind.MARKET, NodeKind.JUNCTION)) {
                menu.add(Actions.of("Add " + kind.label() + " Here", () -> edits.add(kind, x, y)));
            }
            menu.add(new Separator());
            menu.add(Actions.command(IWorkbenchCommandConstants.EDIT_PASTE, "&Paste", () -> actions.pasteAt(x, y)));
            List.of(actions.selectAll, actions.find).forEach(menu::add);
            WhatIfMenu.addTo(menu, diagram.session(), List.of());
            menu.add(new Separator());
            actions.fillView(menu);
            return;
        }
        if (diagram.selected().stream().allMatch(LaneCost.class::isInstance)) {
            fillLaneCosts(
                    menu, diagram.selected().stream().map(LaneCost.class::cast).toList());
            return;
        }
        List.of(actions.rename, actions.cut, actions.copy, actions.delete).forEach(menu::add);
        menu.add(new Separator());
        fillNodes(menu, sites);
        menu.add(new Separator());
        if (!arcs.isEmpty()) {
            menu.add(Actions.toggle(
                    "Two-&Way", arcs.stream().allMatch(Arc::isTwoWay), twoWay -> edits.setTwoWay(arcs, twoWay)));
            menu.add(Actions.of("Re&verse", () -> edits.reverse(arcs)));
        }
        WhatIfMenu.addTo(
                menu,
                diagram.session(),
                Stream.<EObject>concat(
                                sites.stream()
                                        .flatMap(site -> Stream.of(site.plant(), site.market()))
                                        .filter(Objects::nonNull),
                                arcs.stream())
                        .toList());
        menu.add(new Separator());
        menu.add(Actions.of("Show P&roperties", DiagramMenu::showProperties));
    }

    private void fillLaneCosts(IMenuManager menu, List<LaneCost> rows) {
        var lane = new LaneEdits(
                diagram.session().scenario(),
                rows.get(0).getPlant(),
                rows.get(0).getMarket());
        var listed = new MenuManager("&Edit the Cost Of");
        lane.rows().stream()
                .limit(MOST_LANES)
                .forEach(row -> listed.add(Actions.of(
                        Actions.literal(Ids.of(row.getCarrier()))
                                + (row.isSetPeriod() ? ", period " + row.getPeriod() : "") + ": "
                                + (row.isClosed() ? "closed" : Numbers.amount(row.getCost())),
                        () -> {
                            diagram.select(List.of(row));
                            showProperties();
                        })));
        menu.add(listed);
        var unlisted = new MenuManager("&Add a Cost For");
        lane.unlisted().stream()
                .limit(MOST_LANES)
                .forEach(carrier ->
                        unlisted.add(Actions.of(Actions.literal(Ids.of(carrier)), () -> edits.list(lane, carrier))));
        menu.add(unlisted);
        menu.add(actions.delete);
        WhatIfMenu.addTo(menu, diagram.session(), rows);
    }

    private void fillNodes(IMenuManager menu, List<Site> sites) {
        for (NodeKind kind : NodeKind.values()) {
            if (sites.stream().anyMatch(kind::fits)) {
                menu.add(Actions.of(
                        "Add " + kind.label(),
                        () -> edits.equip(kind, sites.stream().map(Site::node).toList())));
            }
        }
        addRemoval(
                menu,
                "Remove Plant",
                sites.stream().map(Site::plant).filter(Objects::nonNull).toList());
        addRemoval(
                menu,
                "Remove Market",
                sites.stream().map(Site::market).filter(Objects::nonNull).toList());
        if (sites.size() > 1 && !diagram.scene().isMap()) {
            menu.add(Actions.of("&Lay Out These Nodes", () -> edits.layOut(diagram.selected()::contains)));
        } else if (sites.size() == 1 && diagram.session().result().isPresent()) {
            fillLanes(menu, sites.get(0));
        }
    }

    private void addRemoval(IMenuManager menu, String text, List<? extends EObject> elements) {
        if (!elements.isEmpty()) {
            menu.add(Actions.of(text, () -> edits.delete(elements)));
        }
    }

    /** Offers the lanes between the site and the nearest plants and markets. */
    private void fillLanes(IMenuManager menu, Site site) {
        var lanes = new MenuManager("&Highlight Lane");
        List<Site> others = diagram.scene().sites().stream()
                .filter(other -> other != site)
                .sorted(Comparator.comparingDouble(
                        other -> Point2D.distanceSq(site.x(), site.y(), other.x(), other.y())))
                .toList();
        others.stream()
                .filter(other -> site.market() != null && other.plant() != null)
                .limit(MOST_LANES)
                .forEach(plant -> lanes.add(lane("From " + plant.label(), plant, site)));
        lanes.add(new Separator());
        others.stream()
                .filter(other -> site.plant() != null && other.market() != null)
                .limit(MOST_LANES)
                .forEach(market -> lanes.add(lane("To " + market.label(), site, market)));
        menu.add(lanes);
    }

    private IAction lane(String text, Site plant, Site market) {
        var lane = new Lane(plant.id(), market.id());
        return Actions.toggle(
                Actions.literal(text),
                diagram.session().lane().equals(Optional.of(lane)),
                on -> diagram.session().setLane(on ? lane : null));
    }

    private static void showProperties() {
        try {
            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage().showView(IPageLayout.ID_PROP_SHEET);
        } catch (PartInitException e) {
            ILog.of(DiagramMenu.class).log(e.getStatus());
        }
    }
}
