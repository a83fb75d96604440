package org.haulberg.tests.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.haulberg.model.carriers.CarriersPackage;
import org.haulberg.model.carriers.Rivalry;
import org.haulberg.model.editing.ScenarioEdits;
import org.haulberg.model.horizon.HorizonPackage;
import org.haulberg.model.network.NetworkPackage;
import org.haulberg.model.scenario.ScenarioPackage;
import org.haulberg.model.text.Ids;
import org.haulberg.model.validation.Finding;
import org.haulberg.ui.grid.GridPage;
import org.haulberg.ui.grid.GridPages;
import org.haulberg.ui.grid.internal.sheet.Cells;
import org.haulberg.ui.grid.internal.table.GridPanel;
import org.haulberg.ui.grid.internal.table.TablePage;
import org.junit.jupiter.api.Test;

/** The table pages edit the open scenario through the editor's undo stack. */
class TablePagesUiTest extends GridFixture {
    private static final int COST = 4;

    @Test
    void everyFeatureOfEveryElementHasAPage() {
        List<GridPage> pages = GridPages.of(session);
        for (var metamodel : List.of(
                ScenarioPackage.eINSTANCE,
                NetworkPackage.eINSTANCE,
                CarriersPackage.eINSTANCE,
                HorizonPackage.eINSTANCE)) {
            metamodel.getEClassifiers().stream()
                    .filter(EClass.class::isInstance)
                    .map(EClass.class::cast)
                    .forEach(type -> type.getEAllStructuralFeatures().stream()
                            .filter(feature -> !type.getEAllContainments().contains(feature))
                            .forEach(feature -> assertEquals(
                                    1,
                                    pages.stream()
                                            .filter(page -> page.shows(EcoreUtil.create(type), feature))
                                            .count(),
                                    feature::toString)));
        }
    }

    @Test
    void typingGoesToEverySelectedCellAsOneUndoStep() {
        GridPanel arcs = page("Arcs").panels().get(0);
        arcs.table().select(0, COST, 2, 1);
        assertEquals(scenario.getNetwork().getArcs(), session.selection());
        type(arcs, "7,5");
        assertEquals(List.of(7.5, 7.5), costs());
        undo();
        assertEquals(List.of(5.0, 2.0), costs());
        assertFalse(history.canUndo());
    }

    @Test
    void refusedTextStaysInItsFieldWithTheReason() {
        GridPanel arcs = page("Arcs").panels().get(0);
        arcs.table().select(0, 1, 1, 1);
        type(arcs, "nowhere");
        assertEquals("There is no node \"nowhere\".", arcs.message());
        assertEquals("nowhere", field(arcs).getText());
        assertFalse(history.canUndo());
    }

    @Test
    void aPastedBlockAddsRowsAsOneUndoStep() {
        GridPanel arcs = page("Arcs").panels().get(0);
        arcs.table().select(1, 1, 1, 1);
        arcs.edits().paste("n2\tn3\tyes\t3\r\nn1\tn3\tno\t9\r\n");
        assertEquals(List.of(5.0, 3.0, 9.0), costs());
        assertEquals(3, arcs.view().rows().size());
        undo();
        assertEquals(List.of(5.0, 2.0), costs());
        assertEquals(2, arcs.view().rows().size());
    }

    @Test
    void aLongBlockIsPastedWholeOrNotAtAll() {
        GridPanel arcs = page("Arcs").panels().get(0);
        arcs.table().select(1, 1, 1, 1);
        String block = "n1\tn3\tno\t9\n".repeat(1500);
        arcs.edits().paste(block + "n1\tn3\tno\tnine\n");
        assertEquals(List.of(5.0, 2.0), costs());
        arcs.edits().paste(block);
        assertEquals(1501, costs().size());
        assertEquals(List.of(5.0, 9.0), costs().stream().distinct().toList());
        undo();
        assertEquals(List.of(5.0, 2.0), costs());
    }

    @Test
    void copyAndPasteGoThroughTheClipboard() {
        GridPanel arcs = page("Arcs").panels().get(0);
        arcs.table().select(0, COST, 1, 1);
        arcs.copy();
        arcs.table().select(1, COST, 1, 1);
        arcs.paste();
        assertEquals(List.of(5.0, 5.0), costs());
    }

    @Test
    void sortingKeepsTheSelectedElementAndEditsFollowIt() {
        GridPanel arcs = page("Arcs").panels().get(0);
        arcs.table().select(0, COST, 1, 1);
        arcs.sortBy(COST);
        assertEquals(Cells.of(1, COST, 1, 1), arcs.table().cells());
        type(arcs, "1");
        assertEquals(List.of(1.0, 2.0), costs());
    }

    @Test
    void deletingAFilteredRowTakesItsDependantsAndUndoes() {
        GridPanel nodes = page("Nodes").panels().get(0);
        nodes.filter("n3");
        nodes.selectAll();
        nodes.delete();
        assertEquals(List.of(5.0), costs());
        assertEquals(1, scenario.getMarkets().size());
        undo();
        assertEquals(List.of(5.0, 2.0), costs());
        assertEquals(List.of("n3"), nodes.view().rows().stream().map(Ids::of).toList());
    }

    @Test
    void aNewCarrierGetsItsRowAndColumnInTheMatrix() {
        List<GridPanel> panels = page("Carriers").panels();
        panels.get(0).edits().addRow();
        settle();
        panels.get(1).table().select(0, 3, 1, 1);
        type(panels.get(1), "2");
        Rivalry rivalry = scenario.getCarriers().get(0).getRivalries().get(0);
        assertEquals("c3", rivalry.getRival().getId());
        assertEquals(2, rivalry.getCrossPriceSensitivity());
    }

    @Test
    void aFindingIsRevealedInItsCellThroughAFilter() {
        TablePage page = page("Markets");
        GridPanel demand = page.panels().get(1);
        demand.table().select(1, 4, 1, 1);
        type(demand, "-1");
        await(() -> !session.findings().isEmpty());
        demand.filter("n2");
        Finding finding = session.findings().get(0);
        page.reveal(finding.element(), finding.feature());
        session.select(List.of(finding.element()), this);
        assertEquals(Cells.of(1, 4, 1, 1), demand.table().cells());
        assertEquals("Market n3 in period 3: the potential demand is -1. Enter 0 or more.", demand.message());
    }

    @Test
    void rowsThatAFilterHidesLeaveTheSelection() {
        GridPanel arcs = page("Arcs").panels().get(0);
        arcs.selectAll();
        arcs.filter("cost < 3");
        assertEquals(scenario.getNetwork().getArcs().subList(1, 2), session.selection());
    }

    @Test
    void typingFillsAWholeMatrixButForItsFixedCells() {
        GridPanel matrix = page("Carriers").panels().get(1);
        matrix.selectAll();
        type(matrix, "3");
        assertEquals("c1\t\t3\nc2\t3\t\n", matrix.table().cells().text(matrix.view(), false));
    }

    @Test
    void aTableFollowsAReload() {
        GridPanel arcs = page("Arcs").panels().get(0);
        arcs.table().select(0, COST, 1, 1);
        session.replace(ScenarioEdits.newScenario("Empty"));
        assertEquals(List.of(), arcs.view().rows());
        assertEquals(List.of(), arcs.table().cells().elements(arcs.view()));
    }

    /** NatTable swallows whatever goes wrong in painting, so only the picture can tell. */
    @Test
    void cellsArePainted() {
        GridPanel arcs = page("Arcs").panels().get(0);
        NatTable table = arcs.table().widget();
        Rectangle cell = table.getBoundsByPosition(1, 1);
        var image = new Image(table.getDisplay(), 900, 300);
        var gc = new GC(image);
        table.getLayerPainter().paintLayer(table, gc, 0, 0, image.getBounds(), table.getConfigRegistry());
        gc.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        assertTrue(IntStream.range(cell.x + 2, cell.x + cell.width - 2)
                        .map(x -> pixels.getPixel(x, cell.y + cell.height / 2))
                        .distinct()
                        .count()
                > 1);
    }

    private TablePage page(String title) {
        GridPage page = GridPages.of(session).stream()
                .filter(each -> each.title().equals(title))
                .findFirst()
                .orElseThrow();
        page.createControl(window);
        window.layout();
        settle();
        return (TablePage) page;
    }

    /** Types the first character into the table and the rest into the field that opens, and presses Enter. */
    private static void type(GridPanel panel, String text) {
        var key = new Event();
        key.character = text.charAt(0);
        panel.table().widget().notifyListeners(SWT.KeyDown, key);
        field(panel).append(text.substring(1));
        var enter = new Event();
        enter.detail = SWT.TRAVERSE_RETURN;
        field(panel).notifyListeners(SWT.Traverse, enter);
        settle();
    }

    private static Text field(GridPanel panel) {
        return (Text) Stream.of(panel.table().widget().getChildren())
                .filter(Control::getVisible)
                .findFirst()
                .orElseThrow();
    }
}
