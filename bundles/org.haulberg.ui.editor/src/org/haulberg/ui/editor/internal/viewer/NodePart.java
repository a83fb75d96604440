package org.haulberg.ui.editor.internal.viewer;

import java.util.List;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.EllipseAnchor;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.NodeEditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.swt.SWT;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.report.map.scene.Viewport;

/** A node in play. Its figure lies over the painted symbol, and shows a ring while a tool points at it. */
final class NodePart extends AbstractGraphicalEditPart implements NodeEditPart {
    private static final int RING = 5;

    private final DiagramViewer viewer;
    private final Node node;

    NodePart(DiagramViewer viewer, Node node) {
        this.viewer = viewer;
        this.node = node;
        setModel(node);
    }

    @Override
    protected IFigure createFigure() {
        var ring = new Figure() {
            @Override
            protected void paintFigure(Graphics graphics) {
                graphics.setAntialias(SWT.ON);
                graphics.setLineWidth(2);
                graphics.setForegroundColor(viewer.theme().accent());
                graphics.drawOval(getBounds().x + 1, getBounds().y + 1, getBounds().width - 2, getBounds().height - 2);
            }
        };
        ring.setVisible(false);
        return ring;
    }

    @Override
    protected void refreshVisuals() {
        Viewport view = viewer.diagram().view();
        view.scene().site(node).ifPresent(site -> {
            int radius = (int) Math.round(1.15 * view.radius(site)) + RING;
            Point centre = Pixels.of(view.x(site), view.y(site));
            getFigure().setBounds(new Rectangle(centre.x - radius, centre.y - radius, 2 * radius, 2 * radius));
        });
    }

    /** Newer GEF would refuse a part whose figure is hidden, as the ring mostly is. */
    @Override
    public boolean isSelectable() {
        return true;
    }

    @Override
    public void showTargetFeedback(Request request) {
        getFigure().setVisible(true);
        if (REQ_SELECTION_HOVER.equals(request.getType())) {
            viewer.explain(node);
        }
    }

    @Override
    public void eraseTargetFeedback(Request request) {
        if (!REQ_SELECTION_HOVER.equals(request.getType())) {
            getFigure().setVisible(false);
        }
        viewer.explain(null);
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new ElementTracker(viewer, node);
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new ConnectionPolicy(viewer, node));
        installEditPolicy(EditPolicy.CONTAINER_ROLE, new CreationPolicy(viewer, node));
    }

    @Override
    protected List<Arc> getModelSourceConnections() {
        return ((NetworkPart) getParent()).arcsAt(node, true);
    }

    @Override
    protected List<Arc> getModelTargetConnections() {
        return ((NetworkPart) getParent()).arcsAt(node, false);
    }

    @Override
    public ConnectionAnchor getSourceConnectionAnchor(ConnectionEditPart arc) {
        return ((ArcPart) arc).anchor(true);
    }

    @Override
    public ConnectionAnchor getTargetConnectionAnchor(ConnectionEditPart arc) {
        return ((ArcPart) arc).anchor(false);
    }

    @Override
    public ConnectionAnchor getSourceConnectionAnchor(Request request) {
        return new EllipseAnchor(getFigure());
    }

    @Override
    public ConnectionAnchor getTargetConnectionAnchor(Request request) {
        return new EllipseAnchor(getFigure());
    }
}
