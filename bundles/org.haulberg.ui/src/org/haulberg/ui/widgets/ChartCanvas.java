package org.haulberg.ui.widgets;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.haulberg.report.chart.ChartFiles;
import org.haulberg.report.chart.ChartStyle;
import org.haulberg.ui.internal.Actions;
import org.haulberg.ui.internal.ChartPicture;
import org.haulberg.ui.internal.Latest;
import org.jfree.chart.JFreeChart;

/**
 * Shows a chart in the workbench's theme, with tooltips and a context menu that copies and exports it. The chart is
 * drawn off the UI thread, so it must not be changed once it is set.
 */
public final class ChartCanvas extends Canvas {
    private static final Point EXPORT_SIZE = new Point(900, 500);

    private final Latest drawing = new Latest("Drawing a chart", this);
    private final Latest copying = new Latest("Copying a chart", this);
    private JFreeChart chart;
    private ChartPicture picture;
    private Image image;
    private String message = "";
    private boolean faded;

    /** Makes an empty canvas. */
    public ChartCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addPaintListener(this::paint);
        addListener(SWT.Resize, event -> render());
        addListener(SWT.ZoomChanged, event -> render());
        addListener(SWT.MouseMove, event -> showTooltip(picture == null ? null : picture.tooltipAt(event.x, event.y)));
        addListener(SWT.MouseExit, event -> showTooltip(null));
        addListener(SWT.Dispose, event -> show(null));
        Theme.onChange(this, this::render);
        var menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            for (Action action : new Action[] {
                Actions.of("&Copy Chart", null, this::copy),
                Actions.of("Export as &PNG...", Icons.EXPORT, () -> export("png")),
                Actions.of("Export as &SVG...", Icons.EXPORT, () -> export("svg"))
            }) {
                action.setEnabled(chart != null);
                shown.add(action);
            }
        });
        setMenu(menu.createContextMenu(this));
    }

    /** Shows {@code shown} in place of the chart or the message so far. */
    public void setChart(JFreeChart shown) {
        chart = shown;
        message = "";
        render();
    }

    /** Returns the chart, unless a message stands in its place. */
    public Optional<JFreeChart> chart() {
        return Optional.ofNullable(chart);
    }

    /** Shows {@code text} in place of a chart. */
    public void setMessage(String text) {
        chart = null;
        message = text;
        render();
    }

    /** Fades the chart, to mark it as stale. */
    public void setFaded(boolean stale) {
        faded = stale;
        redraw();
    }

    /** Asks for a file, and writes the chart to it in light colours. The {@code ending} is png or svg. */
    public void export(String ending) {
        JFreeChart exported = chart;
        if (exported == null) {
            return;
        }
        String name =
                exported.getTitle() == null ? "chart" : exported.getTitle().getText();
        FileChoice.export(getShell(), "Export Chart", name, ending, target -> {
            synchronized (exported) {
                ChartStyle.LIGHT.apply(exported);
                ChartFiles.write(exported, target, EXPORT_SIZE.x, EXPORT_SIZE.y);
            }
        });
    }

    private void copy() {
        JFreeChart copied = chart;
        copying.compute(
                () -> ChartPicture.draw(copied, EXPORT_SIZE, 200, ChartStyle.LIGHT, java.awt.Color.WHITE), drawn -> {
                    var clipboard = new Clipboard(getDisplay());
                    clipboard.setContents(new Object[] {drawn.pixels()}, new Transfer[] {ImageTransfer.getInstance()});
                    clipboard.dispose();
                });
    }

    private void render() {
        Point size = getSize();
        if (chart == null || size.x < 1 || size.y < 1) {
            drawing.cancel();
            show(null);
            redraw();
            return;
        }
        JFreeChart drawn = chart;
        Theme theme = Theme.of(this);
        var background = new java.awt.Color(
                theme.background().getRed(),
                theme.background().getGreen(),
                theme.background().getBlue());
        int zoom = Math.max(getMonitor().getZoom(), Integer.getInteger("org.eclipse.swt.internal.deviceZoom", 100));
        Supplier<ChartPicture> work = () ->
                ChartPicture.draw(drawn, size, zoom, theme.dark() ? ChartStyle.DARK : ChartStyle.LIGHT, background);
        drawing.compute(work, done -> {
            show(done);
            redraw();
        });
    }

    private void show(ChartPicture shown) {
        if (image != null) {
            image.dispose();
        }
        picture = shown;
        image = shown == null
                ? null
                : new Image(getDisplay(), (ImageDataProvider) zoom -> zoom == shown.zoom()
                        ? shown.pixels()
                        : shown.pixels()
                                .scaledTo(
                                        Math.max(1, shown.pixels().width * zoom / shown.zoom()),
                                        Math.max(1, shown.pixels().height * zoom / shown.zoom())));
    }

    private void showTooltip(String text) {
        String literal = text == null ? null : text.replace("&", "&&");
        if (!Objects.equals(literal, getToolTipText())) {
            setToolTipText(literal);
        }
    }

    private void paint(PaintEvent event) {
        Theme theme = Theme.of(this);
        event.gc.setBackground(theme.background());
        event.gc.fillRectangle(getClientArea());
        if (image != null) {
            event.gc.setAlpha(faded ? 110 : 255);
            event.gc.drawImage(image, 0, 0);
        } else if (!message.isEmpty()) {
            var text = new TextLayout(getDisplay());
            text.setFont(getFont());
            text.setText(message);
            text.setAlignment(SWT.CENTER);
            text.setWidth(Math.max(1, getSize().x - 24));
            event.gc.setForeground(theme.muted());
            text.draw(event.gc, 12, Math.max(0, (getSize().y - text.getBounds().height) / 2));
            text.dispose();
        }
    }
}
