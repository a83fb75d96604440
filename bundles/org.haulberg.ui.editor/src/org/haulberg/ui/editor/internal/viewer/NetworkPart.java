package org.haulberg.ui.editor.internal.viewer;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.draw2d.IFigure;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.report.map.scene.Link;
import org.haulberg.report.map.scene.Viewport;

/** The canvas. Its children are the few nodes in play: those that the pointer has reached, and the ends of such arcs. */
final class NetworkPart extends AbstractGraphicalEditPart {
    private final DiagramViewer viewer;
    private final IFigure picture;
    private final Set<Node> nodes = new LinkedHashSet<>();
    private final Set<Arc> arcs = new LinkedHashSet<>();

    NetworkPart(DiagramViewer viewer, IFigure picture) {
        this.viewer = viewer;
        this.picture = picture;
        setModel(viewer.diagram());
    }

    /** The part of a node or arc of the scene, made now if need be. */
    EditPart partOf(EObject element) {
        if (element instanceof Node node && nodes.add(node)) {
            refreshChildren();
        } else if (element instanceof Arc arc && arcs.add(arc)) {
            Viewport view = viewer.diagram().view();
            Link link = view.scene().link(arc).orElseThrow();
            partOf(view.from(link).node()).refresh();
            partOf(view.to(link).node()).refresh();
        }
        return (EditPart) viewer.getEditPartRegistry().get(element);
    }

    /** The arcs in play that start, or end, at a node. */
    List<Arc> arcsAt(Node node, boolean starting) {
        Viewport view = viewer.diagram().view();
        return arcs.stream()
                .filter(arc -> view.scene()
                        .link(arc)
                        .filter(link -> (starting ? view.from(link) : view.to(link)).node() == node)
                        .isPresent())
                .toList();
    }

    /** Drops all parts; the pointer's next move makes the one that it needs. */
    void dropIdleParts() {
        arcs.clear();
        nodes.forEach(node -> partOf(node).refresh());
        nodes.clear();
        refreshChildren();
    }

    /** Moves the parts' figures to where the camera shows their elements. */
    void placeParts() {
        nodes.forEach(node -> ((NodePart) partOf(node)).refreshVisuals());
        arcs.forEach(arc -> ((ArcPart) partOf(arc)).refreshVisuals());
    }

    @Override
    protected IFigure createFigure() {
        return picture;
    }

    @Override
    protected List<Node> getModelChildren() {
        return List.copyOf(nodes);
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MarqueeTracker(viewer);
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.CONTAINER_ROLE, new CreationPolicy(viewer, null));
    }
}
