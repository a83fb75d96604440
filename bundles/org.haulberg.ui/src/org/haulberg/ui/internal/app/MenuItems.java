package org.haulberg.ui.internal.app;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.IViewDescriptor;
import org.eclipse.ui.wizards.IWizardCategory;
import org.eclipse.ui.wizards.IWizardDescriptor;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.widgets.Icons;

/** Makes the menu items that run commands, and lists the wizards and views of Haulberg's category. */
record MenuItems(IWorkbenchWindow window) {

    IContributionItem command(String id, String label) {
        return item(parameter(id, label));
    }

    IContributionItem item(CommandContributionItemParameter parameter) {
        return new CommandContributionItem(parameter);
    }

    IContributionItem tool(CommandContributionItemParameter parameter) {
        parameter.tooltip = parameter.label.replace("&", "").replace("...", "");
        return item(parameter);
    }

    /** The item gets an id of its own, because the IDE hides Undo and Redo from every toolbar by id. */
    IContributionItem tool(String command, String label, Icons icon) {
        var parameter = parameter(command, label);
        parameter.id = Ui.ID + ".tool" + label;
        parameter.icon = icon.descriptor();
        return tool(parameter);
    }

    CommandContributionItemParameter newScenario() {
        var parameter = parameter("org.haulberg.ui.newScenario", "New Scenario...");

        parameter.icon = Icons.NEW.descriptor();
        return parameter;
    }

    CommandContributionItemParameter openFile() {
        var parameter = parameter("org.haulberg.ui.openFile", "&Open File...");
        parameter.icon = Icons.OPEN.descriptor();
        return parameter;
    }

    MenuManager wizards(String label, String id, IWizardRegistry registry, String command, String parameterName) {
        var menu = new MenuManager(label, Ui.ID + '.' + id);
        IWizardCategory category = registry.findCategory(Ui.CATEGORY);
        for (IWizardDescriptor wizard : category == null ? new IWizardDescriptor[0] : category.getWizards()) {
            var parameter = parameter(command, wizard.getLabel() + "...");
            parameter.parameters = Map.of(parameterName, wizard.getId());
            parameter.icon = wizard.getImageDescriptor();
            menu.add(item(parameter));
        }
        return menu;
    }

    /** Lists this bundle's views, then those of the other bundles. */
    List<String> ownViews() {
        return Arrays.stream(window.getWorkbench().getViewRegistry().getCategories())
                .filter(category -> Ui.CATEGORY.equals(category.getId()))
                .flatMap(category -> Arrays.stream(category.getViews()))
                .map(IViewDescriptor::getId)
                .sorted(Comparator.comparing(id -> id.lastIndexOf('.') > Ui.ID.length()))
                .toList();
    }

    IContributionItem view(String id) {
        IViewDescriptor view = window.getWorkbench().getViewRegistry().find(id);
        var parameter = parameter(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW, view.getLabel());
        parameter.parameters = Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, id);
        parameter.icon = view.getImageDescriptor();
        return item(parameter);
    }

    private CommandContributionItemParameter parameter(String command, String label) {
        var parameter = new CommandContributionItemParameter(window, null, command, CommandContributionItem.STYLE_PUSH);
        parameter.label = label;
        return parameter;
    }
}
