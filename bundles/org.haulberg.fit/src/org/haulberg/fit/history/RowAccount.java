package org.haulberg.fit.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.haulberg.figures.Format;
import org.haulberg.figures.Numbers;
import org.haulberg.figures.Units;
import org.haulberg.fit.Section;
import org.haulberg.fit.history.UnusedRows.Reason;
import org.haulberg.io.table.Table;
import org.haulberg.io.table.display.TableBuilder;

/** Tells which rows of a history were used, and what the others would have added. */
final class RowAccount {
    private final History history;
    private final PooledLanes pool;

    private final UnusedRows unused;
    private final long used;
    private final double knownVolume;
    private final double knownSpend;

    RowAccount(History history) {
        this.history = history;
        pool = history.pool();
        unused = history.source().unused();
        used = history.rows().shipments().size();
        knownVolume = pool.volume() + unused.sum(Reason::volume);
        knownSpend = pool.spend() + unused.sum(Reason::spend);
    }

    String summary() {
        return "Used " + (unused.rows() == 0 ? used == 1 ? "" : "all " : Numbers.fixed(used, 0) + " of ")
                + Numbers.count(used + unused.rows(), "row") + ", from "
                + history.rows().firstDate() + " to "
                + history.rows().lastDate() + ": a volume of "
                + Units.after(Numbers.amount(pool.volume()), history.units().quantity()) + " and a spend of "
                + Units.after(Numbers.fixed(pool.spend(), 2), history.units().money()) + ", on "
                + Numbers.count(pool.bids().laneCount(), "lane") + ".";
    }

    double usedShare() {
        return (double) used / (used + unused.rows());
    }

    Optional<String> warning() {
        return unused.rows() == 0
                ? Optional.empty()
                : Optional.of(Numbers.fixed(unused.rows(), 0) + " of " + Numbers.count(used + unused.rows(), "row")
                        + " (" + Numbers.percent((double) unused.rows() / (used + unused.rows()))
                        + ") could not be used");
    }

    Section section() {
        List<String> lines = new ArrayList<>(List.of(summary()));

        if (unused.rows() == 0) {
            return new Section("Rows", lines);
        }
        lines.add("Could not use " + Numbers.count(unused.rows(), "row") + ", which hold "
                + Numbers.percent(1 - pool.volume() / knownVolume) + " of the known volume and "
                + Numbers.percent(1 - pool.spend() / knownSpend) + " of the known spend.");
        unknown("volume", unused.sum(Reason::withoutVolume)).ifPresent(lines::add);
        unknown("spend", unused.sum(Reason::withoutSpend)).ifPresent(lines::add);
        unused.reasons().stream()
                .filter(reason -> !reason.examples().isEmpty())
                .forEach(reason -> lines.add(reason.text() + ": cells such as " + reason.examples() + "."));
        return new Section("Rows", lines, List.of(reasons()));
    }

    private Optional<String> unknown(String figure, double rows) {
        return rows == 0
                ? Optional.empty()
                : Optional.of("The " + figure + " is unknown for " + Numbers.fixed(rows, 0)
                        + " of them. If they are like the rows used, they would add " + Numbers.percent(rows / used)
                        + " to it.");
    }

    private Table reasons() {
        List<Reason> reasons = unused.reasons();
        return new TableBuilder()
                .text("reason", "Reason", row -> reasons.get(row).text())
                .whole("rows", "Rows", row -> (int) reasons.get(row).rows())
                .whole("first_row", "First row", row -> reasons.get(row).firstRow())
                .number(
                        "volume_share",
                        "Of known volume",
                        null,
                        row -> reasons.get(row).volume() / knownVolume)
                .format(Format.SHARE)
                .number(
                        "spend_share",
                        "Of known spend",
                        null,
                        row -> reasons.get(row).spend() / knownSpend)
                .format(Format.SHARE)
                .build("unused_rows", "Rows not used", reasons.size());
    }
}
