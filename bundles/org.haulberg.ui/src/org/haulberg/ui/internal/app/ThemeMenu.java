package org.haulberg.ui.internal.app;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.haulberg.ui.internal.Themes;

/** The choice between the light and the dark theme, which is kept for the next start. */
final class ThemeMenu {

    private ThemeMenu() {}

    static MenuManager create() {
        var menu = new MenuManager("&Theme", "theme");
        IAction light = choice("&Light", Themes.LIGHT);
        IAction dark = choice("&Dark", Themes.DARK);
        menu.add(light);
        menu.add(dark);
        menu.addMenuListener(shown -> {
            dark.setChecked(Themes.DARK.equals(Themes.current()));
            light.setChecked(!dark.isChecked());
        });
        return menu;
    }

    private static IAction choice(String label, String theme) {
        return new Action(label, IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
                if (isChecked()) {
                    Themes.choose(theme);
                }
            }
        };
    }
}
