package org.haulberg.ui.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.haulberg.figures.Format;
import org.haulberg.figures.Units;
import org.haulberg.report.chart.Palette;
import org.haulberg.ui.internal.table.ChangeText;
import org.haulberg.ui.session.Baseline;
import org.haulberg.ui.widgets.Theme;

/** The players' NPVs, each in its colour, with their parts below them. */
final class SummaryTree {

    private static final int PADDING = 14;
    private static final int NARROWEST_NAME = 60;

    private final Tree tree;
    private final int[] needed = new int[3];
    private final Map<Integer, Image> swatches = new HashMap<>();
    private int[] fitted = {};

    SummaryTree(Composite parent) {
        tree = new Tree(parent, SWT.FULL_SELECTION | SWT.SINGLE | SWT.NO_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
        tree.setHeaderVisible(true);
        new TreeColumn(tree, SWT.LEFT).setText("Player");
        new TreeColumn(tree, SWT.RIGHT).setText("NPV");
        new TreeColumn(tree, SWT.RIGHT).setText("Change");
        tree.getColumn(1).setToolTipText("Net present value, and its parts");

        tree.addListener(SWT.Resize, event -> fitColumns());
        tree.addListener(SWT.Dispose, event -> swatches.values().forEach(Image::dispose));
    }

    Tree widget() {
        return tree;
    }

    /** Heads the column of changes. */
    void compareWith(Optional<Baseline> baseline) {
        tree.getColumn(2).setText(baseline.isPresent() ? "vs baseline" : "Change");
        tree.getColumn(2)
                .setToolTipText(baseline.map(
                                pinned -> "The difference from " + pinned.name().replace("&", "&&"))
                        .orElse("Since the solve before. Pin a baseline to compare with one result throughout."));
    }

    /** Shows {@code players}. Items are kept, and with them the selection and what is unfolded. */
    void show(List<SummaryLine> players, String money, boolean stale) {
        tree.getColumn(1).setText(Units.label("NPV", money));
        while (tree.getItemCount() > players.size()) {
            tree.getItem(players.size()).dispose();
        }
        for (int index = 0; index < players.size(); index++) {
            SummaryLine player = players.get(index);
            boolean added = index == tree.getItemCount();
            TreeItem item = added ? new TreeItem(tree, SWT.NONE) : tree.getItem(index);
            fill(item, player, stale);
            item.setImage(swatches.computeIfAbsent(player.carrier(), this::swatch));
            item.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
            item.setItemCount(player.parts().size());
            for (int part = 0; part < player.parts().size(); part++) {
                fill(item.getItem(part), player.parts().get(part), stale);
            }
            if (added && index == 0) {
                // The shipper's parts are unfolded unless they would push the first carriers out of sight.
                int wanted = Math.min(players.size(), 4) + player.parts().size();
                item.setExpanded(wanted * tree.getItemHeight() + tree.getHeaderHeight() <= tree.getSize().y);
            }
        }
        measureFigures();
        fitColumns();
    }

    /** Returns the cells of every line, folded or not. */
    List<List<String>> cells() {
        var rows = new ArrayList<List<String>>();
        for (TreeItem player : tree.getItems()) {
            rows.add(cells(player));
            for (TreeItem part : player.getItems()) {
                rows.add(cells(part));
            }
        }
        return rows;
    }

    private static List<String> cells(TreeItem item) {
        return List.of(item.getText(0), item.getText(1), item.getText(2));
    }

    private void fill(TreeItem item, SummaryLine line, boolean stale) {
        Theme theme = Theme.of(tree);
        double change = line.change();
        Format format = line.figure().format();
        item.setData(line);
        item.setText(new String[] {line.label(), format.text(line.value()), ChangeText.of(change, format)});
        item.setForeground(stale || !line.isMoney() ? theme.muted() : theme.foreground());
        item.setForeground(
                2,
                stale || change == 0 || !line.isMoney() ? theme.muted() : change > 0 ? theme.success() : theme.error());
    }

    private void measureFigures() {
        List<List<String>> rows = cells();
        var gc = new GC(tree);
        gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        for (int column = 1; column < needed.length; column++) {
            String longest = "";
            for (List<String> row : rows) {
                longest = row.get(column).length() > longest.length() ? row.get(column) : longest;
            }
            needed[column] = gc.stringExtent(longest).x + PADDING;
        }
        gc.dispose();
    }

    /** A figure that is cut off reads as another, so the names give way. */
    private void fitColumns() {
        int width = tree.getClientArea().width;
        int value = Math.max(needed[1], width * 29 / 100);
        int change = Math.max(needed[2], width * 27 / 100);
        int[] widths = {Math.max(NARROWEST_NAME, width - value - change), value, change};
        if (!Arrays.equals(widths, fitted)) {
            fitted = widths;
            for (int column = 0; column < widths.length; column++) {
                tree.getColumn(column).setWidth(widths[column]);
            }
        }
    }

    private Image swatch(int carrier) {
        java.awt.Color color = carrier < 0 ? Palette.shipper() : Palette.carrier(carrier);
        var palette = new PaletteData(new RGB(color.getRed(), color.getGreen(), color.getBlue()));
        return new Image(
                tree.getDisplay(), (ImageDataProvider) zoom -> new ImageData(zoom / 10, zoom / 10, 1, palette));
    }
}
