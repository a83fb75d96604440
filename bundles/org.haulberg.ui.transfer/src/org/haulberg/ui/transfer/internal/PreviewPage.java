package org.haulberg.ui.transfer.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;

/** A page of fields above a preview. After each change, a job works the preview out; only the latest one counts. */
abstract class PreviewPage<T> extends WizardPage {
    private static final long TYPING_PAUSE = 250;

    /** Works out a preview off the UI thread. It must not touch the page's widgets. */
    interface Work<T> {
        Outcome<T> run() throws InputException;
    }

    private Preview preview;
    private Job job;
    private String firstTable = "arcs";
    private int revision;
    private Outcome<T> outcome;

    PreviewPage(String title, String description) {
        super(title, title, null);
        setDescription(description);
        setPageComplete(false);
    }

    abstract void createFields(Composite parent);

    /** Reads the fields, and then calls {@link #ask} or {@link #start}. */
    abstract void refresh();

    /** What the user has still to enter, besides what the preview depends on. */
    Optional<String> missing() {
        return Optional.empty();
    }

    /** The height that the preview asks for. */
    int previewHeight() {
        return 340;
    }

    /** What the user should know before finishing. */
    Optional<String> caution() {
        return Optional.empty();
    }

    @Override
    public final void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(Rows.COLUMNS).spacing(8, 6).applyTo(page);
        createFields(page);
        preview = new Preview(page, firstTable);
        GridDataFactory.fillDefaults()
                .span(Rows.COLUMNS, 1)
                .grab(true, true)
                .hint(820, previewHeight())
                .indent(0, 6)
                .applyTo(preview.control());
        page.addDisposeListener(event -> {
            drop();
            preview = null;
        });
        Dialog.applyDialogFont(page);
        setControl(page);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible && (outcome == null || getPreviousPage() != null)) {
            refresh();
        }
    }

    /** The value of the preview that is shown. There is one whenever the page is complete. */
    final T value() {
        return outcome.value();
    }

    /** Chooses the table that the preview shows first. */
    final void preferTable(String name) {
        firstTable = name;
    }

    final TransferWizard wizard() {
        return (TransferWizard) getWizard();
    }

    /** Shows a request in place of the preview. */
    final void ask(String request) {
        if (preview != null) {
            drop();
            preview.show(List.of(request));
            update();
        }
    }

    /** Shows what is wrong with a field in place of the preview. */
    final void refuse(String sentence) {
        ask(sentence);
        setErrorMessage(sentence);
    }

    final void start(Path source, Work<T> work) {
        ask("Reading...");
        int mine = revision;
        Display display = Display.getCurrent();
        job = Job.createSystem("Preparing a preview", monitor -> {
            Runnable delivery = attempt(source, work);
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (mine == revision && preview != null) {
                        delivery.run();
                    }
                });
            }
        });
        job.schedule(TYPING_PAUSE);
    }

    /** Brings the message and the buttons up to date. */
    final void update() {
        if (preview == null) {
            return;
        }
        setErrorMessage(outcome == null ? null : missing().orElse(null));
        Optional<String> caution =
                outcome == null ? Optional.empty() : caution().or(() -> caution(outcome.problems()));
        setMessage(caution.orElse(null), caution.isPresent() ? IMessageProvider.WARNING : IMessageProvider.NONE);
        setPageComplete(outcome != null && missing().isEmpty());
    }

    private Runnable attempt(Path source, Work<T> work) {
        Outcome<T> found = outcomeOf(work);
        List<String> lines = new ArrayList<>(Wording.lines(found.problems(), source));
        // Problems come first, so that they are in view without scrolling.
        lines.addAll(found.lines());
        long errors = found.problems().stream().filter(Problem::isError).count();
        return () -> {
            preview.show(lines, found.tables(), found.map());
            if (found.value() == null) {
                setErrorMessage(
                        errors == 0
                                ? null
                                : "It cannot be read: see the " + (errors == 1 ? "error" : errors + " errors")
                                        + " below.");
            } else {
                outcome = found;
                update();
            }
        };
    }

    private Outcome<T> outcomeOf(Work<T> work) {
        try {
            return work.run();
        } catch (InputException | RuntimeException | OutOfMemoryError failure) {
            return Outcome.refused(Wording.problemsOf(failure), List.of());
        }
    }

    private static Optional<String> caution(List<Problem> problems) {
        if (problems.stream().anyMatch(Problem::isError)) {
            return Optional.of("You can go on, but the scenario cannot be solved until the errors below are mended.");
        }
        return problems.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        problems.size() == 1 ? "Please read the warning below." : "Please read the warnings below.");
    }

    private void drop() {
        revision++;
        outcome = null;
        if (job != null) {
            job.cancel();
        }
    }
}
