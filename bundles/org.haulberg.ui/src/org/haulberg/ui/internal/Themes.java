package org.haulberg.ui.internal;

import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** The one place that talks to Eclipse's theme engine, which has no published API. */
@SuppressWarnings("restriction")
public final class Themes {
    /** The id of the light theme. */
    public static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    /** The id of the dark theme. */
    public static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";
    /** The topic of the event that follows a change of theme. */
    public static final String CHANGED = IThemeEngine.Events.THEME_CHANGED;

    private Themes() {}

    /** Returns the id of the current theme; empty if theming is off. */
    public static String current() {
        IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        return engine == null || engine.getActiveTheme() == null
                ? ""
                : engine.getActiveTheme().getId();
    }

    /** Switches to a theme, and keeps it for the next start. */
    public static void choose(String id) {
        IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        if (engine != null) {
            engine.setTheme(id, true);
            matchNativeWidgets();
        }
    }

    /** Lets our own style sheets apply inside a window. */
    public static void claim(Shell window) {
        String key = "org.eclipse.e4.ui.css.CssClassName";
        window.setData(key, window.getData(key) + " haulberg");
    }

    /**
     * Has the window system draw menus, buttons and scroll bars light or dark, as the theme is. In an IDE a fragment of
     * Eclipse does this, by the same call; SWT has no API for it.
     */
    public static void matchNativeWidgets() {
        try {
            Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS", true, SWT.class.getClassLoader())
                    .getMethod("setTheme", boolean.class)
                    .invoke(null, current().equals(DARK));
        } catch (ReflectiveOperationException e) {
            Ui.log().warn("Native widgets do not follow the theme on this platform", e);
        }
    }
}
