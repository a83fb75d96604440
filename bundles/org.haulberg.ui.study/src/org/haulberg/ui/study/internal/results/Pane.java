package org.haulberg.ui.study.internal.results;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/**
 * Half of the results page: a list from which to choose a chart or a table, above what is chosen.
 *
 * @param <T> what is chosen
 */
final class Pane<T> {
    private final Composite body;
    private final Combo list;
    private final Function<T, String> name;
    private final Consumer<T> chosen;
    private List<T> items = List.of();
    private String preferred = "";

    /** The listener gets null when there is nothing to choose. */
    Pane(Composite parent, String role, Function<T, String> name, Consumer<T> chosen) {
        this.name = name;
        this.chosen = chosen;
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(body);
        list = new Combo(body, SWT.READ_ONLY);
        list.setData(role);
        GridDataFactory.swtDefaults().hint(280, SWT.DEFAULT).applyTo(list);
        list.addListener(SWT.Selection, event -> {
            preferred = list.getText();
            tell();
        });
    }

    Composite body() {
        return body;
    }

    /** Offers these, and keeps the user's choice if it is among them. */
    void show(List<T> offered) {
        items = offered;
        List<String> names = items.stream().map(name).toList();
        list.setItems(names.toArray(String[]::new));
        list.select(Math.max(0, names.indexOf(preferred)));
        list.setEnabled(!items.isEmpty());
        tell();
    }

    private void tell() {
        chosen.accept(list.getSelectionIndex() < 0 ? null : items.get(list.getSelectionIndex()));
    }
}
