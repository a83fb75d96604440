package org.haulberg.ui.grid.internal.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.haulberg.model.editing.Drafts;
import org.haulberg.model.editing.EditRefusedException;
import org.haulberg.model.editing.TextEdits;
import org.haulberg.model.text.Labels;
import org.haulberg.model.text.Numbers;

/** Changes to many cells that are checked first and then made together: all of them, or none. */
public final class Batch {
    private final SheetView view;
    /** The text for each cell, by row and column. Rows past the last are new. */
    private final SortedMap<Integer, SortedMap<Integer, String>> texts = new TreeMap<>();

    private Batch(SheetView view) {
        this.view = view;
    }

    /** Adds one row with starting values. */
    public static Runnable addRow(SheetView view) throws EditRefusedException {
        var batch = new Batch(view);
        batch.texts.put(view.rows().size(), new TreeMap<>());
        return batch.prepare();
    }

    /** Puts one text in all the editable cells. The new row counts only if it is the only one selected. */
    public static Runnable fill(SheetView view, Cells cells, String text) throws EditRefusedException {
        Batch batch = filled(view, cells, text);
        EnteredNumbers.typed().settle(batch.texts.values(), view.columns(), cells.elements(view));
        return batch.prepare();
    }

    private static Batch filled(SheetView view, Cells cells, String text) {
        var batch = new Batch(view);
        cells.byRow()
                .forEach((row, columns) -> columns.stream().forEach(column -> {
                    boolean exists = row < view.rows().size();
                    if (exists
                            ? view.columns().get(column).isEditable(view.rows().get(row))
                            : cells.byRow().size() == 1 && !text.isEmpty()) {
                        batch.put(row, column, text);
                    }
                }));
        return batch;
    }

    /** Copies the first selected row's cells to the selected cells below. */
    public static Runnable fillDown(SheetView view, Cells cells) throws EditRefusedException {
        var batch = new Batch(view);
        List<EObject> rows = cells.elements(view);
        cells.byRow()
                .headMap(view.rows().size())
                .forEach((row, columns) -> columns.stream()
                        .filter(column -> view.columns()
                                .get(column)
                                .isEditable(view.rows().get(row)))
                        .forEach(column -> batch.put(
                                row, column, view.columns().get(column).text(rows.get(0)))));
        return batch.prepare();
    }

    /** Multiplies the number that holds in each selected cell. Other cells are left. */
    public static Runnable multiply(SheetView view, Cells cells, double factor) throws EditRefusedException {
        var batch = new Batch(view);
        cells.byRow()
                .headMap(view.rows().size())
                .forEach((row, columns) -> columns.stream().forEach(index -> {
                    SheetColumn column = view.columns().get(index);
                    if (column.feature().getEType() == EcorePackage.Literals.EDOUBLE) {
                        Numbers.parse(column.shown(view.rows().get(row))).stream()
                                .filter(value -> value * factor != value)
                                .forEach(value -> batch.put(row, index, Numbers.format(Numbers.tidy(value * factor))));
                    }
                }));
        return batch.prepare();
    }

    /**
     * Pastes a block with its first cell at the selection's first. Rows past the last are added. One cell fills the
     * selection. A first row of headings says which columns the cells go to.
     */
    public static Runnable paste(SheetView view, Cells cells, List<List<String>> block, EnteredNumbers numbers)
            throws EditRefusedException {
        Batch batch = block.size() == 1 && block.get(0).size() == 1
                ? filled(view, cells, block.get(0).get(0))
                : placed(view, cells, block);
        numbers.settle(batch.texts.values(), view.columns(), view.rows());
        return batch.prepare();
    }

    private static Batch placed(SheetView view, Cells cells, List<List<String>> block) throws EditRefusedException {
        List<SheetColumn> columns = view.columns();
        boolean headed = block.size() > 1 && hasHeadings(block.get(0), columns);
        int[] named = !headed
                ? null
                : block.get(0).stream()
                        .mapToInt(name -> Headings.find(name, columns))
                        .toArray();
        int firstColumn = cells.columns()[0];
        int row = cells.byRow().firstKey();
        var batch = new Batch(view);
        for (List<String> line : block.subList(headed ? 1 : 0, block.size())) {
            if (row >= view.rows().size() && line.stream().allMatch(String::isBlank)) {
                continue;
            }
            for (int i = 0; i < line.size(); i++) {
                int column = !headed ? firstColumn + i : i < named.length ? named[i] : -1;
                if (column >= 0 && column < columns.size()) {
                    batch.put(row, column, line.get(i));
                } else if (!line.get(i).isBlank()) {
                    throw new EditRefusedException(
                            headed && i < named.length
                                    ? "There is no column \""
                                            + Labels.brief(block.get(0).get(i)) + "\" here."
                                    : "The block is wider than the columns that are left. Paste it further to the left.");
                }
            }
            row++;
        }
        return batch;
    }

    /** In a matrix the headings are numbers or ids, which could be data, so only the first one tells. */
    private static boolean hasHeadings(List<String> line, List<SheetColumn> columns) {
        if (columns.get(0) instanceof HeadColumn) {
            return Headings.find(line.get(0), columns) == 0;
        }
        return line.stream().filter(name -> Headings.find(name, columns) >= 0).count() * 2 > line.size();
    }

    private void put(int row, int column, String text) {
        texts.computeIfAbsent(row, unchanged -> new TreeMap<>()).put(column, text);
    }

    private Runnable prepare() throws EditRefusedException {
        int shown = view.rows().size();
        int added = texts.tailMap(shown).size();
        if (added > 0 && !view.sheet().ownsRows()) {
            throw new EditRefusedException("The block has " + added + " more rows than are left. Paste it further up.");
        }
        var edits = new TextEdits(view.scenario());
        var newRows = new NewRows(view, edits);
        Set<String> givenIds = texts.values().stream().map(row -> row.get(0)).collect(Collectors.toSet());
        var changes = new ArrayList<Runnable>();
        for (Map.Entry<Integer, SortedMap<Integer, String>> row : texts.entrySet()) {
            boolean isNew = row.getKey() >= shown;
            EObject element = isNew
                    ? Drafts.of(view.sheet().rowType(), view.scenario())
                    : view.rows().get(row.getKey());
            var given = new HashSet<SheetColumn>();
            String place = "Row " + (row.getKey() + 1);
            SheetColumn column = null;
            try {
                for (Map.Entry<Integer, String> cell : row.getValue().entrySet()) {
                    column = view.columns().get(cell.getKey());
                    if (isNew
                            ? !cell.getValue().isBlank() || column.isNumber()
                            : isChange(column, element, cell.getValue())) {
                        changes.add(column.prepare(edits, element, cell.getValue()));
                        given.add(column);
                    }
                }
                column = null;
                if (isNew) {
                    changes.addAll(newRows.complete(element, given, added == 1, givenIds));
                }
            } catch (EditRefusedException refusal) {
                boolean many = texts.size() > 1 || row.getValue().size() > 1;
                throw !many
                        ? refusal
                        : new EditRefusedException(place + (column == null ? "" : ", column " + column.label()) + ": "
                                + refusal.getMessage() + " Nothing was changed.");
            }
        }
        return () -> changes.forEach(Runnable::run);
    }

    /** An emptied matrix cell counts even if it looks empty, since a row without values may lie behind it. */
    private static boolean isChange(SheetColumn column, EObject row, String text) {
        return !text.equals(column.text(row)) || column instanceof PeriodColumn && text.isEmpty();
    }
}
