package org.haulberg.ui.grid.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.haulberg.ui.grid.internal.sheet.Sheet;
import org.haulberg.ui.grid.internal.sheet.SheetView;
import org.haulberg.ui.widgets.Icons;

/** The bar above a table: its title or a choice of sheets, the row count, the filter, and adding and deleting rows. */
final class GridBar {
    private static final int FILTER_DELAY_MILLIS = 200;

    private final GridPanel panel;
    private final Composite bar;
    private final Combo choice;
    private final Label count;
    private final Text filter;
    private final Link link;
    private final ToolBar tools;
    private final Runnable applyFilter;
    private List<Sheet> offered = List.of();
    private Supplier<String> linked;
    private Runnable follow;

    GridBar(Composite parent, List<Sheet> sheets, GridPanel panel) {
        this.panel = panel;
        bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .margins(6, 2)
                .spacing(8, 0)
                .applyTo(bar);
        if (sheets.size() > 1) {
            choice = new Combo(bar, SWT.READ_ONLY);

            choice.addListener(SWT.Selection, event -> panel.show(offered.get(choice.getSelectionIndex())));
        } else {
            choice = null;
            var title = new Label(bar, SWT.NONE);
            title.setText(sheets.get(0).title());
            title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        }
        count = new Label(bar, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(40, SWT.DEFAULT)
                .applyTo(count);
        link = new Link(bar, SWT.NONE);
        link.addListener(SWT.Selection, event -> follow.run());
        tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
        GridDataFactory.swtDefaults().applyTo(tools);
        tool(Icons.ADD, "Add", "Add a row", () -> panel.edits().addRow());
        tool(
                Icons.REMOVE,
                "Delete",
                "Delete the selected rows, with what depends on them",
                () -> panel.edits().deleteRows());
        filter = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter");
        filter.setToolTipText("Text that a cell contains, or a comparison such as cost > 5. Join conditions with ;");
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(filter);
        applyFilter = () -> {
            if (!filter.isDisposed()) {
                panel.filter(filter.getText());
            }
        };
        filter.addListener(SWT.Modify, event -> filter.getDisplay().timerExec(FILTER_DELAY_MILLIS, applyFilter));
        filter.addListener(SWT.DefaultSelection, event -> panel.setFocus());
    }

    void update(SheetView view) {
        int shown = view.rows().size();
        String rows = String.format(Locale.ROOT, view.total() == 1 ? "%,d row" : "%,d rows", view.total());
        count.setText(shown == view.total() ? rows : String.format(Locale.ROOT, "%,d of %s", shown, rows));
        tools.setVisible(view.sheet().ownsRows());
        ((GridData) tools.getLayoutData()).exclude = !view.sheet().ownsRows();
        showLink();
        if (choice != null) {
            List<Sheet> now = panel.offered();
            if (!now.equals(offered)) {
                offered = now;
                choice.setItems(now.stream().map(Sheet::title).toArray(String[]::new));
                bar.layout();
            }
            choice.select(offered.indexOf(view.sheet()));
        }
    }

    /** Shows a link with the title that the supplier gives at the time, or none for null. */
    void linkTo(Supplier<String> title, Runnable go) {
        linked = title;
        follow = go;
        showLink();
    }

    private void showLink() {
        String text = linked == null ? "" : "<a>" + linked.get() + "</a>";
        if (!text.equals(link.getText())) {
            link.setText(text);
        }
        bar.layout();
    }

    void clearFilter() {
        filter.setText("");
        filter.getDisplay().timerExec(-1, applyFilter);
    }

    void focusFilter() {
        filter.selectAll();
        filter.setFocus();
    }

    private void tool(Icons icon, String text, String tip, Runnable action) {
        var item = new ToolItem(tools, SWT.PUSH);
        item.setImage(icon.image());
        item.setText(text);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
    }
}
