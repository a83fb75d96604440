package org.haulberg.ui.internal.views;

import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.views.markers.MarkerSupportView;

/** Eclipse's list of problem markers, without the folded groups that would hide a new error. */
public final class ProblemsView extends MarkerSupportView {
    /** The view's id. */
    public static final String ID = "org.haulberg.ui.problems";

    /** Made by the platform. */
    public ProblemsView() {
        super("org.haulberg.ui.problemList");
    }

    /** Gives most of the width to the description. The API class inherits this method from an internal one. */
    @Override
    @SuppressWarnings("restriction")
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        if (getSite().getSelectionProvider() instanceof TreeViewer viewer) {
            Tree tree = viewer.getTree();
            tree.addListener(SWT.Resize, event -> {
                int width = tree.getClientArea().width;
                for (int column = 0; column < tree.getColumnCount(); column++) {
                    tree.getColumn(column).setWidth(width * (column == 0 ? 68 : 16) / 100);
                }
            });
        }
    }
}
