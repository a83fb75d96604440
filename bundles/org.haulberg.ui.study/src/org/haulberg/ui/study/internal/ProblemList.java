package org.haulberg.ui.study.internal;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** Lists a study's errors and warnings under the run bar. It takes no room while there are none. */
final class ProblemList {
    private static final int MOST_LINES_IN_VIEW = 5;
    private static final int MOST_ITEMS = 200;

    private final Table table;

    ProblemList(Composite parent) {
        table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.H_SCROLL);
        table.setData("problems");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(200, 0)
                .exclude(true)
                .applyTo(table);
        table.setVisible(false);
    }

    /** A single error stands in the run bar, and needs no list. */
    void show(StudyPreview preview) {
        table.removeAll();
        if (preview.errors().size() > 1) {
            add(preview.errors(), ISharedImages.IMG_OBJS_ERROR_TSK);
        }
        add(preview.warnings(), ISharedImages.IMG_OBJS_WARN_TSK);
        var layout = (GridData) table.getLayoutData();
        layout.exclude = table.getItemCount() == 0;
        layout.heightHint = Math.min(table.getItemCount(), MOST_LINES_IN_VIEW) * table.getItemHeight();
        table.setVisible(!layout.exclude);
        table.getParent().layout();
    }

    private void add(List<String> sentences, String icon) {
        for (String sentence : sentences.subList(0, Math.min(MOST_ITEMS, sentences.size()))) {
            var item = new TableItem(table, SWT.NONE);
            item.setText(sentence);
            item.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(icon));
        }
    }
}
