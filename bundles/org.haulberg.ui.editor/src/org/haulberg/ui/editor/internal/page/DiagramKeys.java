package org.haulberg.ui.editor.internal.page;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.eclipse.gef.KeyHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.haulberg.model.network.Node;
import org.haulberg.ui.editor.internal.diagram.Diagram;
import org.haulberg.ui.editor.internal.diagram.Navigator;
import org.haulberg.ui.editor.internal.viewer.DiagramViewer;
import org.haulberg.ui.editor.internal.viewer.PaletteTool;
import org.haulberg.ui.session.ScenarioSession;

/** The diagram's plain keys: a letter chooses a tool, and the arrows move the selected nodes or else the camera. */
final class DiagramKeys extends KeyHandler {
    private static final int NUDGE = 4;
    private static final int PAN = 60;

    private final DiagramViewer viewer;
    private final Diagram diagram;
    private final ToolPalette palette;

    DiagramKeys(DiagramViewer viewer, ToolPalette palette) {
        this.viewer = viewer;
        this.palette = palette;
        diagram = viewer.diagram();
    }

    @Override
    public boolean keyPressed(KeyEvent event) {
        if ((event.stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT) != 0) {
            return false;
        }
        int stride = (event.stateMask & SWT.SHIFT) == 0 ? 1 : 5;
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> step(-stride, 0);
            case SWT.ARROW_RIGHT -> step(stride, 0);
            case SWT.ARROW_UP -> step(0, -stride);
            case SWT.ARROW_DOWN -> step(0, stride);
            case SWT.PAGE_UP -> turnPeriod(-1);
            case SWT.PAGE_DOWN -> turnPeriod(1);
            case SWT.HOME -> diagram.navigator().fit();
            default -> {
                return typed(Character.toLowerCase(event.character));
            }
        }
        return true;
    }

    private boolean typed(char key) {
        switch (key) {
            case '+', '=' -> diagram.navigator().zoom(Navigator.STEP);
            case '-' -> diagram.navigator().zoom(1 / Navigator.STEP);
            case SWT.BS -> viewer.edits().delete(diagram.selected());
            case SWT.ESC -> {
                palette.choose(PaletteTool.SELECT);
                diagram.clearFocus();
            }
            default -> {
                Optional<PaletteTool> tool = Arrays.stream(PaletteTool.values())
                        .filter(entry -> entry.key() == key)
                        .findFirst();
                tool.ifPresent(palette::choose);
                return tool.isPresent();
            }
        }
        return true;
    }

    private void step(int right, int down) {
        Map<Node, Point2D> places = viewer.edits().dragged(NUDGE * right, NUDGE * down);
        if (places.isEmpty()) {
            diagram.navigator().pan(-PAN * right, -PAN * down);
        } else {
            viewer.edits().move(places);
        }
    }

    private void turnPeriod(int by) {
        ScenarioSession session = diagram.session();
        session.result()
                .ifPresent(result ->
                        session.setPeriod(Math.min(result.game().periods().count() - 1, session.period() + by)));
    }
}
