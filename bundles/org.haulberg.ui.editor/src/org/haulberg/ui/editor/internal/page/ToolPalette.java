package org.haulberg.ui.editor.internal.page;

import java.util.EnumMap;
import java.util.Map;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.haulberg.ui.editor.internal.viewer.PaletteTool;
import org.haulberg.ui.editor.internal.widgets.Actions;

/**
 * The palette, and the GEF edit domain whose tool it chooses. It is made of native widgets, which follow the theme and the
 * screen's scale; GEF 3.2's own palette does neither.
 */
final class ToolPalette {
    private final Map<PaletteTool, IAction> entries = new EnumMap<>(PaletteTool.class);
    private final ToolBarManager bar = new ToolBarManager(SWT.VERTICAL | SWT.FLAT | SWT.RIGHT);
    private final EditDomain domain;

    /** The callback runs after the user has clicked an entry. */
    ToolPalette(Composite parent, CommandStack history, Runnable clicked) {
        domain = new EditDomain() {
            @Override
            public void loadDefaultTool() {
                setActiveTool(PaletteTool.SELECT.create());
                mark(PaletteTool.SELECT);
            }
        };
        domain.setCommandStack(history);
        for (PaletteTool tool : PaletteTool.values()) {
            IAction entry = Actions.toggle(tool.label(), false, on -> {
                choose(tool);
                clicked.run();
            });
            entry.setImageDescriptor(tool.icon());
            entry.setToolTipText(tool.help());
            entries.put(tool, entry);
            if (tool == PaletteTool.PLANT || tool == PaletteTool.TWO_WAY_ARC) {
                bar.add(new Separator());
            }
            var item = new ActionContributionItem(entry);
            item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
            bar.add(item);
        }
        bar.createControl(parent);
        parent.addDisposeListener(event -> {
            domain.setActiveTool(null);
            bar.dispose();
        });
        domain.loadDefaultTool();
    }

    Control control() {
        return bar.getControl();
    }

    EditDomain domain() {
        return domain;
    }

    void choose(PaletteTool tool) {
        domain.setActiveTool(tool.create());
        mark(tool);
    }

    private void mark(PaletteTool chosen) {
        entries.forEach((tool, entry) -> entry.setChecked(tool == chosen));
    }
}
