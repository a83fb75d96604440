package org.haulberg.ui.study.internal.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.haulberg.report.StudyView;
import org.haulberg.study.analysis.Comparison;
import org.haulberg.study.design.Variants;
import org.haulberg.study.run.StudyResult;

/** Chooses which variants stand side by side, and against which. It is hidden for other kinds of study. */
final class VariantChooser {
    private final Composite body;
    private final Combo reference;
    private final Menu menu;
    private final Runnable changed;
    private final Set<String> leftOut = new HashSet<>();
    private List<String> names = List.of();

    VariantChooser(Composite parent, Runnable changed) {
        this.changed = changed;
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(16, 0, 0, 0)
                .applyTo(body);
        var choose = new Button(body, SWT.PUSH);
        choose.setText("Variants ▾");
        new Label(body, SWT.NONE).setText("against");
        reference = new Combo(body, SWT.READ_ONLY);
        reference.setData("reference");
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(reference);
        reference.addListener(SWT.Selection, event -> changed.run());
        menu = new Menu(choose);
        choose.addListener(SWT.Selection, event -> {
            fillMenu();
            menu.setLocation(choose.toDisplay(0, choose.getSize().y));
            menu.setVisible(true);
        });
        body.setVisible(false);
    }

    /** Offers the result's variants, if it has any. It may be null. */
    void show(StudyResult result) {
        boolean variants = result != null && result.plan().study().design() instanceof Variants;
        body.setVisible(variants);
        if (variants) {
            String before = reference.getText();
            names = IntStream.range(0, result.plan().size())
                    .mapToObj(result.plan()::label)
                    .toList();
            reference.setItems(names.toArray(String[]::new));
            reference.select(Math.max(0, names.indexOf(before)));
        }
    }

    /** What makes the view of the present choice, on any thread. */
    Supplier<StudyView> viewer(StudyResult result) {
        if (!(result.plan().study().design() instanceof Variants)) {
            return () -> StudyView.of(result);
        }
        if (others().isEmpty()) {
            leftOut.clear();
        }
        List<Integer> runs = new ArrayList<>(List.of(reference.getSelectionIndex()));
        runs.addAll(others());
        return () -> StudyView.of(new Comparison(result, runs));
    }

    private List<Integer> others() {
        return IntStream.range(0, names.size())
                .filter(run -> run != reference.getSelectionIndex() && !leftOut.contains(names.get(run)))
                .boxed()
                .toList();
    }

    private void fillMenu() {
        List.of(menu.getItems()).forEach(MenuItem::dispose);
        for (String name : names) {
            if (!name.equals(reference.getText())) {
                var item = new MenuItem(menu, SWT.CHECK);
                item.setText(name.replace("&", "&&"));
                item.setSelection(!leftOut.contains(name));
                item.setEnabled(leftOut.contains(name) || others().size() > 1);
                item.addListener(SWT.Selection, event -> {
                    if (!leftOut.remove(name)) {
                        leftOut.add(name);
                    }
                    changed.run();
                });
            }
        }
    }
}
