package org.haulberg.ui.internal.app;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.haulberg.ui.internal.Actions;
import org.haulberg.ui.internal.wizards.Examples;
import org.haulberg.ui.internal.wizards.Examples.Example;
import org.haulberg.ui.session.WorkspaceFiles;
import org.haulberg.ui.widgets.FileChoice;
import org.haulberg.ui.widgets.Icons;

/** Opens an example without a question, as a copy in the workspace. A copy that is there already keeps its edits. */
final class ExampleMenu {

    private ExampleMenu() {}

    static IMenuManager create(IWorkbenchWindow window) {
        var menu = new MenuManager("Open Exa&mple", "examples");
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> Examples.all()
                .forEach(example -> shown.add(Actions.of(
                        Actions.literal(example.label()),
                        Icons.SCENARIO,
                        () -> open(window.getActivePage(), example)))));
        return menu;
    }

    static void open(IWorkbenchPage page, Example example) {
        Path folder = ResourcesPlugin.getWorkspace()
                .getRoot()
                .getLocation()
                .toFile()
                .toPath()
                .resolve("examples");
        try {
            WorkspaceFiles.open(page, example.copyIfAbsent(folder));
        } catch (IOException e) {
            FileChoice.tell(
                    page.getWorkbenchWindow().getShell(),
                    "Open Example",
                    FileChoice.cannotWrite(folder.resolve(example.fileName()), e));
        }
    }
}
