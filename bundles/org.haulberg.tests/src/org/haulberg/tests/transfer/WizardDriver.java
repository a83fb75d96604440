package org.haulberg.tests.transfer;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.haulberg.tests.UiWait;

/** Opens a wizard as the File menu does, and works its fields by their captions. */
final class WizardDriver implements AutoCloseable {

    private final IWorkbenchWizard wizard;
    private final WizardDialog dialog;

    WizardDriver(String name) throws CoreException {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWizardRegistry registry =
                name.startsWith("export") ? workbench.getExportWizardRegistry() : workbench.getImportWizardRegistry();
        wizard = registry.findWizard("org.haulberg.ui.transfer." + name).createWizard();
        wizard.init(workbench, StructuredSelection.EMPTY);
        dialog = new WizardDialog(workbench.getWorkbenchWindows()[0].getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
    }

    /** Types into the field that follows a label. */
    void type(String label, Object text) {
        List<Control> controls = controls();
        Control caption = controls.stream()
                .filter(control ->
                        control instanceof Label found && plain(found.getText()).equals(label))
                .findFirst()
                .orElseThrow();
        controls.stream()
                .skip(controls.indexOf(caption))
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .findFirst()
                .orElseThrow()
                .setText(text.toString());
    }

    void choose(String caption) {
        Button button = controls().stream()
                .filter(control -> control instanceof Button found
                        && plain(found.getText()).startsWith(caption))
                .map(Button.class::cast)
                .findFirst()
                .orElseThrow();
        List<Button> changed = Stream.of(button.getParent().getChildren())
                .map(Button.class::cast)
                .filter(other -> other == button || (other.getStyle() & SWT.RADIO) != 0 && other.getSelection())
                .toList();
        changed.forEach(other -> other.setSelection(other == button));
        changed.forEach(other -> other.notifyListeners(SWT.Selection, new Event()));
    }

    void press(String caption) {
        controls().stream()
                .filter(control -> control instanceof Button button
                        && plain(button.getText()).equals(caption))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    /** Waits until the preview's account holds a text. */
    void awaitAccount(String part) {
        await(() -> account().contains(part), () -> part + " in " + account());
    }

    boolean canFinish() {
        return wizard.canFinish();
    }

    void next() {
        assertTrue(dialog.getCurrentPage().canFlipToNextPage());
        dialog.showPage(dialog.getCurrentPage().getNextPage());
    }

    void finish() {
        await(wizard::canFinish, this::account);
        assertTrue(wizard.performFinish());
    }

    @Override
    public void close() {
        dialog.close();
    }

    static void await(BooleanSupplier done, Supplier<String> awaited) {
        UiWait.until(awaited, done);
    }

    private String account() {
        return controls().stream()
                .filter(control -> control instanceof Text && (control.getStyle() & SWT.MULTI) != 0)
                .map(control -> ((Text) control).getText())
                .findFirst()
                .orElseThrow();
    }

    private List<Control> controls() {
        return below(dialog.getCurrentPage().getControl()).toList();
    }

    private static Stream<Control> below(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(WizardDriver::below)
                        : Stream.empty());
    }

    private static String plain(String caption) {
        return caption.replace("&", "");
    }
}
