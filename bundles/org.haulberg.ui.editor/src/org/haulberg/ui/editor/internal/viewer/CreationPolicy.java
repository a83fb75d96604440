package org.haulberg.ui.editor.internal.viewer;

import java.util.List;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.gef.requests.CreateRequest;
import org.haulberg.model.network.Node;
import org.haulberg.ui.editor.internal.edits.DiagramEdits;
import org.haulberg.ui.editor.internal.edits.NodeKind;

/** Answers the palette's node tools: on the canvas with a new node, on a node by giving it a plant or a market. */
final class CreationPolicy extends AbstractEditPolicy {
    private final DiagramViewer viewer;
    private final Node node;

    /** The node is null for the canvas. */
    CreationPolicy(DiagramViewer viewer, Node node) {
        this.viewer = viewer;
        this.node = node;
    }

    @Override
    public EditPart getTargetEditPart(Request request) {
        return REQ_CREATE.equals(request.getType()) ? getHost() : null;
    }

    @Override
    public Command getCommand(Request request) {
        if (!REQ_CREATE.equals(request.getType())) {
            return null;
        }
        var creation = (CreateRequest) request;
        var kind = (NodeKind) creation.getNewObjectType();
        String label = "Add " + kind.label();
        if (node != null) {
            boolean fits =
                    viewer.diagram().scene().site(node).filter(kind::fits).isPresent();
            return fits ? DiagramEdits.command(label, () -> viewer.edits().equip(kind, List.of(node))) : null;
        }
        Point at = creation.getLocation().getCopy();
        boolean ready = !viewer.diagram().keeper().busy()
                && at.y < viewer.diagram().navigator().camera().height();
        return ready ? DiagramEdits.command(label, () -> viewer.edits().add(kind, at.x, at.y)) : null;
    }
}
