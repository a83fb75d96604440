package org.haulberg.ui.widgets;

import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.haulberg.ui.internal.Themes;
import org.osgi.service.event.EventHandler;

/**
 * The colours for whatever Haulberg paints itself, in the light or the dark theme. They need no disposal.
 *
 * @param dark whether these are the dark theme's colours
 * @param background the background of a canvas
 * @param foreground ordinary text
 * @param muted secondary text
 * @param grid rules and grid lines
 * @param accent selection and links
 * @param error text that tells of an error or a loss
 * @param warning text that warns
 * @param success text that tells of a proof or a gain
 */
public record Theme(
        boolean dark,
        Color background,
        Color foreground,
        Color muted,
        Color grid,
        Color accent,
        Color error,
        Color warning,
        Color success) {

    /** Returns the colours that suit the workbench's current theme. */
    public static Theme of(Control control) {
        return isDark(control)
                ? new Theme(
                        true,
                        rgb(0x1e1f22),
                        rgb(0xe4e6e8),
                        rgb(0xa0a6ad),
                        rgb(0x41454b),
                        rgb(0x6cb4f0),
                        rgb(0xff8278),
                        rgb(0xf0b850),
                        rgb(0x62cf9a))
                : new Theme(
                        false,
                        rgb(0xffffff),
                        rgb(0x1f2328),
                        rgb(0x5f6873),
                        rgb(0xdfe3e8),
                        rgb(0x1668b4),
                        rgb(0xbb281c),
                        rgb(0x8f5b00),
                        rgb(0x16774a));
    }

    /** Runs {@code action} on the UI thread after each change of theme, for as long as {@code control} lives. */
    public static void onChange(Control control, Runnable action) {
        IEventBroker broker = PlatformUI.getWorkbench().getService(IEventBroker.class);
        var display = control.getDisplay();
        EventHandler handler = event -> display.asyncExec(() -> {
            if (!control.isDisposed()) {
                action.run();
            }
        });
        broker.subscribe(Themes.CHANGED, handler);
        control.addDisposeListener(event -> broker.unsubscribe(handler));
    }

    /** Keeps the workbench's style sheets from overwriting the colours that are set on {@code control}. */
    public static void keepColours(Control control) {
        control.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
    }

    private static boolean isDark(Control control) {
        String theme = Themes.current();
        Color system = control.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
        return theme.contains("dark")
                || !theme.equals(Themes.LIGHT) && system.getRed() + system.getGreen() + system.getBlue() < 3 * 128;
    }

    private static Color rgb(int value) {
        return new Color(value >> 16, value >> 8 & 0xff, value & 0xff);
    }
}
