package org.haulberg.ui.internal.table;

import java.util.List;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Table;

/** A table made from another, whose name and title it keeps. Its cells and their texts are worked out when asked for. */
record DerivedTable(Table source, List<Column> columns, int rowCount, Table.Cells cells, Texts texts) implements Table {

    /** Gives a cell as people read it. */
    interface Texts {
        String at(int row, int column);
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public String title() {
        return source.title();
    }

    @Override
    public Object value(int row, int column) {
        return cells.at(row, column);
    }

    @Override
    public String text(int row, int column) {
        return texts.at(row, column);
    }
}
