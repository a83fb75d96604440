package org.haulberg.ui.editor.internal.edits;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.haulberg.model.InputException;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.report.map.scene.Camera;
import org.haulberg.report.map.scene.Placement;
import org.haulberg.report.map.scene.Scene;
import org.haulberg.report.map.scene.Site;
import org.haulberg.ui.editor.internal.diagram.Diagram;
import org.haulberg.ui.widgets.Background;

/** Cut, Copy and Paste for the diagram, through the system's clipboard, so they also work between scenarios. */
public final class CopyPaste {
    /** A clipping whose nodes lie this many times wider or closer than the scenario's is from another scale. */
    private static final double OTHER_SCALE = 30;

    private static final int ASIDE = 36;
    private static final int MANY_ELEMENTS = 100;
    private static final int LONG_TEXT = 50_000;

    /** The text for the clipboard, or else why there is none. */
    private record Copied(String text, String refusal) {}

    private final Diagram diagram;
    private final DiagramEdits edits;
    private final Control control;

    /** Serves the diagram that the control shows. */
    public CopyPaste(Diagram diagram, DiagramEdits edits, Control control) {
        this.diagram = diagram;
        this.edits = edits;
        this.control = control;
    }

    /** Copies the selection, and returns whether there was one that could be copied. */
    public boolean copy() {
        if (diagram.selected().isEmpty()) {
            return false;
        }
        Scenario scenario = diagram.session().scenario();
        Set<EObject> chosen = diagram.selected();
        Placement placement = diagram.keeper().placement();
        boolean map = diagram.scene().isMap();
        Optional<Copied> copied = work("Copying", chosen.size() > MANY_ELEMENTS, () -> {
            try {
                return new Copied(
                        Clipping.of(scenario, chosen, map ? Map.of() : placement.unstored())
                                .text(),
                        null);
            } catch (InputException e) {
                return new Copied(null, e.problems().get(0).cause());
            }
        });
        if (copied.isEmpty()) {
            return false;
        }
        if (copied.get().refusal != null) {
            MessageDialog.openError(
                    control.getShell(), "Copy", "The selection cannot be copied. " + copied.get().refusal);
            return false;
        }
        var clipboard = new Clipboard(control.getDisplay());
        // Within one workbench the text is handed over as it is, which spares converting megabytes twice.
        var local = new StructuredSelection(copied.get());
        LocalSelectionTransfer.getTransfer().setSelection(local);
        clipboard.setContents(
                new Object[] {copied.get().text, local},
                new Transfer[] {TextTransfer.getInstance(), LocalSelectionTransfer.getTransfer()});
        clipboard.dispose();
        return true;
    }

    /** Copies the selection, then deletes it. */
    public void cut() {
        if (copy()) {
            edits.delete(diagram.selected());
        }
    }

    /** Pastes around a pixel, and selects what is new. Returns whether the clipboard held a part of a network. */
    public boolean paste(int x, int y) {
        var clipboard = new Clipboard(control.getDisplay());
        Object contents =
                clipboard.getContents(LocalSelectionTransfer.getTransfer()) instanceof StructuredSelection local
                                && local.getFirstElement() instanceof Copied copied
                        ? copied.text
                        : clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        if (!(contents instanceof String text)) {
            return false;
        }
        Scenario scenario = diagram.session().scenario();
        Optional<Optional<Supplier<List<EObject>>>> prepared = work(
                "Pasting",
                text.length() > LONG_TEXT,
                () -> Clipping.parse(text).map(clipping -> {
                    place(clipping, x, y);
                    return clipping.prepareFor(scenario);
                }));
        prepared.flatMap(move -> move).ifPresent(move -> {
            edits.placing("Paste", () -> select(move.get()));
            if (diagram.scene().sites().isEmpty()) {
                diagram.navigator().fit();
            }
        });
        return prepared.map(Optional::isPresent).orElse(true);
    }

    /** Selecting a whole network takes a turn of its own, before which the paste may have been undone. */
    private void select(List<EObject> pasted) {
        if (pasted.size() <= MANY_ELEMENTS) {
            diagram.select(pasted);
            return;
        }
        Background.later(control.getDisplay(), control, () -> {
            if (EcoreUtil.isAncestor(diagram.session().scenario(), pasted.get(0))) {
                diagram.select(pasted);
            }
        });
    }

    /** Does work that only reads the scenario; much of it in the background. Empty if it is cancelled, or the file was reloaded meanwhile. */
    private <T> Optional<T> work(String task, boolean much, Supplier<T> work) {
        Scenario scenario = diagram.session().scenario();
        return !much
                ? Optional.of(work.get())
                : Background.await(task, cancelled -> work.get())
                        .filter(answer -> !control.isDisposed()
                                && scenario == diagram.session().scenario());
    }

    /** Centres the clipping on the pixel, or a little aside if it would hide what is there. An empty network takes it as it is, and a map takes real places that it does not have yet as they are. */
    private void place(Clipping clipping, int x, int y) {
        if (diagram.scene().sites().isEmpty()) {
            return;
        }
        Scene copied = clipping.scene();
        if (copied.isMap() && diagram.scene().isMap() && !hasPlaceOf(copied)) {
            return;
        }
        Camera camera = diagram.navigator().camera();
        double ratio = diagram.scene().spacing() / copied.spacing();
        double scale = camera.scale()
                * (Double.isFinite(ratio) && ratio > 0 && (ratio > OTHER_SCALE || ratio < 1 / OTHER_SCALE) ? ratio : 1);
        Rectangle2D box = Scene.bounds(copied.sites());
        int aside = 0;
        for (int tries = 0; tries < 50 && alreadyAt(copied, box, scale, x + aside, y + aside); tries++) {
            aside += ASIDE;
        }
        Map<Node, Point2D> places = new LinkedHashMap<>();
        for (Site site : copied.sites()) {
            places.put(
                    site.node(),
                    camera.place(
                            x + aside + (site.x() - box.getCenterX()) * scale,
                            y + aside - (site.y() - box.getCenterY()) * scale));
            site.node().unsetLatitude();
            site.node().unsetLongitude();
        }
        diagram.keeper().placement().store(places, camera.scale());
    }

    private boolean hasPlaceOf(Scene copied) {
        Set<List<Double>> places =
                diagram.scene().sites().stream().map(CopyPaste::degrees).collect(Collectors.toSet());
        return copied.sites().stream().map(CopyPaste::degrees).anyMatch(places::contains);
    }

    private static List<Double> degrees(Site site) {
        return List.of(site.node().getLatitude(), site.node().getLongitude());
    }

    private boolean alreadyAt(Scene copied, Rectangle2D box, double scale, int x, int y) {
        return copied.sites().stream()
                .limit(1)
                .anyMatch(site -> diagram.view()
                        .siteAt(x + (site.x() - box.getCenterX()) * scale, y - (site.y() - box.getCenterY()) * scale)
                        .isPresent());
    }
}
