package org.haulberg.ui.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.action.MenuManager;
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
import org.haulberg.ui.internal.Actions;
import org.haulberg.ui.widgets.Theme;

/** Each player's NPV and its parts, their change since the solve before, and whether the plan is proved optimal. */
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
        menu.add(copy);
        tree.widget().setMenu(menu.createContextMenu(tree.widget()));
    }

    @Override
    void refresh() {
        watchSolver();
        Theme theme = Theme.of(tree.widget());
        SolveStatus status = SolveStatus.of(session());
        banner.bold(status.headline(), status.tone().color(theme)).plain('\n' + status.detail(), theme.foreground());
        solved().map(solved -> losses(solved.result()))
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> banner.plain('\n' + text, theme.warning()));
        banner.show();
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
                        solved.result(), session().previousResult().orElse(null)))
                .orElse(List.of());
    }

    private void fitBanner() {
        Composite parent = banner.widget().getParent();
        int wanted = banner.widget().computeSize(Math.max(50, parent.getSize().x - 32), SWT.DEFAULT).y;
        int height = Math.min(wanted, parent.getSize().y * (solved().isPresent() ? 2 : 4) / 5);
        var layout = (GridData) banner.widget().getLayoutData();
        if (layout.heightHint != height - 12) {
            layout.heightHint = Math.max(0, height - 12);
            parent.layout();
        }
    }

    private void select(TreeItem item) {
        if (item != null && item.getData() instanceof SummaryLine line) {
            solved().ifPresent(solved -> {
                String id = line.carrier() < 0
                        ? ""
                        : solved.result().game().carriers().id(line.carrier());
                session()
                        .select(
                                session().scenario().getCarriers().stream()
                                        .filter(carrier -> id.equals(carrier.getId()))
                                        .toList(),
                                this);
            });
        }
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
                        Column.of("present_value", Column.Kind.NUMBER, "", ""),
                        Column.of("change", Column.Kind.NUMBER, "", "")),
                rows);
        TextClipboard.put(
                tree.widget(),
                Csv.tabSeparated(table, IntStream.range(0, rows.size()).toArray()));
    }
}
