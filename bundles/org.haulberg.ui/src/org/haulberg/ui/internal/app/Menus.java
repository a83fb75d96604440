package org.haulberg.ui.internal.app;

import java.util.List;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.haulberg.ui.widgets.Icons;

/** The application's own menus and toolbar. The Scenario menu comes from plugin.xml, as it also serves in an IDE. */
final class Menus extends ActionBarAdvisor {
    private static final List<ActionFactory> ACTIONS = List.of(
            ActionFactory.CLOSE,
            ActionFactory.CLOSE_ALL,
            ActionFactory.SAVE,
            ActionFactory.SAVE_AS,
            ActionFactory.SAVE_ALL,
            ActionFactory.QUIT,
            ActionFactory.UNDO,
            ActionFactory.REDO,
            ActionFactory.CUT,
            ActionFactory.COPY,
            ActionFactory.PASTE,
            ActionFactory.DELETE,
            ActionFactory.SELECT_ALL,
            ActionFactory.FIND,
            ActionFactory.RENAME,
            ActionFactory.REVERT,
            ActionFactory.RESET_PERSPECTIVE);

    private final IWorkbenchWindow window;
    private final MenuItems items;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
        items = new MenuItems(window);
    }

    @Override
    protected void makeActions(IWorkbenchWindow owner) {
        ACTIONS.forEach(factory -> register(factory.create(owner)));
        getAction(ActionFactory.RESET_PERSPECTIVE.getId()).setText("&Reset Layout...");
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(fileMenu());
        bar.add(editMenu());
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        bar.add(windowMenu());
        var help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
        help.add(items.command("org.haulberg.ui.manual", "&Manual"));
        help.add(items.command("org.haulberg.ui.guide", "&Tutorial"));
        // The platform puts its list of keys here.
        help.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        help.add(items.command("org.haulberg.ui.about", "&About Haulberg"));
        bar.add(help);
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        var file = new ToolBarManager();
        file.add(items.tool(items.newScenario()));
        file.add(items.tool(items.openFile()));
        file.add(items.tool(IWorkbenchCommandConstants.FILE_SAVE, "Save", Icons.SAVE));
        file.add(new Separator());

        file.add(items.tool(IWorkbenchCommandConstants.EDIT_UNDO, "Undo", Icons.UNDO));
        file.add(items.tool(IWorkbenchCommandConstants.EDIT_REDO, "Redo", Icons.REDO));
        bar.add(new ToolBarContributionItem(file, "org.haulberg.ui.fileToolbar"));
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        bar.add(new GroupMarker(IWorkbenchActionConstants.GROUP_EDITOR));
    }

    private MenuManager fileMenu() {
        IWorkbench workbench = window.getWorkbench();
        var menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        menu.add(items.wizards(
                "&New", "new", workbench.getNewWizardRegistry(), "org.eclipse.ui.newWizard", "newWizardId"));
        menu.add(items.item(items.openFile()));
        var recent = new MenuManager("Open Recen&t", "recent");
        recent.add(ContributionItemFactory.REOPEN_EDITORS.create(window));
        menu.add(recent);
        menu.add(ExampleMenu.create(window));
        menu.add(new Separator());
        add(menu, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        menu.add(new Separator());
        add(menu, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL, ActionFactory.REVERT);
        menu.add(items.command("org.haulberg.ui.history", "Local &History..."));
        menu.add(new Separator());
        menu.add(items.wizards(
                "&Import",
                "import",
                workbench.getImportWizardRegistry(),
                "org.eclipse.ui.file.import",
                "importWizardId"));
        menu.add(items.wizards(
                "&Export",
                "export",
                workbench.getExportWizardRegistry(),
                "org.eclipse.ui.file.export",
                "exportWizardId"));
        menu.add(new GroupMarker(IWorkbenchActionConstants.IMPORT_EXT));
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        add(menu, ActionFactory.QUIT);
        return menu;
    }

    private MenuManager editMenu() {
        var menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        add(menu, ActionFactory.UNDO, ActionFactory.REDO);
        menu.add(new Separator());
        add(menu, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        menu.add(new Separator());
        add(menu, ActionFactory.DELETE, ActionFactory.RENAME, ActionFactory.SELECT_ALL);
        menu.add(new Separator());
        add(menu, ActionFactory.FIND);
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        return menu;
    }

    private MenuManager windowMenu() {
        var menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
        items.ownViews().forEach(id -> menu.add(items.view(id)));
        menu.add(new Separator());
        for (String id : List.of(IPageLayout.ID_PROP_SHEET, IPageLayout.ID_OUTLINE, Perspective.ERROR_LOG)) {

            if (window.getWorkbench().getViewRegistry().find(id) != null) {
                menu.add(items.view(id));
            }
        }
        menu.add(new Separator());
        menu.add(items.command("org.eclipse.ui.window.maximizePart", "Ma&ximize or Restore Part"));
        add(menu, ActionFactory.RESET_PERSPECTIVE);
        menu.add(ThemeMenu.create());
        menu.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        return menu;
    }

    private void add(IContributionManager manager, ActionFactory... factories) {
        for (ActionFactory factory : factories) {
            manager.add(getAction(factory.getId()));
        }
    }
}
