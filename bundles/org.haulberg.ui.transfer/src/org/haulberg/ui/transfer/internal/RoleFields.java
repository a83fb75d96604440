package org.haulberg.ui.transfer.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.haulberg.fit.TableChoices;
import org.haulberg.fit.TableOutline;
import org.haulberg.io.ReadOptions;
import org.haulberg.io.headers.Role;

/** Which sheet, columns and rows of a user's own table are read. The columns show those recognised until one is chosen. */
final class RoleFields {
    private static final int IN_A_ROW = 4;
    private static final String NONE = "(none)";
    private static final String ALL_ROWS = "All rows";

    private final Map<Role, Combo> columns = new EnumMap<>(Role.class);
    private final Map<Role, String> chosen = new EnumMap<>(Role.class);
    private final Combo filter;
    private final Text value;
    private final Combo sheet;
    private final Runnable changed;
    private List<String> headers = List.of();
    private Optional<String> chosenSheet = Optional.empty();

    RoleFields(Composite parent, List<Role> roles, Runnable changed) {
        this.changed = changed;
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(0, 8)
                .applyTo(Rows.label(parent, "Columns:"));
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2 * IN_A_ROW).spacing(8, 6).applyTo(grid);
        GridDataFactory.fillDefaults().span(Rows.COLUMNS - 1, 1).applyTo(grid);
        for (Role role : roles) {
            Rows.label(
                    grid,
                    Character.toUpperCase(role.word().charAt(0)) + role.word().substring(1) + ":");
            Combo combo = Rows.choice(grid, List.of(NONE), () -> choose(role));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(120, SWT.DEFAULT)
                    .applyTo(combo);
            columns.put(role, combo);
        }
        Composite row = Rows.row(parent, "Rows w&here:", 5);
        filter = Rows.choice(row, List.of(ALL_ROWS), changed);
        Rows.label(row, "is");
        value = Rows.text(row, "A value", 150, changed);
        Rows.label(row, "Sh&eet:");
        sheet = Rows.choice(row, List.of(""), this::chooseSheet);
        Stream.of(filter, sheet).forEach(GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT)::applyTo);
        reset();
    }

    /** Forgets the choices, which were made for another file. */
    void reset() {
        chosenSheet = Optional.empty();
        sheet.removeAll();
        sheet.setEnabled(false);
        showHeaders(List.of());
    }

    TableChoices choices(ReadOptions text) {
        boolean filtered = filter.getSelectionIndex() > 0;
        value.setEnabled(filtered);
        return new TableChoices(
                chosen,
                filtered && !value.getText().isBlank() ? Map.of(filter.getText(), value.getText()) : Map.of(),
                chosenSheet,
                text);
    }

    /** Offers a file's sheets and headers, and shows the roles that they have. */
    void show(TableOutline outline) {
        List<String> found = outline.columns().headers().stream()
                .filter(header -> !header.isEmpty())
                .toList();
        if (!found.equals(headers)) {
            showHeaders(found);
        }
        columns.forEach(
                (role, combo) -> combo.select(headers.indexOf(outline.columns().header(role)) + 1));
        sheet.setItems(outline.sheets().toArray(String[]::new));
        sheet.select(sheet.indexOf(outline.sheet()));
        sheet.setEnabled(outline.sheets().size() > 1);
    }

    private void showHeaders(List<String> found) {
        headers = found;
        chosen.clear();
        columns.values().forEach(combo -> offer(combo, NONE));
        offer(filter, ALL_ROWS);
        value.setEnabled(false);
    }

    private void offer(Combo combo, String first) {
        combo.setItems(Stream.concat(Stream.of(first), headers.stream()).toArray(String[]::new));
        combo.select(0);
        combo.setEnabled(!headers.isEmpty());
    }

    /** A column that another role was given passes to this one. */
    private void choose(Role role) {
        Combo combo = columns.get(role);
        String header = combo.getSelectionIndex() < 1 ? "" : combo.getText();
        chosen.values().removeIf(other -> !other.isEmpty() && other.equals(header));
        chosen.put(role, header);
        changed.run();
    }

    private void chooseSheet() {
        chosenSheet = Optional.of(sheet.getText());
        showHeaders(List.of());
        changed.run();
    }
}
