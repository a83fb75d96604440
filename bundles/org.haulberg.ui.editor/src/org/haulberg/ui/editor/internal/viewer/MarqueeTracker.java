package org.haulberg.ui.editor.internal.viewer;

import java.awt.geom.Rectangle2D;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.scenario.LaneCost;
import org.haulberg.report.map.scene.Viewport;
import org.haulberg.ui.widgets.Theme;

/** Selects the nodes within a dragged box, and the arcs between them. A click on a lane selects its costs; any other clears the focus. */
final class MarqueeTracker extends GestureTracker {
    private IFigure box;

    MarqueeTracker(DiagramViewer viewer) {
        super(viewer);
    }

    @Override
    protected boolean handleDragInProgress() {
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            if (box == null) {
                box = translucentBox(viewer.theme());
                addFeedback(box);
            }
            box.setBounds(new Rectangle(getStartLocation(), getLocation()));
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
            Set<EObject> selection = new LinkedHashSet<>(extending() ? diagram.selected() : Set.of());
            var area = new Rectangle2D.Double();
            area.setFrameFromDiagonal(getStartLocation().x, getStartLocation().y, getLocation().x, getLocation().y);
            Viewport view = diagram.view();
            view.sitesIn(area).forEach(site -> selection.add(site.node()));
            view.linksNear(area).stream()
                    .filter(link -> selection.contains(view.from(link).node())
                            && selection.contains(view.to(link).node()))
                    .forEach(link -> selection.add(link.arc()));
            diagram.select(selection);
        } else if (stateTransition(STATE_DRAG, STATE_TERMINAL) && !extending()) {
            List<LaneCost> costs = viewer.laneCostsAt(getLocation().x, getLocation().y);
            diagram.clearFocus();
            diagram.select(costs);
        }
        return true;
    }

    @Override
    public void deactivate() {
        if (box != null) {
            box.getParent().remove(box);
            box = null;
        }
        super.deactivate();
    }

    private static IFigure translucentBox(Theme theme) {
        return new Figure() {
            @Override
            protected void paintFigure(Graphics graphics) {
                graphics.setForegroundColor(theme.accent());
                graphics.drawRectangle(getBounds().x, getBounds().y, getBounds().width - 1, getBounds().height - 1);
                graphics.setBackgroundColor(theme.accent());
                graphics.setAlpha(36);
                graphics.fillRectangle(getBounds());
            }
        };
    }
}
