package org.haulberg.fit.history;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.haulberg.figures.Units;
import org.haulberg.fit.Imported;
import org.haulberg.fit.Section;
import org.haulberg.fit.TableChoices;
import org.haulberg.fit.internal.RoleTable;
import org.haulberg.io.headers.Role;
import org.haulberg.io.internal.cells.Place;
import org.haulberg.model.InputException;
import org.haulberg.model.Problem;
import org.haulberg.model.dates.DateOrder;
import org.haulberg.model.dates.DateSpan;

/** The shipments of a file, read once. They can be fitted any number of times, also at once. */
public final class History {
    /** The roles of a history's columns. It needs one of freight and rate, and no revenue. */
    public static final List<Role> ROLES = List.of(
            Role.DATE,
            Role.ORIGIN,
            Role.DESTINATION,
            Role.CARRIER,
            Role.QUANTITY,
            Role.FREIGHT,
            Role.RATE,
            Role.REVENUE);

    /** Where the rows came from, and what reading them left out or had to decide. */
    record Source(Path file, Place place, List<String> mapping, UnusedRows unused, List<Problem> warnings) {}

    /** The usable rows, and what their numbers stand for. */
    record Rows(Shipments shipments, Bids bids, List<String> places, List<String> carriers, List<DateSpan> dates) {
        LocalDate firstDate() {
            return dates.stream()
                    .map(DateSpan::start)
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
        }

        LocalDate lastDate() {
            return dates.stream()
                    .map(DateSpan::start)
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
        }
    }

    private final Source source;
    private final Rows rows;
    private final Units units;
    private final PooledLanes pool;
    private final OutlyingRates outliers;

    History(Source source, Rows rows, Units units) {
        this.source = source;
        this.rows = rows;
        this.units = units;
        pool = new PooledLanes(rows.shipments(), rows.bids(), row -> true);
        outliers = new OutlyingRates(rows, pool);
    }

    /**
     * Reads a CSV file or a workbook.
     *
     * @param order how to read dates such as 03/04/2025, if they do not show it
     */
    public static History read(Path file, TableChoices choices, Optional<DateOrder> order) throws InputException {
        try (RoleTable table = RoleTable.open(file, ROLES, choices)) {
            boolean onlyRateChosen = choices.columns().containsKey(Role.RATE)
                    && !choices.columns().containsKey(Role.FREIGHT);
            Role money = table.columns().has(Role.RATE)
                            && (onlyRateChosen || !table.columns().has(Role.FREIGHT))
                    ? Role.RATE
                    : Role.FREIGHT;
            table.require(List.of(Role.DATE, Role.ORIGIN, Role.DESTINATION, Role.CARRIER, Role.QUANTITY, money));
            return new HistoryReader(table, money, order).read(file);
        }
    }

    /** Which columns and rows were read. The account of every fit begins with it. */
    public List<Section> account() {
        return List.of(new Section("Columns", source.mapping()), new RowAccount(this).section());
    }

    /** What the user must know of the reading. */
    public List<Problem> warnings() {
        return Stream.concat(
                        source.warnings().stream(),
                        Stream.of(new RowAccount(this).warning(), outliers.warning())
                                .flatMap(Optional::stream)
                                .map(source.place()::warning))
                .toList();
    }

    /** A scenario under the tender rule whose solution gives back each carrier's volume and spend on each lane. */
    public Imported fit(FitOptions options) throws InputException {
        return new Fit(this, options).result();
    }

    Source source() {
        return source;
    }

    Rows rows() {
        return rows;
    }

    PooledLanes pool() {
        return pool;
    }

    OutlyingRates outliers() {
        return outliers;
    }

    Units units() {
        return units;
    }
}
