package org.haulberg.ui.internal.views;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;
import org.haulberg.ui.internal.Actions;
import org.haulberg.ui.internal.table.RowFilter;
import org.haulberg.ui.internal.table.TableQuery;

/** The filter field and the choice of groups above a result table, and their items in its context menu. */
final class QueryControls {

    private static final int PAUSE_MILLIS = 250;

    private final Text filter;
    private final Button group;
    private final Runnable changed;
    private final Set<String> groupBy = new LinkedHashSet<>();
    private List<Column> groupable = List.of();

    QueryControls(ViewHeader header, Runnable changed) {
        this.changed = changed;
        filter = new Text(header, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter, as in volume > 0; Rail");
        filter.setToolTipText("""
                Conditions, with a semicolon between them: a word that the row contains, or a column with \
                = != < <= > >= and a value. A right-click on a cell writes one.""");
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(filter);
        filter.addListener(SWT.Modify, event -> filter.getDisplay().timerExec(PAUSE_MILLIS, changed));
        group = header.menuButton("Group by", this::addGroups);
    }

    String filter() {
        return filter.getText();
    }

    Set<String> groupBy() {
        return Set.copyOf(groupBy);
    }

    /** Offers the keys of the table on show. */
    void offer(Table table) {
        groupable = TableQuery.groupable(table);
        group.setEnabled(groupable.size() > 1);
    }

    void set(String conditions, String... columns) {
        filter.setText(conditions);
        groupBy.clear();
        groupBy.addAll(List.of(columns));
    }

    /** Adds the filters that a cell suggests, and the groups. The row is -1 on a heading. */
    void addTo(IMenuManager menu, Table table, int row, int place) {
        Column column = place < 0 ? null : table.columns().get(place);
        if (column != null && column.kind() == Column.Kind.NUMBER) {
            addCondition(menu, "Hide Rows Without " + column.label(), column, "!=", "0");
        } else if (column != null && row >= 0) {
            String text = table.text(row, place);
            addCondition(menu, "Show Only " + text, column, "=", text);
            addCondition(menu, "Hide " + text, column, "!=", text);
        }
        if (!filter.getText().isEmpty()) {
            menu.add(Actions.of("Clear &Filter", null, () -> filter.setText("")));
        }
        if (groupable.size() > 1) {
            var groups = new MenuManager("&Group By");
            addGroups(groups);
            menu.add(groups);
        }
    }

    private void addCondition(IMenuManager menu, String label, Column column, String operator, String value) {
        menu.add(Actions.of(
                Actions.literal(label),
                null,
                () -> filter.setText(RowFilter.and(filter.getText(), column, operator, value))));
    }

    private void addGroups(IMenuManager menu) {
        for (Column column : groupable) {
            menu.add(Actions.toggle(column.label(), groupBy.contains(column.name()), () -> {
                if (!groupBy.remove(column.name())) {
                    groupBy.add(column.name());
                }
                changed.run();
            }));
        }
        menu.add(new Separator());
        menu.add(Actions.of("&No Groups", null, () -> {
            groupBy.clear();
            changed.run();
        }));
    }
}
