package org.haulberg.ui.transfer.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Csv;
import org.haulberg.io.table.Table;
import org.haulberg.model.text.Labels;
import org.haulberg.ui.widgets.Theme;

/** Shows an account in words, a map, and the first rows of each table. */
final class Preview {
    private static final int SHOWN_ROWS = 200;
    private static final int LONG_ACCOUNT = 700;
    private static final int MEASURED_ROWS = 20;
    private static final int MAX_CHARACTERS = 40;

    private final SashForm sash;
    private final Text account;
    private final NetworkMap map;
    private final Composite lower;
    private final Combo chooser;
    private final Label extent;
    private org.eclipse.swt.widgets.Table grid;
    private List<Table> tables = List.of();
    private String chosen;

    Preview(Composite parent, String firstTable) {
        chosen = firstTable;
        sash = new SashForm(parent, SWT.VERTICAL);
        Composite upper = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(upper);
        account = new Text(upper, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(account);
        Theme.keepColours(account);
        account.setBackground(Theme.of(upper).background());
        account.setForeground(Theme.of(upper).foreground());
        map = new NetworkMap(upper);
        GridDataFactory.fillDefaults().hint(220, 1).applyTo(map.control());
        lower = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .spacing(8, 4)
                .extendedMargins(0, 0, 4, 0)
                .applyTo(lower);
        Rows.label(lower, "&Preview of:");
        chooser = Rows.choice(lower, List.of(), this::choose);
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(chooser);
        extent = Rows.label(lower, "");
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(extent);
        show(List.of());
    }

    Control control() {
        return sash;
    }

    void show(List<String> lines) {
        show(lines, List.of(), NetworkMap.Picture.NONE);
    }

    void show(List<String> lines, List<Table> shown, NetworkMap.Picture picture) {
        account.setText(String.join("\n", lines));
        map.show(picture);
        ((GridData) map.control().getLayoutData()).exclude = picture.isEmpty();
        map.control().setVisible(!picture.isEmpty());
        account.getParent().layout();
        tables = shown;
        // A long account takes room from the table, where its end would be overlooked below the edge.
        boolean wordy = account.getCharCount() > LONG_ACCOUNT;
        sash.setWeights(wordy ? 3 : 2, wordy ? 2 : 3);
        sash.setMaximizedControl(shown.isEmpty() ? account.getParent() : null);
        if (!shown.isEmpty()) {
            chooser.setItems(shown.stream().map(Table::name).toArray(String[]::new));
            chooser.select(chooser.indexOf(chosen) >= 0 ? chooser.indexOf(chosen) : Math.min(1, shown.size() - 1));
            showChosen();
        }
    }

    private void choose() {
        chosen = chooser.getText();
        showChosen();
    }

    private void showChosen() {
        Table table = tables.get(chooser.getSelectionIndex());

        extent.setText(String.format(
                Locale.ROOT,
                table.rowCount() > SHOWN_ROWS
                        ? "The first " + SHOWN_ROWS + " of %,d rows"
                        : table.rowCount() == 1 ? "%d row" : "%d rows",
                table.rowCount()));
        if (grid != null) {
            grid.dispose();
        }
        grid = new org.eclipse.swt.widgets.Table(lower, SWT.VIRTUAL | SWT.BORDER | SWT.FULL_SELECTION);
        grid.setHeaderVisible(true);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(1, 1).applyTo(grid);
        for (int column = 0; column < table.columns().size(); column++) {
            addColumn(table, column);
        }
        // GTK stretches the last column, which would push its numbers far to the right.
        new TableColumn(grid, SWT.NONE).setWidth(1);
        grid.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item)
                        .setText(IntStream.range(0, table.columns().size())
                                .mapToObj(column -> text(table, event.index, column))
                                .toArray(String[]::new)));
        grid.setItemCount(Math.min(SHOWN_ROWS, table.rowCount()));
        lower.layout();
    }

    private void addColumn(Table table, int index) {
        Column column = table.columns().get(index);
        TableColumn widget = new TableColumn(
                grid,
                column.kind() == Column.Kind.NUMBER || column.kind() == Column.Kind.INTEGER ? SWT.RIGHT : SWT.LEFT);
        widget.setText(column.name());
        widget.setToolTipText(column.help()
                + (column.unit().isEmpty() ? "" : " Unit: " + column.unit().replace("&", "&&") + "."));
        int characters = IntStream.range(0, Math.min(MEASURED_ROWS, table.rowCount()))
                .map(row -> text(table, row, index).length())
                .reduce(column.name().length(), Math::max);
        widget.setWidth(
                new PixelConverter(grid).convertWidthInCharsToPixels(Math.min(MAX_CHARACTERS, characters) * 6 / 5 + 4));
    }

    private static String text(Table table, int row, int column) {
        return Labels.brief(Csv.text(table.value(row, column)));
    }
}
