package org.haulberg.ui.editor.internal.widgets;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.haulberg.ui.widgets.Background;

/** A message with buttons, above an editor's pages or in their place. It takes no room while it is hidden. */
public final class Notice {
    private final Composite panel;
    private final boolean alone;
    private String text = "";

    /**
     * Makes a hidden notice in a parent with a grid layout.
     *
     * @param alone whether it fills the parent; otherwise it is a strip
     */
    public Notice(Composite parent, boolean alone) {
        this.alone = alone;
        panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(alone ? 2 : 3)
                .margins(alone ? 24 : 8, alone ? 24 : 4)
                .spacing(10, 12)
                .applyTo(panel);
        GridDataFactory.fillDefaults().grab(true, alone).applyTo(panel);
        hide();
    }

    /** The words on show; empty while the notice is hidden. */
    public String text() {
        return text;
    }

    /**
     * Shows a message in place of the last.
     *
     * @param icon a key of {@link ISharedImages}
     * @param details text that can be selected and copied, or empty
     */
    public void show(String icon, String headline, String details, List<IAction> choices) {
        Arrays.stream(panel.getChildren()).forEach(Control::dispose);
        text = (headline + "\n" + details).strip();
        new Label(panel, SWT.NONE)
                .setImage(PlatformUI.getWorkbench().getSharedImages().getImage(icon));
        var label = new Label(panel, SWT.WRAP);
        label.setText(headline.replace("&", "&&"));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(label);
        if (alone) {
            label.setFont(JFaceResources.getBannerFont());
        }
        var buttons = new Composite(panel, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(false).spacing(6).applyTo(buttons);
        GridDataFactory.swtDefaults().span(alone ? 2 : 1, 1).applyTo(buttons);
        for (IAction choice : choices) {
            var button = new Button(buttons, SWT.PUSH);
            button.setText(choice.getText());
            button.addListener(SWT.Selection, event -> Background.later(event.display, panel, choice::run));
        }
        if (!details.isEmpty()) {
            var box = new Text(panel, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
            box.setText(details);
            GridDataFactory.fillDefaults()
                    .span(2, 1)
                    .grab(true, true)
                    .hint(200, 60)
                    .applyTo(box);
        }
        setShown(true);
    }

    /** Hides the notice. */
    public void hide() {
        text = "";
        setShown(false);
    }

    /** Takes the keyboard's focus. */
    public void setFocus() {
        if (!panel.setFocus()) {
            panel.forceFocus();
        }
    }

    private void setShown(boolean shown) {
        ((GridData) panel.getLayoutData()).exclude = !shown;
        panel.setVisible(shown);
        panel.getParent().layout(true, true);
    }
}
