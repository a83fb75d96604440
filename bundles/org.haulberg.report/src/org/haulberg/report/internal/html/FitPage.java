package org.haulberg.report.internal.html;

import org.haulberg.fit.Imported;
import org.haulberg.fit.Section;
import org.haulberg.io.Scenarios;
import org.haulberg.report.chart.Palette;

/** The report of a fit: its main figures and warnings, and then its account as the terminal has it. */
public final class FitPage {
    private static final int MOST_ROWS = 1_000;

    private FitPage() {}

    /** The page's text. */
    public static String of(Imported fit) {
        Page page = new Page(
                "Fit of " + fit.scenario().getName(), "The scenario has " + Scenarios.describe(fit.scenario()) + ".");
        page.tiles(fit.headline().stream()
                .map(figure -> new Page.Tile(figure.name(), figure.text(), Palette.shipper()))
                .toList());
        fit.warnings().forEach(warning -> page.warning(warning.cause()));
        for (Section section : fit.account()) {
            page.section(section.heading());
            page.list(section.lines());
            section.tables().forEach(table -> page.table(table, MOST_ROWS));
        }
        return page.finish();
    }
}
