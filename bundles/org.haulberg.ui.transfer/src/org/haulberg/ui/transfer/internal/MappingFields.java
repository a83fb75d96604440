package org.haulberg.ui.transfer.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.haulberg.io.update.ColumnMapping;
import org.haulberg.model.columns.ScenarioColumn;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.model.text.Labels;

/** The columns of a user's table side by side: each with its header, its first value and a list of what it can hold. */
final class MappingFields {
    private static final int WIDTH = 170;
    private static final int MOST_SHOWN = 100;

    private final ScrolledComposite scroller;
    private final Runnable changed;
    private final Map<Integer, Combo> lists = new HashMap<>();
    private List<String> offered = List.of();
    private ColumnMapping mapping;

    MappingFields(Composite parent, Runnable changed) {
        this.changed = changed;
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(Rows.label(parent, "Columns:"));
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL);
        scroller.getHorizontalBar().setIncrement(WIDTH / 2);
        scroller.setShowFocusedControl(true);
        Composite strip = newStrip();
        addColumn(strip, "", "", List.of(""));
        GridDataFactory.fillDefaults()
                .span(Rows.COLUMNS - 1, 1)
                .grab(true, false)
                .hint(
                        1,
                        strip.computeSize(SWT.DEFAULT, SWT.DEFAULT).y
                                + scroller.getHorizontalBar().getSize().y)
                .applyTo(scroller);
        clear();
    }

    /** The mapping as it is shown, if one is. */
    Optional<ColumnMapping> mapping() {
        return Optional.ofNullable(mapping);
    }

    void clear() {
        mapping = null;
        lists.clear();
        scroller.setContent(null);
        Stream.of(scroller.getChildren()).forEach(Control::dispose);
    }

    /** Shows a mapping. The columns that are headed by periods or places stand as one. */
    void show(List<String> headers, List<String> examples, ColumnMapping shown, Scenario scenario) {
        clear();
        mapping = shown;
        Map<String, ScenarioColumn> choices = ColumnMapping.choices(shown.table());
        offered = Stream.concat(Stream.of(ColumnMapping.IGNORED), choices.keySet().stream())
                .toList();
        List<String> labels = Stream.concat(
                        Stream.of("(not read)"), choices.values().stream().map(column -> label(column, scenario)))
                .toList();
        List<Integer> headed = IntStream.range(0, headers.size())
                .filter(i -> shown.targets().get(i).equals(ColumnMapping.AS_HEADED))
                .boxed()
                .toList();
        Composite strip = newStrip();
        for (int i = 0; i < headers.size(); i++) {
            int column = i;
            if (headed.indexOf(i) == 0) {
                addHeaded(
                        strip,
                        headers.get(i) + " to " + headers.get(headed.get(headed.size() - 1)),
                        headed.size(),
                        scenario);
            } else if (!headed.contains(i)
                    && (lists.size() < MOST_SHOWN || !shown.targets().get(i).isEmpty())) {
                Combo list = addColumn(strip, headers.get(i), examples.get(i), labels);
                list.addListener(
                        SWT.Selection, event -> choose(mapping.with(column, offered.get(list.getSelectionIndex()))));
                lists.put(i, list);
            }
        }
        select();
        ((GridLayout) strip.getLayout()).numColumns = strip.getChildren().length;
        Dialog.applyDialogFont(strip);
        strip.pack();
    }

    private void addHeaded(Composite strip, String range, int count, Scenario scenario) {
        List<ScenarioColumn> values = mapping.headedValues();
        Combo list = addColumn(
                strip,
                range,
                count + (count == 1 ? " column" : " columns"),
                values.stream().map(column -> label(column, scenario)).toList());
        list.select(
                Math.max(0, values.stream().map(ScenarioColumn::name).toList().indexOf(mapping.periodValue())));
        list.setEnabled(values.size() > 1);
        list.addListener(
                SWT.Selection,
                event -> choose(new ColumnMapping(
                        mapping.table(),
                        mapping.targets(),
                        values.get(list.getSelectionIndex()).name())));
    }

    private void choose(ColumnMapping chosen) {
        mapping = chosen;
        select();
        changed.run();
    }

    private void select() {
        lists.forEach((column, list) -> {
            list.select(offered.indexOf(mapping.targets().get(column)));
            list.setToolTipText(list.getText().replace("&", "&&"));
        });
    }

    private String label(ScenarioColumn column, Scenario scenario) {
        String unit = column.unit(scenario);
        return column.label()
                + (column.table() == mapping.table() ? "" : " of the node")
                + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    private Composite newStrip() {
        Composite strip = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(8, 0).applyTo(strip);
        scroller.setContent(strip);
        return strip;
    }

    private static Combo addColumn(Composite strip, String header, String example, List<String> items) {
        Composite column = new Composite(strip, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(column);
        Label name = Rows.label(
                column, header.isEmpty() ? "(no header)" : Labels.brief(header).replace("&", "&&"));
        name.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        name.setToolTipText(name.getText());
        Rows.label(column, Labels.brief(example).replace("&", "&&"));
        Combo list = Rows.choice(column, items, () -> {});
        // Scrolling past a list must not change it.
        list.addListener(SWT.MouseWheel, event -> event.doit = false);
        Stream.of(column.getChildren()).forEach(GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT)::applyTo);
        return list;
    }
}
