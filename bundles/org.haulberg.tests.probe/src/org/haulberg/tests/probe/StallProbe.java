package org.haulberg.tests.probe;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.haulberg.ui.session.Sessions;

/**
 * Measures, for the benchmarks, how long a repaint of the window takes with the scenario that is open, and how long the UI
 * thread stalls on the large one that the property {@code probe.large} names. It runs if {@code probe.stalls} names a report.
 */
public final class StallProbe implements IStartup {
    private static final int REPAINTS = 31;
    private static final int PAN_STEPS = 120;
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
        measured.setProperty("repaint", Double.toString(repaint(driver)));
        Map<String, StallMeter.Activity> activities = new LinkedHashMap<>();
        activities.put("opening", () -> driver.open(Path.of(System.getProperty("probe.large", "../large.freight"))));
        activities.put("solving", () -> driver.command("org.haulberg.ui.solve"));
        activities.put("panning", () -> pan(driver));
        activities.put("copying", () -> {
            driver.command(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
            driver.command(IWorkbenchCommandConstants.EDIT_COPY);
        });
        activities.put("pasting", () -> changeNetwork(driver, IWorkbenchCommandConstants.EDIT_PASTE));
        activities.put("undoing", () -> changeNetwork(driver, IWorkbenchCommandConstants.EDIT_UNDO));
        activities.put("redoing", () -> changeNetwork(driver, IWorkbenchCommandConstants.EDIT_REDO));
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

    /** The median time from asking for the whole window to be repainted until all that is done, without the wait for the screen's next frame. */
    private static double repaint(WorkbenchDriver driver) throws Exception {
        double[] seconds = new double[REPAINTS];
        for (int k = 0; k < REPAINTS; k++) {
            seconds[k] = driver.call(() -> {
                Shell shell = driver.page().getWorkbenchWindow().getShell();
                long start = System.nanoTime();
                shell.redraw(0, 0, shell.getSize().x, shell.getSize().y, true);
                shell.update();
                return (System.nanoTime() - start) / 1e9;
            });
            Thread.sleep(3 * FRAME_MILLIS);
        }
        Arrays.sort(seconds);
        return seconds[REPAINTS / 2];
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

    /** Runs a command, and makes sure that it changes the number of arcs. */
    private static void changeNetwork(WorkbenchDriver driver, String command) throws Exception {
        Callable<Integer> arcs = () -> Sessions.active(driver.page())
                .orElseThrow()
                .scenario()
                .getNetwork()
                .getArcs()
                .size();
        int before = driver.call(arcs);
        driver.command(command);
        driver.await(() -> arcs.call() != before);
    }
}
