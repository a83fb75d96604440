package org.haulberg.tests.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.haulberg.model.InputException;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.files.FreightFiles;
import org.haulberg.model.network.Arc;
import org.haulberg.model.network.Node;
import org.haulberg.model.scenario.Scenario;
import org.haulberg.tests.UiWait;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.WorkspaceFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Opens a small scenario in the editor, with a window for the part under test, and fails if anything is logged. */
abstract class GridFixture {
    ScenarioSession session;
    Scenario scenario;
    CommandStack history;
    Shell window;
    private IEditorPart editor;
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> logged.add(status);

    /** A plant at n1, markets at n2 and n3, arcs of cost 5 and 2 between them, and two carriers. */
    @BeforeEach
    void open(@TempDir Path folder) throws InputException {
        Platform.addLogListener(log);
        Scenario chain = ScenarioEdits.newScenario("Chain");
        chain.setMoneyUnit("EUR");
        chain.setQuantityUnit("t");
        List<Node> nodes = IntStream.range(0, 3)
                .mapToObj(x -> ScenarioEdits.addNode(chain, x, 0))
                .toList();
        ScenarioEdits.connect(chain, nodes.get(0), nodes.get(1)).setCost(5);
        ScenarioEdits.connect(chain, nodes.get(1), nodes.get(2)).setCost(2);
        ScenarioEdits.addPlant(chain, nodes.get(0));
        ScenarioEdits.addMarket(chain, nodes.get(1));
        ScenarioEdits.addMarket(chain, nodes.get(2));
        ScenarioEdits.addCarrier(chain);
        ScenarioEdits.addCarrier(chain);
        Path file = folder.resolve("chain.freight");
        FreightFiles.write(chain, file);
        editor = WorkspaceFiles.open(
                        PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage(), file)
                .orElseThrow();
        session = editor.getAdapter(ScenarioSession.class);
        scenario = session.scenario();
        history = editor.getAdapter(CommandStack.class);
        window = new Shell(Display.getCurrent());
        window.setLayout(new FillLayout());
        window.setSize(900, 600);
        window.open();
    }

    @AfterEach
    void closeAndCheckLog() {
        window.dispose();
        editor.getSite().getPage().closeEditor(editor, false);
        settle();
        Platform.removeLogListener(log);
        assertEquals(
                List.of(),
                logged.stream()
                        .filter(status -> status.matches(IStatus.ERROR | IStatus.WARNING))
                        .toList());
    }

    List<Double> costs() {
        return scenario.getNetwork().getArcs().stream().map(Arc::getCost).toList();
    }

    void undo() {
        history.undo();
        settle();
    }

    static void settle() {
        UiWait.settle();
    }

    static void await(BooleanSupplier condition) {
        UiWait.until("the grid", condition);
    }
}
