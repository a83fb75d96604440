package org.haulberg.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.haulberg.model.InputException;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.ui.internal.Latest;
import org.haulberg.ui.internal.wizards.Examples.Example;
import org.haulberg.ui.widgets.Icons;

/** Copies one of the examples into a folder of the user's, and opens the copy. */
public final class ExampleWizard extends FileWizard {
    @Override
    Page page(Path folder) {
        // An example brings several files, which should not litter the home folder.
        return new ExamplePage(
                folder.equals(Path.of(System.getProperty("user.home"))) ? folder.resolve("haulberg-examples") : folder);
    }

    /** Lists the examples, with the notes of the selected one. */
    private static final class ExamplePage extends Page {
        private final List<Example> examples = Examples.all();
        private final Path initial;
        private Table list;
        private Text notes;
        private FolderField folder;
        private Latest reader;

        ExamplePage(Path initial) {
            super("Example Scenario", "Choose an example. You get your own copy, with the studies that go with it.");
            this.initial = initial;
        }

        @Override
        public void createControl(Composite parent) {
            var form = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(3).spacing(8, 6).applyTo(form);
            list = new Table(form, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
            GridDataFactory.fillDefaults()
                    .span(3, 1)
                    .grab(true, true)
                    .hint(SWT.DEFAULT, 140)
                    .applyTo(list);
            for (Example example : examples) {
                var item = new TableItem(list, SWT.NONE);
                item.setText(example.label());
                item.setImage(Icons.SCENARIO.image());
            }
            notes = new Text(form, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
            GridDataFactory.fillDefaults()
                    .span(3, 1)
                    .grab(true, true)
                    .hint(480, 130)
                    .applyTo(notes);
            folder = new FolderField(form, initial, this::validate);
            reader = new Latest("Reading an example", form);
            list.addListener(SWT.Selection, event -> choose());
            list.select(0);
            choose();
            setControl(form);
        }

        @Override
        Path target() {
            return folder.folder()
                    .resolve(examples.get(list.getSelectionIndex()).fileName());
        }

        @Override
        void write() throws IOException {
            examples.get(list.getSelectionIndex()).copyIfAbsent(folder.folder());
        }

        private void choose() {
            if (list.getSelectionIndex() >= 0) {
                Example example = examples.get(list.getSelectionIndex());
                reader.compute(() -> describe(example), notes::setText);
            }
            validate();
        }

        private void validate() {
            Optional<String> problem =
                    list.getSelectionIndex() < 0 ? Optional.of("Choose an example.") : folder.problem();
            setErrorMessage(problem.orElse(null));
            setPageComplete(problem.isEmpty());
            boolean there = problem.isEmpty() && Files.exists(target());
            setMessage(
                    there ? "The folder has this file already. It will be opened as it is, not replaced." : null,
                    IMessageProvider.INFORMATION);
        }

        private static String describe(Example example) {
            try {
                Scenario scenario = example.read();
                return example.fileName() + "\nNodes: "
                        + scenario.getNetwork().getNodes().size()
                        + ", plants: " + scenario.getPlants().size() + ", markets: "
                        + scenario.getMarkets().size() + ", carriers: "
                        + scenario.getCarriers().size() + "\n\n" + Objects.toString(scenario.getNotes(), "");
            } catch (IOException | InputException e) {
                return e.getMessage();
            }
        }
    }
}
