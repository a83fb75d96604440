package org.haulberg.ui.transfer.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.fit.TableOutline;
import org.haulberg.fit.history.History;
import org.haulberg.model.dates.DateOrder;

/** Chooses a shipment history and its columns, and shows which rows can be used. */
final class HistoryPage extends OwnTablePage<History> {
    /** After the first, in the order of {@link DateOrder}. */
    private static final List<String> ORDERS = List.of(
            "As the dates show",
            "Day first, as in 31/01/26",
            "Month first, as in 01/31/26",
            "Year first, as in 26/01/31");

    private Combo order;

    HistoryPage() {
        super(
                "Shipments",
                "Choose a table with a row for each load. It needs the freight for the whole row, or the rate for one unit.",
                History.ROLES,
                (file, choices) -> TableOutline.read(file, History.ROLES, choices));
        preferTable(TableOutline.FIRST_ROWS);
    }

    @Override
    void createFields(Composite parent) {
        createTableFields(parent, "Hi&story:", "A CSV file or a workbook");
        order = Rows.choice(Rows.row(parent, "D&ates:", 1), ORDERS, this::refresh);
    }

    @Override
    void refresh() {
        if (source().isEmpty()) {
            ask("Choose a history to see which columns and rows would be read.");
            return;
        }
        Optional<DateOrder> chosen =
                Optional.of(order.getSelectionIndex() - 1).filter(at -> at >= 0).map(at -> DateOrder.values()[at]);
        read((file, choices, outline) -> {
            History history = History.read(file, choices, chosen);
            return new Outcome<>(
                    history,
                    Accounts.lines(history.account()),
                    history.warnings(),
                    Accounts.tables(history.account(), List.of(outline.firstRows())),
                    NetworkMap.Picture.NONE);
        });
    }
}
