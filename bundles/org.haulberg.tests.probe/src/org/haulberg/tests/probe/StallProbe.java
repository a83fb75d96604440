package org.haulberg.tests.probe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.haulberg.model.network.Arc;
import org.haulberg.ui.session.ScenarioSession;
import org.haulberg.ui.session.Sessions;

/**
 * Measures, for the benchmarks, how long a repaint of the window takes with the scenario that is open, and how long the UI
 * thread stalls on the large one that the property {@code probe.large} names. It runs if {@code probe.stalls} names a report.
 */
public final class StallProbe implements IStartup {
    private static final int REPAINTS = 31;
    private static final int PAN_STEPS = 120;
    private static final int PAGE_OF_ARCS = 3;
    private static final long FRAME_MILLIS = 16;

    @Override
    public void earlyStartup() {
        String report = System.getProperty("probe.stalls");
        if (report != null) {
            WorkbenchDriver.start(Path.of(report), StallProbe::measure);
        }
    }

    private static void measure(WorkbenchDriver driver, Properties measured) throws Exception {
        driver.awaitResult();
        repaint(driver, measured);
        Map<String, StallMeter.Activity> activities = new LinkedHashMap<>();
        activities.put("opening", () -> driver.open(Path.of(System.getProperty("probe.large", "../large.freight"))));
        activities.put("solving", () -> {
            driver.command("org.haulberg.ui.solve");
            driver.awaitResult();
        });
        activities.put("panning", () -> pan(driver));
        activities.put("copying", () -> {
            driver.command(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
            driver.command(IWorkbenchCommandConstants.EDIT_COPY);
        });
        activities.put("pasting", () -> changeNetwork(driver, IWorkbenchCommandConstants.EDIT_PASTE));
        activities.put("undoing", () -> changeNetwork(driver, IWorkbenchCommandConstants.EDIT_UNDO));

        activities.put("turning to the arcs", () -> turnToArcs(driver));
        activities.put("pasting their costs", () -> changeNetwork(driver, IWorkbenchCommandConstants.EDIT_PASTE));
        activities.put("undoing that", () -> changeNetwork(driver, IWorkbenchCommandConstants.EDIT_UNDO));
        for (Map.Entry<String, StallMeter.Activity> activity : activities.entrySet()) {
            StallMeter.measure(
                    activity.getKey(),
                    driver.display,
                    () -> {
                        activity.getValue().run();
                        driver.awaitQuiet();
                    },
                    measured);
        }
    }

    /** Notes the median stall that a repaint of the whole window causes. GTK paints it in one go, at the screen's next frame. */
    private static void repaint(WorkbenchDriver driver, Properties measured) throws Exception {
        List<Properties> rounds = new ArrayList<>();
        for (int k = 0; k < REPAINTS; k++) {
            rounds.add(new Properties());
            StallMeter.measure(
                    "repaint",
                    driver.display,
                    () -> {
                        driver.call(() -> {
                            Shell shell = driver.page().getWorkbenchWindow().getShell();
                            shell.redraw(0, 0, shell.getSize().x, shell.getSize().y, true);
                            return null;
                        });
                        Thread.sleep(10 * FRAME_MILLIS);
                    },
                    rounds.get(k));
        }
        for (String figure : List.of("repaint", "repaint.work")) {
            measured.setProperty(
                    figure,
                    rounds.stream()
                            .map(round -> round.getProperty(figure))
                            .sorted(Comparator.comparingDouble(Double::parseDouble))
                            .toList()
                            .get(REPAINTS / 2));
        }
    }

    /** Zooms in, and then moves the picture back and forth at the pace of a mouse. */
    private static void pan(WorkbenchDriver driver) throws Exception {
        Control canvas = driver.call(() -> driver.page()
                .getActiveEditor()
                .getAdapter(GraphicalViewer.class)
                .getControl());
        for (int step = 0; step < PAN_STEPS; step++) {
            var event = new Event();
            event.count = step < PAN_STEPS / 2 ? 1 : -1;
            int type = step < 10 ? SWT.MouseWheel : SWT.MouseHorizontalWheel;
            driver.call(() -> {
                event.x = canvas.getSize().x / 2;
                event.y = canvas.getSize().y / 2;
                canvas.notifyListeners(type, event);
                return null;
            });
            Thread.sleep(FRAME_MILLIS);
        }
    }

    /** Shows the table of arcs with its first cell selected, and puts all arcs on the clipboard, each at a higher cost. */
    private static void turnToArcs(WorkbenchDriver driver) throws Exception {
        ScenarioSession session =
                driver.call(() -> Sessions.active(driver.page()).orElseThrow());
        List<Arc> arcs = arcs(driver);
        String text = arcs.stream()
                .map(arc -> String.join(
                        "\t",
                        arc.getId(),
                        arc.getFrom().getId(),
                        arc.getTo().getId(),
                        arc.isTwoWay() ? "yes" : "no",
                        Double.toString(arc.getCost() + 1)))
                .collect(Collectors.joining("\n"));
        driver.call(() -> {
            session.select(List.of(arcs.get(0)), driver);
            var clipboard = new Clipboard(driver.display);
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
            return null;
        });
        for (int page = 0; page < PAGE_OF_ARCS; page++) {
            driver.command("org.eclipse.ui.navigate.nextSubTab");
            driver.awaitQuiet();
        }
    }

    private static List<Arc> arcs(WorkbenchDriver driver) throws Exception {
        return driver.call(() -> Sessions.active(driver.page())
                .orElseThrow()
                .scenario()
                .getNetwork()
                .getArcs());
    }

    /** Runs a command, and makes sure that it changes the number of arcs or the cost of the last. */
    private static void changeNetwork(WorkbenchDriver driver, String command) throws Exception {
        List<Arc> arcs = arcs(driver);
        Callable<List<Number>> state =
                () -> List.of(arcs.size(), arcs.get(arcs.size() - 1).getCost());
        List<Number> before = driver.call(state);
        driver.command(command);
        driver.await(() -> !state.call().equals(before));
    }
}
