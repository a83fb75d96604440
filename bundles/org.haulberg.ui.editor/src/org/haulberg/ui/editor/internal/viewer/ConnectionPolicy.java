package org.haulberg.ui.editor.internal.viewer;

import java.util.Optional;
import org.eclipse.draw2d.Connection;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalNodeEditPolicy;
import org.eclipse.gef.requests.CreateConnectionRequest;
import org.eclipse.gef.requests.ReconnectRequest;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.ui.editor.internal.edits.DiagramEdits;
import org.haulberg.ui.editor.internal.edits.LaneEdits;

/** Lets arcs and lanes start and end at a node. No gesture makes an arc from a node to itself. */
final class ConnectionPolicy extends GraphicalNodeEditPolicy {
    private final DiagramViewer viewer;
    private final Node node;

    ConnectionPolicy(DiagramViewer viewer, Node node) {
        this.viewer = viewer;
        this.node = node;
    }

    @Override
    protected Connection createDummyConnection(Request request) {
        return new DraftLine(viewer.theme());
    }

    @Override
    protected Command getConnectionCreateCommand(CreateConnectionRequest request) {
        // Never run: it only tells the tool that an arc may start here.
        return DiagramEdits.command("Add Arc", () -> {});
    }

    @Override
    protected Command getConnectionCompleteCommand(CreateConnectionRequest request) {
        var from = (Node) request.getSourceEditPart().getModel();
        if (request.getNewObjectType() == PaletteTool.LANE) {
            return lane(from, node)
                    .or(() -> lane(node, from))
                    .map(lane -> DiagramEdits.command(
                            "Add Lane Cost", () -> viewer.edits().list(lane)))
                    .orElse(null);
        }
        boolean twoWay = request.getNewObjectType() == PaletteTool.TWO_WAY_ARC;
        return from == node
                ? null
                : DiagramEdits.command("Add Arc", () -> viewer.edits().connect(from, node, twoWay));
    }

    @Override
    protected Command getReconnectSourceCommand(ReconnectRequest request) {
        var arc = (Arc) request.getConnectionEditPart().getModel();
        return reconnect(arc, node, arc.getTo());
    }

    @Override
    protected Command getReconnectTargetCommand(ReconnectRequest request) {
        var arc = (Arc) request.getConnectionEditPart().getModel();
        return reconnect(arc, arc.getFrom(), node);
    }

    private Command reconnect(Arc arc, Node from, Node to) {
        return from == to
                ? null
                : DiagramEdits.command("Reconnect Arc", () -> viewer.edits().reconnect(arc, from, to));
    }

    private Optional<LaneEdits> lane(Node start, Node end) {
        return start == end ? Optional.empty() : viewer.edits().lane(start, end);
    }
}
