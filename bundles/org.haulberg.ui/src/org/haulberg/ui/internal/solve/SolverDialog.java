package org.haulberg.ui.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.haulberg.game.run.SolverInfo;
import org.haulberg.game.run.Solvers;
import org.haulberg.game.solver.Option;

/** Chooses among the installed solvers, and sets the options that each declares. */
public final class SolverDialog extends TitleAreaDialog {
    private static final int DEFAULTS_ID = IDialogConstants.CLIENT_ID;
    private static final int TALLEST_PAGE = 340;

    private final List<SolverInfo> solvers;
    private final List<OptionField> shared = new ArrayList<>();
    private final List<List<OptionField>> own = new ArrayList<>();
    private Combo choice;

    /** Makes a dialog that offers {@code solvers}, of which there is at least one. */
    public SolverDialog(Shell parent, List<SolverInfo> solvers) {
        super(parent);
        this.solvers = solvers;
        setHelpAvailable(false);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Solver Options");
        setTitle("Solver and options");
        List<String> broken = Solvers.installed().problems();
        setMessage(
                broken.isEmpty()
                        ? "They hold for every scenario, and are kept for the next start."
                        : String.join("\n", broken),
                broken.isEmpty() ? IMessageProvider.NONE : IMessageProvider.WARNING);
        var area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(12, 12)
                .spacing(10, 8)
                .applyTo(area);
        SolverSettings.SHARED.forEach(
                option -> shared.add(new OptionField(area, SolverSettings.ALL_SOLVERS, option, this::validate)));
        GridDataFactory.fillDefaults().span(3, 1).applyTo(new Label(area, SWT.SEPARATOR | SWT.HORIZONTAL));
        new Label(area, SWT.NONE).setText("&Solver:");
        choice = new Combo(area, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(choice);
        solvers.forEach(solver -> choice.add(solver.name()));
        String chosen = SolverSettings.solver().map(SolverInfo::id).orElse("");
        choice.select(Math.max(0, solvers.stream().map(SolverInfo::id).toList().indexOf(chosen)));
        createPages(area);
        choice.setFocus();
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, DEFAULTS_ID, "Restore &Defaults", false);
        super.createButtonsForButtonBar(parent);
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == DEFAULTS_ID) {
            shown().forEach(OptionField::restoreDefault);
            return;
        }
        if (button == IDialogConstants.OK_ID) {
            Stream.concat(shared.stream(), own.stream().flatMap(List::stream))
                    .filter(field -> field.problem().isEmpty())
                    .forEach(OptionField::store);
            SolverSettings.choose(solvers.get(choice.getSelectionIndex()).id());
        }
        super.buttonPressed(button);
    }

    private void createPages(Composite area) {
        var scroller = new ScrolledComposite(area, SWT.V_SCROLL);
        var book = new Composite(scroller, SWT.NONE);
        var stack = new StackLayout();
        book.setLayout(stack);
        solvers.forEach(solver -> createPage(book, solver));
        int height = book.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        scroller.setContent(book);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinHeight(height);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(SWT.DEFAULT, Math.min(height, TALLEST_PAGE))
                .applyTo(scroller);
        stack.topControl = book.getChildren()[choice.getSelectionIndex()];
        choice.addListener(SWT.Selection, event -> {
            stack.topControl = book.getChildren()[choice.getSelectionIndex()];
            book.layout();
            validate();
        });
    }

    private void createPage(Composite book, SolverInfo solver) {
        var page = new Composite(book, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 8).applyTo(page);
        var description = new Label(page, SWT.WRAP);
        description.setText(solver.description().replace("&", "&&"));
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(600, SWT.DEFAULT)
                .applyTo(description);
        var fields = new ArrayList<OptionField>();
        for (Option<?> option : solver.options()) {
            fields.add(new OptionField(page, solver.id(), option, this::validate));
        }
        own.add(fields);
    }

    private Stream<OptionField> shown() {
        return Stream.concat(shared.stream(), own.get(choice.getSelectionIndex()).stream());
    }

    private void validate() {
        Optional<String> problem =
                shown().flatMap(field -> field.problem().stream()).findFirst();
        setErrorMessage(problem.orElse(null));
        getButton(IDialogConstants.OK_ID).setEnabled(problem.isEmpty());
    }
}
