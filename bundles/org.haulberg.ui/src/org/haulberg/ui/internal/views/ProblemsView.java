package org.haulberg.ui.internal.views;

import org.eclipse.ui.views.markers.MarkerSupportView;

/** Eclipse's list of problem markers, without the folded groups that would hide a new error. */
public final class ProblemsView extends MarkerSupportView {
    /** The view's id. */
    public static final String ID = "org.haulberg.ui.problems";

    /** Made by the platform. */
    public ProblemsView() {
        super("org.haulberg.ui.problemList");
    }
}
