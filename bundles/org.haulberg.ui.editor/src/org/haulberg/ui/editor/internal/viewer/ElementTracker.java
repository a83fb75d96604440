package org.haulberg.ui.editor.internal.viewer;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.haulberg.model.network.Node;

/** Selects the node or arc under the pointer, moves the selected nodes when it is dragged, and renames on a double click. */
final class ElementTracker extends GestureTracker {
    private final EObject element;
    private boolean wasSelected;
    private boolean renaming;
    private Map<Node, Point2D> places = Map.of();

    ElementTracker(DiagramViewer viewer, EObject element) {
        super(viewer);
        this.element = element;
    }

    @Override
    protected boolean handleButtonDown(int button) {
        wasSelected = diagram.selected().contains(element);
        if (!wasSelected) {
            List<EObject> selection = new ArrayList<>(extending() ? diagram.selected() : List.of());
            selection.add(element);
            diagram.select(selection);
        }
        return super.handleButtonDown(button);
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        renaming = button == 1 && !extending();
        return true;
    }

    @Override
    protected boolean handleDragInProgress() {
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            places = viewer.edits().dragged(getDragMoveDelta().width, getDragMoveDelta().height);
            diagram.preview(places);
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
            // The preview stays until the edit reaches the scene, so the nodes do not flick back.
            Map<Node, Point2D> dropped = places;
            if (dropped.entrySet().stream().anyMatch(this::moved)) {
                places = Map.of();
                viewer.edits().move(dropped);
            }
        } else if (stateTransition(STATE_DRAG, STATE_TERMINAL) && wasSelected) {
            diagram.select(
                    extending()
                            ? diagram.selected().stream()
                                    .filter(other -> other != element)
                                    .toList()
                            : List.of(element));
            if (renaming) {
                viewer.rename();
            }
        }
        return true;
    }

    @Override
    public void deactivate() {
        if (!places.isEmpty()) {
            places = Map.of();
            diagram.preview(places);
        }
        super.deactivate();
    }

    private boolean moved(Map.Entry<Node, Point2D> place) {
        return diagram.scene()
                .site(place.getKey())
                .filter(site -> place.getValue().distance(site.x(), site.y()) > 0)
                .isPresent();
    }
}
