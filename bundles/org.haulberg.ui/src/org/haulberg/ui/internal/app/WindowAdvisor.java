package org.haulberg.ui.internal.app;

import java.nio.file.Path;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.haulberg.ui.internal.ActiveEditor;
import org.haulberg.ui.internal.Themes;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.session.WorkspaceFiles;

/** The workbench window: its size, its bars, its title, and files dropped on it. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final String PRODUCT = "Haulberg";
    private static final Point LARGEST_FIRST_SIZE = new Point(1680, 1050);

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(configurer);
    }

    @Override
    public void preWindowOpen() {
        Themes.matchNativeWidgets();
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(
                new Point(Math.min(screen.width, LARGEST_FIRST_SIZE.x), Math.min(screen.height, LARGEST_FIRST_SIZE.y)));
        configurer.setShowCoolBar(true);
        configurer.setShowStatusLine(true);
        configurer.setShowProgressIndicator(true);
        configurer.setShowPerspectiveBar(false);
        configurer.setTitle(PRODUCT);
        configurer.addEditorAreaTransfer(FileTransfer.getInstance());
        configurer.configureEditorAreaDropListener(new FileDrop());
    }

    @Override
    public void postWindowCreate() {
        Themes.claim(getWindowConfigurer().getWindow().getShell());
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        ActiveEditor.track(configurer.getWindow().getActivePage(), editor -> configurer.setTitle(title(editor)));
    }

    private static String title(IEditorPart editor) {
        return editor == null ? PRODUCT : (editor.isDirty() ? "*" : "") + editor.getTitle() + " - " + PRODUCT;
    }

    /** Opens the files that are dropped on the editor area. */
    private final class FileDrop extends DropTargetAdapter {
        @Override
        public void dragEnter(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
        }

        @Override
        public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] names) {
                for (String name : names) {
                    Ui.later(() -> WorkspaceFiles.open(
                            getWindowConfigurer().getWindow().getActivePage(), Path.of(name)));
                }
            }
        }
    }
}
