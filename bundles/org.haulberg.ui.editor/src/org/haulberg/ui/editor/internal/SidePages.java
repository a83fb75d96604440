package org.haulberg.ui.editor.internal;

import org.eclipse.ui.part.IPage;
import org.haulberg.ui.editor.internal.diagram.Diagram;
import org.haulberg.ui.editor.internal.outline.OutlinePage;
import org.haulberg.ui.editor.internal.undo.HistoryActions;
import org.haulberg.ui.session.ScenarioSession;

/** What an editor shows in the Outline and Properties views. A page is made anew if its view has closed the last one. */
final class SidePages {
    private final HistoryActions history;
    private final Runnable showDiagram;
    private Diagram diagram;
    private OutlinePage outline;
    private PropertiesPage properties;

    SidePages(HistoryActions history, Runnable showDiagram) {
        this.history = history;
        this.showDiagram = showDiagram;
    }

    /** Follows a diagram and its session; null for none. */
    void show(Diagram next) {
        diagram = next;
        if (outline != null) {
            outline.show(diagram);
        }
        if (properties != null) {
            properties.show(session());
        }
    }

    OutlinePage outline() {
        if (gone(outline)) {
            outline = new OutlinePage(history, showDiagram);
            outline.show(diagram);
        }
        return outline;
    }

    PropertiesPage properties() {
        if (gone(properties)) {
            properties = new PropertiesPage(history);
            properties.show(session());
        }
        return properties;
    }

    private ScenarioSession session() {
        return diagram == null ? null : diagram.session();
    }

    private static boolean gone(IPage page) {
        return page == null || page.getControl() != null && page.getControl().isDisposed();
    }
}
