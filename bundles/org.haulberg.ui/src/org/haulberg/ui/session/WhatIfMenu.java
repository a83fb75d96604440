package org.haulberg.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.PlatformUI;
import org.haulberg.study.design.VariantChange;
import org.haulberg.ui.internal.Actions;
import org.haulberg.ui.internal.Ui;
import org.haulberg.ui.internal.session.Focus;
import org.haulberg.ui.internal.whatif.WhatIfControl;
import org.haulberg.ui.internal.whatif.WhatIfQuestions;
import org.haulberg.ui.widgets.Icons;

/** The questions that can be asked about the selected carriers, plants, markets and arcs, for any context menu. */
public final class WhatIfMenu {

    private static final String ALSO = "And What If &Also";

    private WhatIfMenu() {}

    /** Adds the questions about {@code elements} to {@code menu}. Call it each time that the menu is about to show. */
    public static void addTo(IMenuManager menu, ScenarioSession session, List<? extends EObject> elements) {
        menu.add(new Separator());
        items(session, elements).forEach(menu::add);
        menu.add(new Separator());
    }

    /** Adds the questions themselves: those about the session's selection, then those about the whole scenario. */
    public static void addQuestionsTo(IMenuManager menu, ScenarioSession session) {
        Focus focus = Focus.of(session.selection(), session.scenario());
        if (!focus.equals(Focus.ALL)) {
            menu.add(submenu(Actions.literal("The selected " + focus.describe()), session, focus, List.of()));
        }
        questions(session, List.of()).addTo(menu, Focus.ALL);
        session.whatIfs().asked().ifPresent(asked -> {
            menu.add(new Separator());
            menu.add(submenu(ALSO, session, Focus.ALL, asked.changes()));
        });
    }

    /** Returns the menus of questions and, while one is being tried, the items that keep or discard it. */
    public static List<IContributionItem> items(ScenarioSession session, List<? extends EObject> elements) {
        WhatIfControl control = session.whatIfs();
        Focus focus = Focus.of(elements, session.scenario());
        var items = new ArrayList<IContributionItem>(List.of(submenu("What &If", session, focus, List.of())));
        control.asked().ifPresent(asked -> {
            items.add(submenu(ALSO, session, focus, asked.changes()));
            IAction keep = Actions.of("&Keep the What-If", null, () -> control.keep(session));
            keep.setEnabled(control.canKeep());
            items.add(new ActionContributionItem(keep));
            items.add(new ActionContributionItem(Actions.of("Discard the What-If", null, control::discard)));
        });
        return items;
    }

    private static MenuManager submenu(
            String label, ScenarioSession session, Focus focus, List<VariantChange> earlier) {
        var menu = new MenuManager(label, Icons.WHAT_IF.descriptor(), null);
        questions(session, earlier).addTo(menu, focus);
        return menu;
    }

    private static WhatIfQuestions questions(ScenarioSession session, List<VariantChange> earlier) {
        return new WhatIfQuestions(session.scenario(), changes -> {
            session.whatIfs()
                    .ask(Stream.concat(earlier.stream(), changes.stream()).toList());
            Ui.reveal(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), Ui.WHAT_IF_VIEW);
        });
    }
}
