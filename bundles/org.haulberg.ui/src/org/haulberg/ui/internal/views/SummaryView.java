package org.haulberg.ui.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.actions.ActionFactory;
import org.haulberg.game.result.Result;
import org.haulberg.io.table.Column;
import org.haulberg.io.table.Csv;
import org.haulberg.io.table.Table;
import org.haulberg.model.carriers.Carrier;
import org.haulberg.ui.internal.Actions;
import org.haulberg.ui.internal.solve.Solved;
import org.haulberg.ui.session.Baseline;
import org.haulberg.ui.session.WhatIfMenu;
import org.haulberg.ui.widgets.Theme;

/** Each player's NPV and its parts, their change from the baseline or the solve before, and whether the plan is proved optimal. */
public final class SummaryView extends ResultView {
    /** The view's id. */
    public static final String ID = "org.haulberg.ui.summary";

    private Prose banner;
    private SummaryTree tree;

    /** Returns the text above the figures. */
    public String status() {
        return banner.widget().getText();
    }

    /** Returns the label, the amount and the change of each line, as shown. */
    public List<List<String>> cells() {
        return tree.cells();
    }

    @Override
    public void setFocus() {
        tree.widget().setFocus();
    }

    @Override
    void create(Composite parent) {
        banner = new Prose(parent);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 40).applyTo(banner.widget());
        tree = new SummaryTree(parent);
        tree.widget().addListener(SWT.Selection, event -> select((TreeItem) event.item));
        parent.addListener(SWT.Resize, event -> fitBanner());

        var copy = Actions.of("&Copy Figures", null, this::copy);
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        var menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            if (session() != null) {
                TreeItem[] items = tree.widget().getSelection();
                WhatIfMenu.addTo(shown, session(), items.length == 0 ? List.of() : carriersOf(items[0]));
                shown.add(new Separator());
            }
            shown.add(copy);
        });
        tree.widget().setMenu(menu.createContextMenu(tree.widget()));
    }

    @Override
    void refresh() {
        watchSolver();
        Theme theme = Theme.of(tree.widget());
        SolveStatus status = SolveStatus.of(session());
        if (session() != null) {
            session().whatIf().ifPresent(name -> banner.bold("What if: " + name + '\n', theme.accent()));
        }
        banner.bold(status.headline(), status.tone().color(theme)).plain('\n' + status.detail(), theme.foreground());
        solved().map(solved -> losses(solved.result()))
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> banner.plain('\n' + text, theme.warning()));
        solved().map(solved -> solved.result().game().carriers().count())
                .filter(count -> count > SummaryLine.MOST_CARRIERS)
                .ifPresent(count -> banner.plain(
                        "\nThe " + SummaryLine.MOST_CARRIERS + " largest of " + count + " carriers; Tables has all.",
                        theme.muted()));
        banner.show();
        tree.compareWith(baseline());
        fitBanner();
        tree.show(lines(), solved().map(solved -> solved.units().money()).orElse(""), stale());
    }

    @Override
    public void selectionChanged(Object source) {
        if (source != this) {
            tree.widget().deselectAll();
        }
    }

    private static String losses(Result result) {
        List<String> losing = IntStream.range(0, result.game().carriers().count())
                .filter(carrier -> result.accounts().carriers().get(carrier).losingLanePeriods() > 0)
                .mapToObj(result.game().carriers()::id)
                .toList();
        return losing.isEmpty() ? "" : "Hauling below cost in places: " + String.join(", ", losing) + ".";
    }

    private List<SummaryLine> lines() {
        return solved().map(solved -> SummaryLine.of(
                        solved.totals(),
                        baseline()
                                .map(Baseline::totals)
                                .or(() -> session().solving().previous().map(Solved::totals))
                                .orElse(null),
                        solved.units()))
                .orElse(List.of());
    }

    private void fitBanner() {
        Composite parent = banner.widget().getParent();
        int wanted = banner.widget().computeSize(Math.max(50, parent.getSize().x - 32), SWT.DEFAULT).y;
        int height = Math.min(
                wanted,
                parent.getSize().y
                        * (solved().isPresent() && SolveStatus.of(session()).tone() != SolveStatus.Tone.ERROR ? 2 : 4)
                        / 5);
        var layout = (GridData) banner.widget().getLayoutData();
        if (layout.heightHint != height - 12) {
            layout.heightHint = Math.max(0, height - 12);
            parent.layout();
        }
    }

    private void select(TreeItem item) {
        if (item != null && session() != null) {
            session().select(carriersOf(item), this);
        }
    }

    private List<Carrier> carriersOf(TreeItem item) {
        TreeItem player = item.getParentItem() == null ? item : item.getParentItem();
        if (!(player.getData() instanceof SummaryLine line) || line.carrier() < 0) {
            return List.of();
        }
        return session().scenario().getCarriers().stream()
                .filter(carrier -> line.label().equals(carrier.getId()))
                .toList();
    }

    private void copy() {
        var rows = new ArrayList<List<Object>>();
        for (SummaryLine player : lines()) {
            rows.add(Arrays.asList(player.label(), "NPV", player.value(), player.change()));
            player.parts()
                    .forEach(
                            part -> rows.add(Arrays.asList(player.label(), part.label(), part.value(), part.change())));
        }
        Table table = Table.of(
                "summary",
                "Summary",
                List.of(
                        Column.of("player", Column.Kind.TEXT, "", ""),
                        Column.of("item", Column.Kind.TEXT, "", ""),
                        Column.of("value", Column.Kind.NUMBER, "", ""),
                        Column.of("change", Column.Kind.NUMBER, "", "")),
                rows);
        TextClipboard.put(
                tree.widget(),
                Csv.tabSeparated(table, IntStream.range(0, rows.size()).toArray()));
    }
}
