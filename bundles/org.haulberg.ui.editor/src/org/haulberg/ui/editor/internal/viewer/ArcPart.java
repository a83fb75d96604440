package org.haulberg.ui.editor.internal.viewer;

import java.util.List;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.XYAnchor;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Handle;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractConnectionEditPart;
import org.eclipse.gef.editpolicies.ConnectionEndpointEditPolicy;
import org.haulberg.model.network.Arc;
import org.haulberg.report.map.scene.Trace;
import org.haulberg.report.map.scene.Viewport;

/** An arc in play. Its figure is seen only while an end is dragged; when the arc is selected, it carries the two handles. */
final class ArcPart extends AbstractConnectionEditPart {
    private static final double HANDLE_GAP = 12;

    private final DiagramViewer viewer;
    private final Arc arc;
    private final XYAnchor start = new XYAnchor(new Point());
    private final XYAnchor end = new XYAnchor(new Point());

    ArcPart(DiagramViewer viewer, Arc arc) {
        this.viewer = viewer;
        this.arc = arc;
        setModel(arc);
    }

    ConnectionAnchor anchor(boolean source) {
        return source ? start : end;
    }

    @Override
    protected IFigure createFigure() {
        var line = new DraftLine(viewer.theme());
        line.setOutline(false);
        return line;
    }

    @Override
    protected void refreshVisuals() {
        Viewport view = viewer.diagram().view();
        view.scene().link(arc).ifPresent(link -> {
            Trace trace = view.trace(link);
            double length = trace.length();
            Trace.Heading first = trace.at(Math.min(0.4 * length, view.radius(view.from(link)) + HANDLE_GAP));
            Trace.Heading last = trace.at(Math.max(0.6 * length, length - view.radius(view.to(link)) - 2 * HANDLE_GAP));
            start.setLocation(Pixels.of(first.x(), first.y()));
            end.setLocation(Pixels.of(last.x(), last.y()));
        });
    }

    @Override
    public void showSourceFeedback(Request request) {
        ((DraftLine) getFigure()).setOutline(true);
        super.showSourceFeedback(request);
    }

    @Override
    public void eraseSourceFeedback(Request request) {
        ((DraftLine) getFigure()).setOutline(false);
        super.eraseSourceFeedback(request);
    }

    @Override
    public void showTargetFeedback(Request request) {
        if (REQ_SELECTION_HOVER.equals(request.getType())) {
            viewer.explain(arc);
        }
    }

    @Override
    public void eraseTargetFeedback(Request request) {
        viewer.explain(null);
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new ElementTracker(viewer, arc);
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.CONNECTION_ENDPOINTS_ROLE, new ConnectionEndpointEditPolicy() {
            @Override
            protected List<Handle> createSelectionHandles() {
                return List.of(
                        new EndHandle(ArcPart.this, true, viewer.theme()),
                        new EndHandle(ArcPart.this, false, viewer.theme()));
            }
        });
    }
}
