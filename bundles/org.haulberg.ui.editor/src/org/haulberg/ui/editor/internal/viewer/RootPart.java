package org.haulberg.ui.editor.internal.viewer;

import org.eclipse.draw2d.ConnectionLayer;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Layer;
import org.eclipse.draw2d.LayeredPane;
import org.eclipse.draw2d.StackLayout;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.gef.editparts.SimpleRootEditPart;

/** GEF's layers, filling the window. They neither scroll nor scale, since the diagram's camera does both. */
final class RootPart extends SimpleRootEditPart implements LayerManager {
    private final LayeredPane layers = new LayeredPane();

    @Override
    protected IFigure createFigure() {
        var primary = new Layer();
        primary.setLayoutManager(new StackLayout());
        layers.add(primary, LayerConstants.PRIMARY_LAYER);
        layers.add(new ConnectionLayer(), LayerConstants.CONNECTION_LAYER);
        layers.add(new Layer(), LayerConstants.HANDLE_LAYER);
        var feedback = new Layer();
        feedback.setEnabled(false);
        layers.add(feedback, LayerConstants.FEEDBACK_LAYER);
        return layers;
    }

    @Override
    public IFigure getContentPane() {
        return getLayer(LayerConstants.PRIMARY_LAYER);
    }

    @Override
    public IFigure getLayer(Object key) {
        return ((LayeredPane) getFigure()).getLayer(key);
    }

    @Override
    public Object getModel() {
        return LayerManager.ID;
    }
}
