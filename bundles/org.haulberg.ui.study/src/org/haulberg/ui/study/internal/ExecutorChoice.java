package org.haulberg.ui.study.internal;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.study.run.RunExecutor;
import org.haulberg.study.spark.SparkExecutor;
import org.haulberg.study.spark.SparkMaster;
import org.haulberg.ui.internal.Ui;

/** The list that says where a study runs: on this computer or on Spark. The workspace, not the study, keeps the master. */
final class ExecutorChoice {
    private static final String MASTER = "study.sparkMaster";
    private static final int HERE = 0;
    private static final int ON_SPARK = 1;
    private static final int WIDTH = 230;

    private final Combo list;
    private String master = Ui.preferences().get(MASTER, "");
    private int chosen = HERE;

    ExecutorChoice(Composite parent) {
        list = new Combo(parent, SWT.READ_ONLY);
        list.setData("executor");
        list.setToolTipText("Where the runs are made. The results are the same.");
        GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(list);
        list.addListener(SWT.Selection, event -> choose(list.getSelectionIndex()));
        if (refusal(master) != null) {
            master = "";
        }
        fill();
    }

    RunExecutor executor() {
        return chosen == HERE
                ? RunExecutor.local(Runtime.getRuntime().availableProcessors())
                : SparkExecutor.on(new SparkMaster(master));
    }

    void setEnabled(boolean enabled) {
        list.setEnabled(enabled);
    }

    private void choose(int item) {
        if (item < list.getItemCount() - 1) {
            chosen = item;
            return;
        }
        var dialog = new InputDialog(
                list.getShell(),
                "Run on Spark",
                "The Spark master: spark://HOST:PORT, yarn, k8s://URL or local[N].\n"
                        + "Spark is taken from SPARK_HOME, and settings and credentials from its configuration.",
                master,
                ExecutorChoice::refusal);
        if (dialog.open() == Window.OK) {
            master = new SparkMaster(dialog.getValue()).url();
            chosen = ON_SPARK;
            Ui.remember(MASTER, master);
        }
        if (!list.isDisposed()) {
            fill();
        }
    }

    private void fill() {
        list.setItems("On this computer");
        if (!master.isEmpty()) {
            list.add("On " + master);
        }
        list.add(master.isEmpty() ? "On Spark..." : "On another Spark master...");
        list.select(chosen);
    }

    /** Null if the text is a master, as the dialog wants it. */
    private static String refusal(String text) {
        try {
            new SparkMaster(text);
            return null;
        } catch (IllegalArgumentException refused) {
            return text.isBlank() ? "" : refused.getMessage();
        }
    }
}
